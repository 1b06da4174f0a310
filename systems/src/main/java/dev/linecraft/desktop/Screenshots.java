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

  /**
   * GL holds colours multiplied by their alpha; picture files do not. Added light is brighter than
   * its alpha, which a file cannot hold, so it gets the least alpha that shows the same over black.
   */
  private static byte[] straighten(byte[] row) {
    for (int i = 0; i < row.length; i += 4) {
      int brightest = Math.max(row[i] & 0xff, Math.max(row[i + 1] & 0xff, row[i + 2] & 0xff));
      int alpha = Math.max(row[i + 3] & 0xff, brightest);
      row[i + 3] = (byte) alpha;
      for (int channel = i; channel < i + 3 && alpha > 0 && alpha < 255; channel++) {
        row[channel] = (byte) (((row[channel] & 0xff) * 255 + alpha / 2) / alpha);
      }
    }
    return row;
  }
}
