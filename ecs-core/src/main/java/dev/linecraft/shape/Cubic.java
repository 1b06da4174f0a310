package dev.linecraft.shape;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;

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

  /** The length of the control polygon, which the curve's does not exceed. */
  double size() {
    return (double) start.dst(leaving) + leaving.dst(arriving) + arriving.dst(end);
  }

  /** The largest size of the second derivative, which is at one of the ends. */
  double bend() {
    float atStart = new Vector3(start).mulAdd(leaving, -2).add(arriving).len();
    float atEnd = new Vector3(leaving).mulAdd(arriving, -2).add(end).len();
    return 6.0 * Math.max(atStart, atEnd);
  }

  /** Adds the start of each of some segments, but not the end of the last. */
  void addStarts(int segments, LinePath out) {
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
