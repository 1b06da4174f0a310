package dev.linecraft.shape;

import dev.linecraft.internal.Require;
import java.util.Locale;

/** How finely a curve is cut into segments: by their number, or by how far they may stray. */
public final class Detail {
  /** Within a 2,000th of the curve's size: smooth when it is up to about 500 pixels across. */
  public static final Detail DEFAULT = new Detail(0, 0);

  /** The most points that one shape or filter makes. */
  static final int MOST_POINTS = 10_000_000;

  private static final double DEFAULT_SHARE = 1 / 2000.0;

  private final int segments;
  private final float tolerance;

  private Detail(int segments, float tolerance) {
    this.segments = segments;
    this.tolerance = tolerance;
  }

  /** Exactly this many segments. */
  public static Detail segments(int segments) {
    return new Detail(Require.atLeast("segments", segments, 1), 0);
  }

  /** As few segments as stay within a distance of the true curve, in the curve's own units. */
  public static Detail tolerance(float tolerance) {
    return new Detail(0, Require.positive("tolerance", tolerance));
  }

  /** Whether the number of segments is given. */
  boolean isCounted() {
    return segments > 0;
  }

  /** The distance that segments may stray from a curve of some size. */
  double toleranceFor(double size) {
    return tolerance > 0 ? tolerance : size * DEFAULT_SHARE;
  }

  /**
   * The segments for a curve over a parameter from 0 to 1.
   *
   * @param bend the largest size of its second derivative; a chord strays by an eighth of that
   *     times the step squared
   */
  int count(String shape, int least, double size, double bend) {
    if (isCounted()) {
      return limit(shape, Require.atLeast("the number of segments of " + shape, segments, least));
    }
    double needed = bend == 0 ? least : Math.ceil(Math.sqrt(bend / (8 * toleranceFor(size))));
    return limit(
        tolerance > 0 ? shape + " with a tolerance of " + tolerance : shape,
        Math.max(least, needed));
  }

  /** Whether neither a number nor a tolerance is given. */
  boolean isDefault() {
    return segments == 0 && tolerance == 0;
  }

  /** Returns a number of points, or refuses it before anything is allocated for them. */
  static int limit(String shape, double points) {
    if (!(points <= MOST_POINTS)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT, "%s needs %,.0f points; the limit is %,d", shape, points, MOST_POINTS));
    }
    return (int) points;
  }
}
