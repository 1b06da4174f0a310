package dev.linecraft.geometry;

import com.badlogic.gdx.math.Vector3;
import java.util.Arrays;

/** The running lengths of a path, summed on demand and searched by bisection. */
final class PathMeasure {
  private final LinePath path;

  /** The distance to the start of each segment. Doubles keep a long line exact. */
  private double[] distances = {0};

  /** How many segments are summed in {@link #distances}. */
  private int summed;

  PathMeasure(LinePath path) {
    this.path = path;
    path.list.changes().subscribe(this::forgetFrom);
  }

  double length() {
    return distanceTo(path.segmentCount());
  }

  double distanceTo(int segment) {
    if (segment >= distances.length) {
      distances =
          Arrays.copyOf(distances, Math.max(path.segmentCount() + 1, distances.length * 3 / 2));
    }
    for (; summed < segment; summed++) {
      distances[summed + 1] = distances[summed] + path.segmentLength(summed);
    }
    return distances[segment];
  }

  /** The drawn segment that holds a distance. It has a length, unless the drawn part has none. */
  int segmentAt(double distance) {
    double target = clamp(distance);
    boolean atEnd = target >= path.drawEndDistance();
    int last = path.segmentCount() - 1;
    int low = Math.min(last, path.segmentsBefore(path.drawStart()));
    int high = Math.max(low, path.segmentsBefore(path.drawEnd()) - 1);
    if (target > distances[high + 1]) {
      // The fractions start past the last point of the range, so nothing is drawn.
      high = last;
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      double end = distances[middle + 1];
      if (end > target || (atEnd && end == target)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return high;
  }

  Vector3 pointAt(double distance, Vector3 out) {
    if (path.pointCount() == 0) {
      throw new IllegalStateException("the line has no points to find a distance along");
    }
    int segment = segmentAt(distance);
    if (segment < 0) {
      return path.point(0, out);
    }
    double length = distances[segment + 1] - distances[segment];
    return path.pointOn(
        segment, length == 0 ? 0 : (clamp(distance) - distances[segment]) / length, out);
  }

  Vector3 tangentAt(double distance, Vector3 out) {
    int segment = segmentAt(distance);
    return segment < 0 ? out.setZero() : path.directionOf(segment, out);
  }

  private double clamp(double distance) {
    if (Double.isNaN(distance)) {
      throw new IllegalArgumentException("the distance or fraction is NaN; it must be a number");
    }
    return Math.max(path.drawStartDistance(), Math.min(path.drawEndDistance(), distance));
  }

  private void forgetFrom(int from, int to) {
    if (from < to) {
      summed = Math.min(summed, path.type == LineType.DISCRETE ? from / 2 : Math.max(0, from - 1));
    }
  }
}
