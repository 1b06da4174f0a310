package dev.linecraft.svg;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;

/** What a transform does to a pen, and whether a line's stroke can stand for the result. */
final class Pens {
  private static final int MOST_DASH_LENGTHS = 32;

  /** Dashes drift along a line, so they allow less unevenness of scale than a width does. */
  private static final double DASH_UNEVENNESS = 1e-4;

  private Pens() {}

  /** The most that a transform lengthens anything by. */
  static double greatestScale(AffineTransform t) {
    return turning(t) + mirroring(t);
  }

  /** Whether the pen stays round, within a tolerance in pixels, and its dashes fit a stroke. */
  static boolean fitsAStroke(BasicStroke pen, AffineTransform t, double tolerance) {
    double unevenness = 2 * Math.min(turning(t), mirroring(t));
    float[] dashes = pen.getDashArray();
    return pen.getLineWidth() / 2 * unevenness
            <= Math.min(tolerance, 0.01 * pen.getLineWidth() * greatestScale(t))
        && (dashes == null
            || (dashes.length * (1 + dashes.length % 2) <= MOST_DASH_LENGTHS
                && unevenness <= DASH_UNEVENNESS * greatestScale(t)));
  }

  /** A pen that is a factor larger, with an even number of dash lengths. */
  static BasicStroke scaled(BasicStroke pen, double factor) {
    float[] given = pen.getDashArray();
    float[] dashes = null;
    if (given != null) {
      dashes = new float[given.length * (1 + given.length % 2)];
      for (int i = 0; i < dashes.length; i++) {
        dashes[i] = (float) (given[i % given.length] * factor);
      }
    }
    return new BasicStroke(
        (float) (pen.getLineWidth() * factor),
        pen.getEndCap(),
        pen.getLineJoin(),
        pen.getMiterLimit(),
        dashes,
        (float) (pen.getDashPhase() * factor));
  }

  /** The dashes in a unit of length; 0 for a solid pen. */
  static double dashDensity(BasicStroke pen) {
    float[] dashes = pen.getDashArray();
    if (dashes == null) {
      return 0;
    }
    double period = 0;
    for (float length : dashes) {
      period += length;
    }
    return dashes.length / 2.0 / period;
  }

  /**
   * The edge of a stroke, transformed. Java2D's tolerances suit pixels, so it strokes at about that
   * scale.
   */
  static Shape outline(Shape shape, BasicStroke pen, AffineTransform transform) {
    double scale = greatestScale(transform);
    Shape enlarged = AffineTransform.getScaleInstance(scale, scale).createTransformedShape(shape);
    AffineTransform rest = new AffineTransform(transform);
    rest.scale(1 / scale, 1 / scale);
    return rest.createTransformedShape(scaled(pen, scale).createStrokedShape(enlarged));
  }

  private static double turning(AffineTransform t) {
    return Math.hypot(t.getScaleX() + t.getScaleY(), t.getShearX() - t.getShearY()) / 2;
  }

  private static double mirroring(AffineTransform t) {
    return Math.hypot(t.getScaleX() - t.getScaleY(), t.getShearX() + t.getShearY()) / 2;
  }
}
