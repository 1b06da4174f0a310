package dev.linecraft.internal.collision;

import dev.linecraft.geometry.LinePath;

/**
 * The segments of a line that its draw range leaves, and how much of the first and the last.
 *
 * @param first the first segment
 * @param start how far along it drawing starts, from 0 to 1
 * @param last the last segment; before the first if nothing is drawn
 * @param end how far along it drawing ends
 * @param loops whether the last leads on to the first
 */
record DrawnSpan(int first, double start, int last, double end, boolean loops) {
  static final DrawnSpan NONE = new DrawnSpan(0, 0, -1, 1, false);

  static DrawnSpan of(LinePath path) {
    if (!path.hasDrawRange()) {
      return new DrawnSpan(0, 0, path.segmentCount() - 1, 1, path.isClosed());
    }
    double from = path.drawStartDistance();
    double to = path.drawEndDistance();
    if (!(from < to)) {
      return NONE;
    }
    int first = lastStartingBefore(path, Math.nextUp(from));
    int last = lastStartingBefore(path, to);
    return new DrawnSpan(first, along(path, first, from), last, along(path, last, to), false);
  }

  boolean has(int segment) {
    return segment >= first && segment <= last;
  }

  private static int lastStartingBefore(LinePath path, double distance) {
    int low = 0;
    int high = path.segmentCount() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (path.distanceTo(middle) < distance) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private static double along(LinePath path, int segment, double distance) {
    double start = path.distanceTo(segment);
    double length = path.distanceTo(segment + 1) - start;
    return length > 0 ? (distance - start) / length : 0;
  }
}
