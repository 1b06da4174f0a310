package dev.linecraft.desktop;

import com.badlogic.gdx.graphics.Pixmap;
import java.nio.Buffer;
import java.nio.ByteBuffer;

/** Reads pictures back from GL. */
public final class Screenshots {
  private Screenshots() {}

  /** Reads the current frame buffer, top row first, with straight alpha. Dispose of the result. */
  public static Pixmap read(int width, int height) {
    Pixmap picture = Pixmap.createFromFrameBuffer(0, 0, width, height);
    ByteBuffer pixels = picture.getPixels();
    byte[] top = new byte[4 * width];
    byte[] bottom = new byte[4 * width];
    for (int y = 0; y < (height + 1) / 2; y++) {
      int mirrored = height - 1 - y;
      at(pixels, y * top.length).get(top);
      at(pixels, mirrored * top.length).get(bottom);
      at(pixels, y * top.length).put(straighten(bottom));
      at(pixels, mirrored * top.length).put(straighten(top));
    }
    return picture;
  }

  private static ByteBuffer at(ByteBuffer pixels, int position) {
    ByteBuffer view = pixels.duplicate();
    ((Buffer) view).position(position);
    return view;
  }

  /** GL holds colours multiplied by their alpha; picture files do not. */
  private static byte[] straighten(byte[] row) {
    for (int i = 0; i < row.length; i += 4) {
      int alpha = row[i + 3] & 0xff;
      for (int channel = i; channel < i + 3 && alpha > 0 && alpha < 255; channel++) {
        row[channel] = (byte) Math.min(255, ((row[channel] & 0xff) * 255 + alpha / 2) / alpha);
      }
    }
    return row;
  }
}
