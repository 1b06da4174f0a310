package dev.linecraft.internal.render.geometry;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.render.model.Section;
import org.jspecify.annotations.Nullable;

/**
 * The drawn part of a line, between two places. A place is a segment's index plus the share of the
 * way along it.
 */
public final class DrawnSpan {
  double start;
  double end;

  /** Whether any of a path, or of some dots if there is no path, is outside the draw range. */
  static boolean isCut(PointList points, @Nullable LinePath path) {
    return path == null
        ? points.drawStart() > 0 || points.drawEnd() < points.pointCount() - 1
        : path.hasDrawRange();
  }

  void set(PointList points, @Nullable LinePath path) {
    if (path == null) {
      start = points.drawStart();
      end = points.drawEnd() + 1;
      return;
    }
    boolean isDiscrete = path.type() == LineType.DISCRETE;
    start = isDiscrete ? (path.drawStart() + 1) / 2 : path.drawStart();
    // A lone point is drawn as a segment of no length.
    end = isDiscrete ? (path.drawEnd() + 1) / 2 : path.pointCount() == 1 ? 1 : path.drawEnd();
    if (path.drawFractionStart() > 0) {
      start = Math.max(start, placeAt(path, path.drawFractionStart()));
    }
    if (path.drawFractionEnd() < 1) {
      end = Math.min(end, placeAt(path, path.drawFractionEnd()));
    }
  }

  void set(double newStart, double newEnd) {
    start = newStart;
    end = newEnd;
  }

  /** Whether none of some segments is drawn. */
  public boolean misses(int from, int to) {
    return start >= to || end <= from || end <= start;
  }

  /** Whether some segments, and any that they may be joined to, are all drawn whole. */
  public boolean holdsWithMargin(int from, int to, int segments) {
    boolean atAnEnd = from < Section.SEGMENTS || to + Section.SEGMENTS > segments;
    return atAnEnd
        ? start <= 0 && end >= segments
        : start <= from - Section.SEGMENTS && end >= to + Section.SEGMENTS;
  }

  private static double placeAt(LinePath path, float fraction) {
    int high = path.segmentCount();
    double distance = fraction * path.distanceTo(high);
    int low = 0;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (path.distanceTo(middle) < distance) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double length = path.distanceTo(high) - path.distanceTo(low);
    return low + (length == 0 ? fraction : (distance - path.distanceTo(low)) / length);
  }
}
