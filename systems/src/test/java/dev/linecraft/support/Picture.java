package dev.linecraft.support;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.desktop.Offscreen;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assertions;

/** A picture to ask questions of, with y up as in the library. */
public final class Picture {
  public final BufferedImage image;

  public Picture(BufferedImage image) {
    this.image = image;
  }

  public static Picture of(Offscreen screen) {
    return of(screen.read());
  }

  public static Picture of(Pixmap pixmap) {
    BufferedImage image =
        new BufferedImage(pixmap.getWidth(), pixmap.getHeight(), BufferedImage.TYPE_INT_ARGB);
    ByteBuffer pixels = pixmap.getPixels();
    for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
      image.setRGB(
          i % image.getWidth(),
          i / image.getWidth(),
          Integer.rotateRight(
              Integer.reverseBytes(pixels.order(ByteOrder.LITTLE_ENDIAN).getInt(4 * i)), 8));
    }
    pixmap.dispose();
    return new Picture(image);
  }

  public static Picture read(Path file) {
    try {
      return new Picture(ImageIO.read(file.toFile()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Paints white on black with Java2D, with y up. */
  public static Picture java2d(int width, int height, Consumer<Graphics2D> painter) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.transform(new AffineTransform(1, 0, 0, -1, 0, height));
    graphics.setColor(java.awt.Color.WHITE);
    painter.accept(graphics);
    graphics.dispose();
    return new Picture(image);
  }

  public int width() {
    return image.getWidth();
  }

  public int height() {
    return image.getHeight();
  }

  public Color color(int x, int y) {
    return new Color(Integer.rotateLeft(image.getRGB(x, height() - 1 - y), 8));
  }

  /** The brightest channel over black, from 0 to 1. */
  public double ink(int x, int y) {
    Color color = color(x, y);
    return Math.max(color.r, Math.max(color.g, color.b)) * color.a;
  }

  public double ink(int x, int y, int width, int height) {
    double sum = 0;
    for (int i = 0; i < width * height; i++) {
      sum += ink(x + i % width, y + i / width);
    }
    return sum;
  }

  public double ink() {
    return ink(0, 0, width(), height());
  }

  public double columnInk(int x) {
    return ink(x, 0, 1, height());
  }

  public double rowInk(int y) {
    return ink(0, y, width(), 1);
  }

  public int[] pixels() {
    return image.getRGB(0, 0, width(), height(), null, 0, width());
  }

  /** Whether every pixel is the same. */
  public boolean isBlank() {
    int[] pixels = pixels();
    return Arrays.stream(pixels).allMatch(pixel -> pixel == pixels[0]);
  }

  /** For where nothing is to be drawn: fails on any ink. */
  public void assertNoInk(String what) {
    if (ink() > 0) {
      Assertions.fail(what + ": the picture has an ink of " + ink());
    }
  }

  /** Fails if every pixel is the same, since two such pictures agree whatever was to be drawn. */
  public Picture assertNotBlank(String what) {
    if (isBlank()) {
      Assertions.fail(what + ": the picture is blank");
    }
    return this;
  }

  /**
   * Holds this picture to a reference. Two ways of smoothing may differ by 0.4 at an edge, and by
   * 0.06 away from one. One inked pixel in 500 may differ by more. Neither picture may be blank.
   */
  public void assertMatches(Picture reference, String what) {
    assertInkVaries(what);
    reference.assertInkVaries(what + ", the reference");
    int inked = 0;
    List<String> wrong = new ArrayList<>();
    for (int y = 0; y < height(); y++) {
      for (int x = 0; x < width(); x++) {
        double error = Math.abs(ink(x, y) - reference.ink(x, y));
        inked += reference.ink(x, y) > 0 ? 1 : 0;
        if (error > 0.4 || (error > 0.06 && !reference.isNearEdge(x, y))) {
          wrong.add(x + "," + y);
        }
      }
    }
    if (wrong.size() > inked / 500) {
      save("actual");
      reference.save("expected");
      Assertions.fail(
          what
              + ": "
              + wrong.size()
              + " wrong pixels of "
              + inked
              + ", first "
              + wrong.subList(0, Math.min(8, wrong.size()))
              + "; see target/actual.png");
    }
  }

  /** Red on white is blank too, to a comparison that sees only the brightest channel. */
  private void assertInkVaries(String what) {
    double first = ink(0, 0);
    if (IntStream.range(0, width() * height())
        .allMatch(i -> ink(i % width(), i / width()) == first)) {
      Assertions.fail(what + ": the picture is blank");
    }
  }

  public boolean isNearEdge(int x, int y) {
    for (int i = 0; i < 25; i++) {
      int nearX = MathUtils.clamp(x + i % 5 - 2, 0, width() - 1);
      int nearY = MathUtils.clamp(y + i / 5 - 2, 0, height() - 1);
      if (Math.abs(ink(nearX, nearY) - ink(x, y)) > 0.02) {
        return true;
      }
    }
    return false;
  }

  public void save(String name) {
    try {
      ImageIO.write(image, "png", new File("target", name + ".png"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
