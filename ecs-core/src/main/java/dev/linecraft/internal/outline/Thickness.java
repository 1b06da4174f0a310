package dev.linecraft.internal.outline;

import com.badlogic.gdx.math.MathUtils;
import java.util.Arrays;

/**
 * Measures how thick a fill is along its outline, and at which scales a {@link Fringe} draws it
 * fairly. Where a fill is under a pixel thick, the fringe stops at its middle and fades it. That is
 * right while the thickness changes little along each edge, and no gap is as thin.
 */
public final class Thickness {
  /**
   * The share of a fill's area that its wrong ink may come to. The estimate is on the high side,
   * and most of it cancels.
   */
  private static final double SHARE_OFF = 0.02;

  /** An edge is visibly wrong if it is off by this many pixels, and has so much wrong ink. */
  private static final double VISIBLY_OFF = 0.05;

  private static final double VISIBLY_WRONG = 6;

  private final EdgeTree tree;
  private final Chains rings;

  /** The square pixels of wrong ink at each step of scale. */
  private final double[] errors = new double[Long.SIZE];

  /** Makes the measure of a tree's rings, which have the inside on their left. */
  public Thickness(EdgeTree tree) {
    this.tree = tree;
    rings = tree.chains;
  }

  /** The step of scale at which a fill has so many square pixels. Each doubles them. */
  public static int stepOf(double pixels) {
    return MathUtils.clamp(Math.getExponent(pixels), 0, Long.SIZE - 1);
  }

  /**
   * Measures a tree that is built, and returns a bit for each step of scale that is drawn fairly.
   *
   * @param rooms gets how far the outline can move inwards at each point before it meets the far
   *     side
   */
  public long measure(double area, float[] rooms) {
    for (int point = 0; point < rings.count; point++) {
      rooms[point] = (float) roomAt(point);
    }
    Arrays.fill(errors, 0);
    for (int edge = 0; edge < rings.count; edge++) {
      addErrors(edge, rooms[edge], rooms[rings.next[edge]], 1 / Math.sqrt(area));
    }
    long fair = 0;
    for (int step = 0; step < errors.length; step++) {
      fair |= errors[step] <= Math.scalb(SHARE_OFF, step) ? 1L << step : 0;
    }
    return fair;
  }

  private double roomAt(int point) {
    double x = rings.miterX(point);
    double y = rings.miterY(point);
    int edge = tree.cast(rings.xy[2 * point], rings.xy[2 * point + 1], x, y, true);
    if (edge < 0) {
      return 0;
    }
    // The far edge comes to meet it.
    double closing = x * rings.directions[2 * edge + 1] - y * rings.directions[2 * edge];
    return tree.reached() * closing / (1 + closing);
  }

  private void addErrors(int edge, double first, double last, double firstScale) {
    double length = rings.lengths[edge];
    double alongX = rings.directions[2 * edge];
    double alongY = rings.directions[2 * edge + 1];
    double x = rings.xy[2 * edge] + alongX * length / 2;
    double y = rings.xy[2 * edge + 1] + alongY * length / 2;
    tree.cast(x, y, -alongY, alongX, true);
    double middle = tree.reached() / 2;
    tree.cast(x, y, alongY, -alongX, false);
    double gap = tree.reached() / 2;
    double least = Math.min(Math.min(first, last), Math.min(middle, gap));
    double scale = firstScale;
    for (int step = 0; step < errors.length && least * scale < 0.5; step++) {
      double off =
          offAt(first * scale, last * scale, Math.min(middle * scale, 1))
              + Math.max(0, 0.5 - gap * scale) / 3;
      double wrong = off * length * scale;
      errors[step] += off > VISIBLY_OFF && wrong > VISIBLY_WRONG ? Double.POSITIVE_INFINITY : wrong;
      scale *= Math.sqrt(2);
    }
  }

  /** The pixels of wrong ink across an edge, given the room at its ends and at its middle. */
  private static double offAt(double first, double last, double middle) {
    double inset = (Math.min(first, 0.5) + Math.min(last, 0.5)) / 2;
    double alpha = Math.min(first + last, 1);
    return Math.abs(alpha * (Math.max(middle - inset, 0) + 0.5) - middle);
  }
}
