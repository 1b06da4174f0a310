package dev.linecraft.shape;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Require;

/** A stretch of an ellipse about the origin, in degrees clockwise from 12 o'clock. */
final class Arc {
  static final int TURN = 360;

  /** The degrees by which two floats may miss being whole turns apart. */
  private static final double ROUNDING = 1e-3;

  private final float radiusX;
  private final float radiusY;
  private final double start;
  private final double sweep;

  Arc(float radiusX, float radiusY, double start, double sweep) {
    this.radiusX = Require.atLeast("radius", radiusX, 0);
    this.radiusY = Require.atLeast("radius", radiusY, 0);
    this.start = start;
    this.sweep = sweep;
  }

  /**
   * The degrees clockwise from one angle to another. Angles that are whole turns apart make one
   * turn.
   */
  static double sweep(float start, float end) {
    double apart =
        (double) Require.finite("the end angle", end) - Require.finite("the start angle", start);
    double off = Math.IEEEremainder(apart, TURN);
    if (Math.abs(off) < ROUNDING) {
      return Math.abs(apart) < 1 ? Math.max(0, apart) : TURN;
    }
    return off < 0 ? off + TURN : off;
  }

  /** Adds the point at an angle. Those at the quarters lie exactly on the axes. */
  static void addPoint(LinePath out, double radiusX, double radiusY, double degrees) {
    double radians = Math.toRadians(degrees % TURN);
    out.add(
        degrees % 180 == 0 ? 0 : (float) (radiusX * Math.sin(radians)),
        Math.abs(degrees % 180) == 90 ? 0 : (float) (radiusY * Math.cos(radians)));
  }

  int segments(String shape, int least, Detail detail) {
    double radius = Math.max(radiusX, radiusY);
    double radians = Math.toRadians(sweep);
    return detail.count(shape, least, radius, radius * radians * radians);
  }

  /** The arc by itself, closed if it is a whole turn. */
  LinePath toLine(int segments) {
    LinePath line = addTo(new LinePath(), segments);
    return sweep == TURN ? line.remove(segments).closed(true) : line;
  }

  /** Adds one more point than segments. */
  LinePath addTo(LinePath out, int segments) {
    for (int i = 0; i <= segments; i++) {
      addPoint(out, radiusX, radiusY, start + sweep * i / segments);
    }
    return out;
  }
}
