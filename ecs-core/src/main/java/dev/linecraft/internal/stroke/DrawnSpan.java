package dev.linecraft.internal.stroke;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import org.jspecify.annotations.Nullable;

/**
 * The drawn part of a line or of some dots, between two places. A place is a segment's index plus
 * the share of the way along it. A dot counts as a segment of no length.
 */
public final class DrawnSpan {
  public double start;
  public double end;

  /** Whether any of a path, or of some dots if there is no path, is outside the draw range. */
  public static boolean isCut(PointList points, @Nullable LinePath path) {
    return path == null
        ? points.drawStart() > 0 || points.drawEnd() < points.pointCount() - 1
        : path.hasDrawRange();
  }

  /** Becomes the draw range of a path, or of some dots if there is no path. */
  public void set(PointList points, @Nullable LinePath path) {
    if (path == null || isLonePoint(path)) {
      set(points.drawStart(), Math.min(points.drawEnd() + 1, points.pointCount()));
    } else {
      set(path.drawStartPlace(), path.drawEndPlace());
    }
  }

  /** Lies between two places. */
  public void set(double newStart, double newEnd) {
    start = newStart;
    end = newEnd;
  }

  /** The first segment that may be drawn. */
  public int first() {
    return (int) start;
  }

  /** The last one; before the first if there is none. */
  public int last() {
    return end > start ? (int) Math.ceil(end) - 1 : first() - 1;
  }

  /** The share of the way along a segment at which drawing starts. */
  public double from(int segment) {
    return Math.max(0, start - segment);
  }

  /** The share at which it ends. */
  public double to(int segment) {
    return Math.min(1, end - segment);
  }

  /** Whether any of the segments from one up to another is drawn. */
  public boolean meets(int from, int to) {
    return start < to && end > from && end > start;
  }

  private static boolean isLonePoint(LinePath path) {
    return path.pointCount() == 1 && path.type() != LineType.DISCRETE;
  }
}
