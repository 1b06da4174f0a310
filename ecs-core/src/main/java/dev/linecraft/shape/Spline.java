package dev.linecraft.shape;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LinePath;
import java.util.ArrayList;
import java.util.List;

/**
 * Centripetal Catmull-Rom splines. Spacing the knots by the root of the distance is what keeps a
 * span free of cusps and loops (Yuksel, Schaefer and Keyser, 2011).
 */
final class Spline {
  private Spline() {}

  static LinePath through(EditablePoints<?> waypoints, boolean closed, Detail detail) {
    List<Vector3> knots = distinct(waypoints, closed);
    LinePath line = new LinePath().closed(closed);
    if (knots.size() < 2) {
      knots.forEach(line::add);
      return line;
    }
    List<Cubic> spans = new ArrayList<>();

    for (int i = 0; i < knots.size() - (closed ? 0 : 1); i++) {
      Vector3 from = knot(knots, i, closed);
      Vector3 to = knot(knots, i + 1, closed);
      spans.add(
          new Cubic(
              from,
              handle(knot(knots, i - 1, closed), from, to),
              handle(knot(knots, i + 2, closed), to, from),
              to));
    }
    return Cubic.flatten("this spline", spans, closed, detail);
  }

  private static List<Vector3> distinct(EditablePoints<?> points, boolean closed) {
    List<Vector3> knots = new ArrayList<>();
    for (int i = 0; i < points.pointCount(); i++) {
      Vector3 point = points.point(i, new Vector3());
      if (knots.isEmpty() || point.dst2(knots.get(knots.size() - 1)) > 0) {
        knots.add(point);
      }
    }
    if (closed && knots.size() > 1 && knots.get(0).dst2(knots.get(knots.size() - 1)) == 0) {
      knots.remove(knots.size() - 1);
    }
    return knots;
  }

  /** Past an open end, the knot is the mirror image of the one before that end. */
  private static Vector3 knot(List<Vector3> knots, int index, boolean closed) {
    int last = knots.size() - 1;
    if (closed || (index >= 0 && index <= last)) {
      return knots.get(Math.floorMod(index, knots.size()));
    }
    return new Vector3(knots.get(index < 0 ? 0 : last))
        .scl(2)
        .sub(knots.get(index < 0 ? 1 : last - 1));
  }

  /** The Bézier handle at one knot, towards the next. */
  private static Vector3 handle(Vector3 before, Vector3 at, Vector3 next) {
    float back = (float) Math.sqrt(at.dst(before));
    float ahead = (float) Math.sqrt(at.dst(next));
    Vector3 tangent =
        new Vector3(next)
            .sub(at)
            .scl(back / ahead)
            .mulAdd(new Vector3(at).sub(before), ahead / back);
    return tangent.scl(ahead / (3 * (back + ahead))).add(at);
  }
}
