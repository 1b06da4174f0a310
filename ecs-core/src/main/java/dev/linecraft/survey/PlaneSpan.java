package dev.linecraft.survey;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.Vector3d;

/**
 * The plane through three points a, b and c, and the parallelogram that b - a and c - a span.
 *
 * <p>Points in a row have no plane. They count as such when the least height of their triangle is
 * within four float steps of their largest coordinate, since rounding alone would then decide the
 * normal. Nothing here is ever NaN, and nothing allocates.
 */
public final class PlaneSpan {
  private static final int ROUNDING_STEPS = 4;
  final Vector3d origin = new Vector3d();
  final Vector3d first = new Vector3d();
  final Vector3d normal = new Vector3d();
  private final Vector3d second = new Vector3d();
  private final Vector3d scratch = new Vector3d();
  private final Vector3 corner = new Vector3();
  private double area;

  /** Takes three points, which must be finite. */
  public PlaneSpan set(Vector3 a, Vector3 b, Vector3 c) {
    Require.finite("the first point", a.x, a.y, a.z);
    Require.finite("the second point", b.x, b.y, b.z);
    Require.finite("the third point", c.x, c.y, c.z);
    origin.set(a);
    first.between(a, b);
    second.between(a, c);
    double longest = Math.max(scratch.between(b, c).len(), Math.max(first.len(), second.len()));
    double step = Math.ulp(Math.max(largest(a), Math.max(largest(b), largest(c))));
    double spanned = normal.set(first).crs(second).len();
    area = spanned > ROUNDING_STEPS * step * longest ? spanned : 0;
    normal.scl(exists() ? 1 / area : 0);
    return this;
  }

  /** Puts all three points at the origin, where they are at first, so that there is no plane. */
  public PlaneSpan clear() {
    corner.setZero();
    return set(corner, corner, corner);
  }

  /** False if the points are in a row, or two of them coincide. */
  public boolean exists() {
    return area > 0;
  }

  /** The parallelogram's area; 0 with no plane. */
  public double area() {
    return area;
  }

  /** Writes the unit normal, from whose tip a, b and c run anticlockwise; zero with no plane. */
  public Vector3 getNormal(Vector3 out) {
    return normal.getClamped(out);
  }

  /** Writes the point a + s (b - a) + t (c - a). The parallelogram is s and t from 0 to 1. */
  public Vector3 pointAt(float s, float t, Vector3 out) {
    Require.finite("the place in the plane", s, t, 0);
    return place(s, t).getClamped(out);
  }

  /** How far a point is from the plane, positive on the normal's side; 0 with no plane. */
  public double distanceTo(Vector3 point) {
    Require.finite("the point", point.x, point.y, point.z);
    return scratch.set(point).mulAdd(origin, -1).dot(normal);
  }

  /** Replaces a line with the closed parallelogram, or empties it if there is no plane. */
  public void outline(EditableLine<?> out) {
    out.type(LineType.CONTINUOUS);
    out.closed(true);
    out.removeRange(0, out.pointCount());
    if (exists()) {
      out.add(place(0, 0).getClamped(corner));
      out.add(place(1, 0).getClamped(corner));
      out.add(place(1, 1).getClamped(corner));
      out.add(place(0, 1).getClamped(corner));
    }
  }

  /**
   * Replaces a line with the normal, of a length, from the parallelogram's middle, or empties it if
   * there is no plane.
   */
  public void normalLine(float length, EditableLine<?> out) {
    Require.atLeast("the normal's length", length, 0);
    out.type(LineType.CONTINUOUS);
    out.closed(false);
    out.removeRange(0, out.pointCount());
    if (exists()) {
      out.add(place(0.5, 0.5).getClamped(corner));
      out.add(place(0.5, 0.5).mulAdd(normal, length).getClamped(corner));
    }
  }

  private Vector3d place(double s, double t) {
    return scratch.set(origin).mulAdd(first, s).mulAdd(second, t);
  }

  private static float largest(Vector3 v) {
    return Math.max(Math.abs(v.x), Math.max(Math.abs(v.y), Math.abs(v.z)));
  }
}
