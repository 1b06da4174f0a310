package dev.linecraft.shape;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import java.util.Arrays;
import java.util.List;

/** One cubic Bézier curve. */
final class Cubic {
  private final Vector3 start;
  private final Vector3 leaving;
  private final Vector3 arriving;
  private final Vector3 end;

  Cubic(Vector3 start, Vector3 leaving, Vector3 arriving, Vector3 end) {
    this.start = start;
    this.leaving = leaving;
    this.arriving = arriving;
    this.end = end;
  }

  /**
   * Flattens curves that follow one another. Each has at least one segment, so that its ends are
   * points, and a given number of segments is shared out by length.
   */
  static LinePath flatten(String name, List<Cubic> spans, boolean closed, Detail detail) {
    int[] counts =
        detail.isCounted()
            ? Shares.of(
                detail.count(name, spans.size(), 0, 0),
                spans.stream().mapToDouble(Cubic::size).toArray())
            : countsByTolerance(name, spans, detail);
    Detail.limit(name, Arrays.stream(counts).asDoubleStream().sum());
    LinePath line = new LinePath().closed(closed);
    for (int i = 0; i < counts.length; i++) {
      spans.get(i).addStarts(counts[i], line);
    }
    return closed ? line : line.add(spans.get(spans.size() - 1).end);
  }

  private static int[] countsByTolerance(String name, List<Cubic> spans, Detail detail) {
    Bounds bounds = new Bounds();
    for (Cubic span : spans) {
      for (Vector3 point : new Vector3[] {span.start, span.leaving, span.arriving, span.end}) {
        bounds.include(point.x, point.y, point.z);
      }
    }
    double extent = bounds.diagonal() / 2;
    return spans.stream().mapToInt(span -> detail.count(name, 1, extent, span.bend())).toArray();
  }

  /** The length of the control polygon, which the curve's does not exceed. */
  private double size() {
    return (double) start.dst(leaving) + leaving.dst(arriving) + arriving.dst(end);
  }

  /** The largest size of the second derivative, which is at one of the ends. */
  private double bend() {
    float atStart = new Vector3(start).mulAdd(leaving, -2).add(arriving).len();
    float atEnd = new Vector3(leaving).mulAdd(arriving, -2).add(end).len();
    return 6.0 * Math.max(atStart, atEnd);
  }

  /** Adds the start of each of some segments, but not the end of the last. */
  private void addStarts(int segments, LinePath out) {
    for (int i = 0; i < segments; i++) {
      double t = (double) i / segments;
      out.add(
          at(t, start.x, leaving.x, arriving.x, end.x),
          at(t, start.y, leaving.y, arriving.y, end.y),
          at(t, start.z, leaving.z, arriving.z, end.z));
    }
  }

  private static float at(double t, double a, double b, double c, double d) {
    double s = 1 - t;
    return (float) (s * s * s * a + 3 * s * t * (s * b + t * c) + t * t * t * d);
  }
}
