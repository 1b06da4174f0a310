package dev.linecraft.svg;

import dev.linecraft.format.Limits;
import dev.linecraft.geometry.LinePath;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;

/** Cuts a shape's curves into segments that are fine enough for the pen that draws them. */
final class Flattener {
  private static final int DEEPEST = 12;

  private final double tolerance;
  private final double halfWidth;
  private final boolean dashed;
  private final List<LinePath> paths = new ArrayList<>();
  private LinePath path = new LinePath();
  private double lastX;
  private double lastY;
  private int points;

  /** One shape alone has passed the limit of a file. */
  static final class TooManyPoints extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private Flattener(double tolerance, double halfWidth, boolean dashed) {
    this.dashed = dashed;
    this.tolerance = tolerance;
    this.halfWidth = halfWidth;
  }

  /** The subpaths of a transformed shape. A lone move is none, as SVG has it. */
  static List<LinePath> lines(
      Shape shape, AffineTransform transform, double tolerance, BasicStroke pen) {
    return new Flattener(tolerance, pen.getLineWidth() / 2, pen.getDashArray() != null)
        .flatten(shape, transform);
  }

  /** The subpaths that can enclose something, closed. */
  static List<LinePath> rings(Shape shape, AffineTransform transform, double tolerance) {
    return new Flattener(tolerance, 0, false)
        .flatten(shape, transform).stream()
            .filter(ring -> ring.pointCount() > 2)
            .map(ring -> ring.closed(true))
            .toList();
  }

  private List<LinePath> flatten(Shape shape, AffineTransform transform) {
    double[] c = new double[6];
    for (PathIterator it = shape.getPathIterator(transform); !it.isDone(); it.next()) {
      take(it.currentSegment(c), c);
    }
    finish();
    return paths;
  }

  private void take(int command, double[] c) {
    switch (command) {
      case PathIterator.SEG_MOVETO -> {
        finish();
        add(c[0], c[1]);
      }
      case PathIterator.SEG_LINETO -> add(c[0], c[1]);
      case PathIterator.SEG_QUADTO ->
          curve(
              new CubicCurve2D.Double(
                  lastX,
                  lastY,
                  (lastX + 2 * c[0]) / 3,
                  (lastY + 2 * c[1]) / 3,
                  (c[2] + 2 * c[0]) / 3,
                  (c[3] + 2 * c[1]) / 3,
                  c[2],
                  c[3]),
              0,
              true,
              true);
      case PathIterator.SEG_CUBICTO ->
          curve(
              new CubicCurve2D.Double(lastX, lastY, c[0], c[1], c[2], c[3], c[4], c[5]),
              0,
              true,
              true);
      default -> close();
    }
  }

  private void curve(CubicCurve2D.Double curve, int depth, boolean isFirst, boolean isLast) {
    double chord = Math.hypot(curve.x2 - curve.x1, curve.y2 - curve.y1);
    double stray = curve.getFlatness();
    // About the angle between the chord and the curve at either end.
    double turn = chord == 0 ? 0 : 3 * stray / chord;
    // The stroke's edge must be as true as its middle, and a cap or a corner square to the curve.
    double edgeStray = halfWidth * turn * (isFirst || isLast || dashed ? 0.25 : turn / 2);
    if (depth == DEEPEST || !(stray > tolerance || edgeStray > tolerance)) {
      add(curve.x2, curve.y2);
      return;
    }
    CubicCurve2D.Double left = new CubicCurve2D.Double();
    CubicCurve2D.Double right = new CubicCurve2D.Double();
    curve.subdivide(left, right);
    // Past this, float coordinates would give the segments directions that are only rounding.
    int next =
        Math.max(chord, stray) < 512 * Math.ulp((float) (Math.abs(curve.x1) + Math.abs(curve.y1)))
            ? DEEPEST
            : depth + 1;
    curve(left, next, isFirst, false);
    curve(right, next, false, isLast);
  }

  private void close() {
    if (path.pointCount() == 0) {
      return;
    }
    float x = path.x(0);
    float y = path.y(0);
    int last = path.pointCount() - 1;
    // Rounding can leave a closing segment with no true length and any direction.
    if (last > 0 && Math.hypot(path.x(last) - x, path.y(last) - y) < tolerance / 16) {
      path.remove(last);
    }
    path.closed(true);
    finish();
    add(x, y);
  }

  private void add(double x, double y) {
    if (!Float.isFinite((float) x) || !Float.isFinite((float) y)) {
      throw new IllegalArgumentException("a coordinate is too large");
    }
    if (++points > Limits.POINTS) {
      throw new TooManyPoints();
    }
    path.add((float) x, (float) y);
    lastX = x;
    lastY = y;
  }

  private void finish() {
    if (path.pointCount() > 1 || path.isClosed()) {
      paths.add(path);
    }
    path = new LinePath();
  }
}
