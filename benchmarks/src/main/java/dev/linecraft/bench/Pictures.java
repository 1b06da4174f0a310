package dev.linecraft.bench;

import com.badlogic.gdx.graphics.Pixmap;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Checks that two subjects drew the same thing. */
final class Pictures {
  /** Pictures are compared in squares of this many pixels a side, since only some are smoothed. */
  private static final int BLOCK = 8;

  /** The mean difference allowed, as a share of how much the blocks differ among themselves. */
  private static final double TOLERANCE = 0.25;

  private Pictures() {}

  /** The mean red, green and blue of each block. Disposes of the picture. */
  static double[] blocks(Pixmap picture) {
    int columns = picture.getWidth() / BLOCK;
    int rows = picture.getHeight() / BLOCK;
    double[] means = new double[3 * columns * rows];
    ByteBuffer pixels = picture.getPixels();
    for (int y = 0; y < rows * BLOCK; y++) {
      for (int x = 0; x < columns * BLOCK; x++) {
        for (int channel = 0; channel < 3; channel++) {
          means[3 * (y / BLOCK * columns + x / BLOCK) + channel] +=
              (pixels.get(4 * (y * picture.getWidth() + x) + channel) & 0xff)
                  / (double) (BLOCK * BLOCK);
        }
      }
    }
    picture.dispose();
    return means;
  }

  /** Whether the first has more light than the second, and that has some. */
  static boolean isBrighter(double[] one, double[] other) {
    double dimmer = Arrays.stream(other).sum();
    return dimmer > 0 && Arrays.stream(one).sum() > dimmer;
  }

  /** Two blank pictures are not alike: they show nothing. */
  static boolean areAlike(double[] one, double[] other) {
    double mean = Arrays.stream(one).average().orElse(0);
    double spread = 0;
    double difference = 0;
    for (int i = 0; i < one.length; i++) {
      spread += Math.abs(one[i] - mean);
      difference += Math.abs(one[i] - other[i]);
    }
    return difference < TOLERANCE * spread;
  }
}
