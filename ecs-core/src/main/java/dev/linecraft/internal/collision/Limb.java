package dev.linecraft.internal.collision;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.stroke.Part;
import org.jspecify.annotations.Nullable;

/** One segment or dot, in a body's frame. */
final class Limb {
  /** The start and the end: x, y, and the metres that a pixel spans there. */
  private final double[] start = new double[3];

  private final double[] end = new double[3];
  double length;

  /** The unit direction. */
  double dx;

  double dy;

  private int segment = -1;

  /**
   * Becomes a segment of a path, or a dot if there is no path. Its points must stay as they are.
   */
  Limb set(PointList points, @Nullable LinePath path, int index, BodyFrame frame) {
    if (index != segment) {
      segment = index;
      frame.toBody(points, path == null ? index : path.startOf(index), start);
      frame.toBody(points, path == null ? index : path.endOf(index), end);
      dx = end[0] - start[0];
      dy = end[1] - start[1];
      length = Math.sqrt(dx * dx + dy * dy);
      dx /= length;
      dy /= length;
    }
    return this;
  }

  /** Narrows a part of it to what lies within reach. */
  void clip(Part part) {
    for (int axis = 0; axis < 2; axis++) {
      double step = end[axis] - start[axis];
      if (step != 0) {
        double one = (-ConvexPiece.REACH - start[axis]) / step;
        double other = (ConvexPiece.REACH - start[axis]) / step;
        part.from = Math.max(part.from, Math.min(one, other));
        part.to = Math.min(part.to, Math.max(one, other));
      }
    }
  }

  /** The x of a point ahead of a place on it, and to the left of that. */
  double x(double along, double ahead, double left) {
    return at(0, along) + dx * ahead - dy * left;
  }

  double y(double along, double ahead, double left) {
    return at(1, along) + dy * ahead + dx * left;
  }

  /** The metres that a pixel spans at a place. */
  double pixel(double along) {
    return at(2, along);
  }

  double at(int axis, double along) {
    return along == 1 ? end[axis] : start[axis] + along * (end[axis] - start[axis]);
  }
}
