package dev.linecraft.shape;

import dev.linecraft.geometry.LinePath;
import java.util.Arrays;

/** A Gaussian blur of evenly spaced points along their line. */
final class Smoothing {
  /** The standard deviation, in points. */
  static final int SPREAD = 4;

  /** With fewer segments, the blur would reach round a whole loop. */
  static final int LEAST_SEGMENTS = 8 * SPREAD;

  private static final int REACH = 3 * SPREAD;

  private Smoothing() {}

  /** Smooths a continuous line in place, and returns it. */
  static LinePath smooth(LinePath even) {
    double[] weights = weights();
    float[] xyz = even.toArray(3);
    double[] values = new double[even.pointCount()];
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < values.length; i++) {
        values[i] = xyz[3 * i + axis];
      }
      // A blur pulls bends inwards. A second one pulls them as far again, which shows how far to
      // push them back.
      double[] once = blur(values, weights, even.isClosed());
      double[] twice = blur(once, weights, even.isClosed());
      for (int i = 0; i < values.length; i++) {
        xyz[3 * i + axis] = (float) (2 * once[i] - twice[i]);
      }
    }
    return even.setAll(xyz, 3);
  }

  private static double[] weights() {
    double[] weights = new double[REACH + 1];
    Arrays.setAll(weights, i -> Math.exp(-0.5 * i * i / (SPREAD * SPREAD)));
    double sum = 2 * Arrays.stream(weights).sum() - weights[0];
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private static double[] blur(double[] values, double[] weights, boolean closed) {
    double[] blurred = values.clone();
    int fixed = closed ? 0 : 1;
    for (int i = fixed; i < values.length - fixed; i++) {
      for (int step = 1; step <= REACH; step++) {
        blurred[i] +=
            weights[step]
                * (at(values, i - step, closed) + at(values, i + step, closed) - 2 * values[i]);
      }
    }
    return blurred;
  }

  /**
   * Past an open end the line goes on turned about that end, so that nothing pulls the end away.
   */
  private static double at(double[] values, int index, boolean closed) {
    int last = values.length - 1;
    if (index >= 0 && index <= last) {
      return values[index];
    }
    if (closed) {
      return values[Math.floorMod(index, values.length)];
    }
    return index < 0 ? 2 * values[0] - values[-index] : 2 * values[last] - values[2 * last - index];
  }
}
