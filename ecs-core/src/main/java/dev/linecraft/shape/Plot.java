package dev.linecraft.shape;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Samples the graph of a function, at even steps or more finely where it bends. */
final class Plot {
  /** A prime, so that the first samples do not fall in step with a wave. */
  private static final int FIRST_STEPS = 251;

  private static final int MOST_HALVINGS = 20;

  private final DoubleUnaryOperator function;
  private final double from;
  private final double to;
  private final double bottom;
  private final double top;

  /** The stretches without a gap. */
  private final List<LinePath> runs = new ArrayList<>();

  private double reached = Double.NaN;
  private int cuts;

  /**
   * Whether segments are only counted, so that a plot past the limit is refused before it takes any
   * memory.
   */
  private boolean trial;

  private double tolerance;

  /** What y is multiplied by before a distance is compared with the tolerance. */
  private double stretch = 1;

  Plot(DoubleUnaryOperator function, float from, float to, float bottom, float top) {
    if (Require.finite("the first x", from) >= Require.finite("the last x", to)) {
      throw new IllegalArgumentException(
          "x runs from " + from + " to " + to + "; it must run upwards");
    }
    this.function = requireNonNull(function, "function");
    this.from = from;
    this.to = to;
    this.bottom = bottom;
    this.top = top;
  }

  LinePath draw(Detail detail) {
    int steps = detail.isCounted() ? detail.count("a plot", 1, 0, 0) : FIRST_STEPS;
    // Half of the tolerance is for sampling, and half for dropping the samples that are not needed.
    tolerance = detail.toleranceFor(to - from) / 2;
    if (detail.isDefault()) {
      stretch = (to - from) / height();
    }
    if (detail.isCounted()) {
      sample(steps, this::addClipped);
    } else {
      trial = true;
      sample(steps, (x0, y0, x1, y1) -> refine(x0, y0, x1, y1, 0));
      trial = false;
      sample(steps, (x0, y0, x1, y1) -> refine(x0, y0, x1, y1, 0));
      runs.replaceAll(new Simplifier(tolerance, stretch)::simplify);
    }
    return runs.size() == 1 ? runs.get(0) : Runs.discrete(runs);
  }

  private void sample(int steps, Step step) {
    cuts = 0;
    double lastY = function.applyAsDouble(from);
    for (int i = 1; i <= steps; i++) {
      double y = function.applyAsDouble(x(i, steps));
      step.take(x(i - 1, steps), lastY, x(i, steps), y);
      lastY = y;
    }
  }

  private double x(int step, int steps) {
    return step == steps ? to : from + (to - from) * step / steps;
  }

  /**
   * The height that the graph is likely to be shown at: the window's, or else that of its values,
   * poles aside.
   */
  private double height() {
    if (top < Float.MAX_VALUE) {
      return top - bottom;
    }
    double[] values =
        IntStream.rangeClosed(0, FIRST_STEPS)
            .mapToDouble(i -> function.applyAsDouble(x(i, FIRST_STEPS)))
            .filter(y -> side(y) == Side.INSIDE)
            .sorted()
            .toArray();
    if (values.length == 0 || values[0] == values[values.length - 1]) {
      return to - from;
    }
    int outliers = values.length / 50;
    double whole = values[values.length - 1] - values[0];
    double low = values[outliers];
    double high = values[values.length - 1 - outliers];
    // A narrow peak on a flat line is all outliers, and detail finer than a float is only rounding.
    double least = Math.max(Math.min(whole, to - from) / 2, 4000.0 * Math.ulp((float) high));
    return Math.max(high - low, least);
  }

  private void refine(double x0, double y0, double x1, double y1, int halvings) {
    double x = (x0 + x1) / 2;
    double y = function.applyAsDouble(x);
    boolean oneSide = side(y0) == side(y) && side(y) == side(y1);
    if (oneSide && side(y) != Side.INSIDE) {
      return;
    }
    // A second probe, off the middle, sees the bends that are symmetric about it.
    double probe = x0 + 0.19 * (x1 - x0);
    if (oneSide
        && isNear(x - x0, y - y0, x1 - x0, y1 - y0)
        && isNear(probe - x0, function.applyAsDouble(probe) - y0, x1 - x0, y1 - y0)) {
      add(x0, y0, x1, y1);
    } else if (halvings < MOST_HALVINGS) {
      if (++cuts > Detail.MOST_POINTS - FIRST_STEPS) {
        throw new IllegalArgumentException(
            "this plot needs over 10,000,000 points, which is the limit; give it a larger tolerance or a number of segments");
      }
      refine(x0, y0, x, y, halvings + 1);
      refine(x, y, x1, y1, halvings + 1);
    }
  }

  private boolean isNear(double x, double y, double chordX, double chordY) {
    return Simplifier.distanceSquared(x, y * stretch, 0, chordX, chordY * stretch, 0)
        <= tolerance * tolerance;
  }

  /**
   * Adds the part of a segment that is in the window, if one of its ends is and the other is a
   * number.
   */
  private void addClipped(double x0, double y0, double x1, double y1) {
    if (!(Math.abs(y0) <= Float.MAX_VALUE && Math.abs(y1) <= Float.MAX_VALUE)
        || (side(y0) != Side.INSIDE && side(y1) != Side.INSIDE)) {
      return;
    }
    double start = MathUtils.clamp(y0, bottom, top);
    double end = MathUtils.clamp(y1, bottom, top);
    double run = (x1 - x0) / (y1 - y0);
    add(
        start == y0 ? x0 : x1 + (start - y1) * run,
        start,
        end == y1 ? x1 : x0 + (end - y0) * run,
        end);
  }

  private void add(double x0, double y0, double x1, double y1) {
    if (trial) {
      return;
    }
    if (x0 != reached) {
      runs.add(LinePath.of2D((float) x0, (float) y0));
    }
    runs.get(runs.size() - 1).add((float) x1, (float) y1);
    reached = x1;
  }

  private Side side(double y) {
    return y > top
        ? Side.ABOVE
        : y < bottom ? Side.BELOW : Double.isNaN(y) ? Side.NOWHERE : Side.INSIDE;
  }

  private interface Step {
    void take(double x0, double y0, double x1, double y1);
  }

  private enum Side {
    INSIDE,
    ABOVE,
    BELOW,
    NOWHERE
  }
}
