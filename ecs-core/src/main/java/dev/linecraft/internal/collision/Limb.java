package dev.linecraft.internal.collision;

import dev.linecraft.geometry.LinePath;

/** The drawn part of one segment, in a body's frame. */
final class Limb {
  /** The start and the end: x, y, and the metres that a pixel spans there. */
  final double[] start = new double[3];

  final double[] end = new double[3];
  int segment;

  /** The places of those on the whole segment, from 0 to 1. */
  double from;

  double to;
  double length;

  /** The unit direction. */
  double dx;

  double dy;

  void set(LinePath path, int index, DrawnSpan span, BodyFrame frame) {
    segment = index;
    frame.toBody(path.points(), path.startOf(index), start);
    frame.toBody(path.points(), path.endOf(index), end);
    dx = end[0] - start[0];
    dy = end[1] - start[1];
    from = index == span.first() ? span.start() : 0;
    to = index == span.last() ? span.end() : 1;
    clip(start[0], dx);
    clip(start[1], dy);
    double whole = Math.sqrt(dx * dx + dy * dy);
    length = to > from && whole > 0 ? whole * (to - from) : 0;
    dx /= whole;
    dy /= whole;
    for (int i = 0; i < 3; i++) {
      double step = end[i] - start[i];
      start[i] += from * step;
      end[i] -= (1 - to) * step;
    }
  }

  /** Whether it has no length here, or lies out of reach. */
  boolean isEmpty() {
    return !(length > 0);
  }

  double[] tip(int side) {
    return side < 0 ? start : end;
  }

  private void clip(double origin, double step) {
    if (step != 0) {
      double one = (-ConvexPiece.REACH - origin) / step;
      double other = (ConvexPiece.REACH - origin) / step;
      from = Math.max(from, Math.min(one, other));
      to = Math.min(to, Math.max(one, other));
    }
  }
}
