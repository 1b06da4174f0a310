package dev.linecraft.survey;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.Vector3d;

/**
 * The angle between a line through two points and a plane, and the arc that shows it.
 *
 * <p>The arc's vertex is where the line meets the plane. If that is not between the two points, it
 * is the nearer of them, so the arc stays in sight as the line turns parallel. Nothing here is ever
 * NaN, and nothing allocates.
 */
public final class Incidence {
  /**
   * In radians. Closer than this to parallel or perpendicular, rounding would decide where the arc
   * lies.
   */
  private static final double TOLERANCE = 1e-6;

  private static final double DEGREES_A_SEGMENT = 2;
  private final Vector3d vertex = new Vector3d();
  private final Vector3d along = new Vector3d();

  /** With {@link #rise}, the unit axes of the arc: one in the plane, the other off it. */
  private final Vector3d run = new Vector3d();

  private final Vector3d rise = new Vector3d();
  private final Vector3d scratch = new Vector3d();
  private final Vector3 point = new Vector3();
  private double degrees;
  private double length;
  private boolean crosses;

  /** Takes a plane as it is now, and two finite points of a line. */
  public Incidence set(PlaneSpan plane, Vector3 from, Vector3 to) {
    Require.finite("the line's start", from.x, from.y, from.z);
    Require.finite("the line's end", to.x, to.y, to.z);
    clear();
    vertex.set(from);
    length = plane.exists() ? along.between(from, to).len() : 0;
    if (!exists()) {
      return this;
    }
    double climb = along.dot(plane.normal);
    double level = run.set(along).mulAdd(plane.normal, -climb).len();
    boolean isParallel = Math.abs(climb) <= TOLERANCE * length;
    if (level <= TOLERANCE * length) {
      degrees = 90;
      run.set(plane.first);
    } else if (!isParallel) {
      degrees = Math.toDegrees(Math.atan2(Math.abs(climb), level));
    }
    double share = isParallel ? 0 : -plane.distanceTo(from) / climb;
    crosses = !isParallel && share >= -TOLERANCE && share <= 1 + TOLERANCE;
    vertex.mulAdd(along, Math.max(0, Math.min(1, share)));
    // The arc opens towards the line's end, unless there is no line left that way.
    int way = share < 1 - TOLERANCE ? 1 : -1;
    run.scl(way / run.len());
    rise.set(plane.normal).scl(climb < 0 ? -way : way);
    return this;
  }

  /** Forgets the line and the plane, so that there is no angle. */
  public Incidence clear() {
    degrees = 0;
    length = 0;
    crosses = false;
    vertex.set(0, 0, 0);
    run.set(0, 0, 0);
    rise.set(0, 0, 0);
    return this;
  }

  /** False if there is no plane, or the line has no length. */
  public boolean exists() {
    return length > 0;
  }

  /** From 0, parallel, to 90, perpendicular; 0 if there is no angle. */
  public double degrees() {
    return degrees;
  }

  /** The distance between the line's two points; 0 if there is no angle. */
  @Internal
  public double lineLength() {
    return length;
  }

  /** Whether the line meets the plane in one place, between its two points or at one of them. */
  public boolean crosses() {
    return crosses;
  }

  /** Writes the centre of the arc, which is on the plane if the line {@link #crosses}. */
  public Vector3 getVertex(Vector3 out) {
    return vertex.getClamped(out);
  }

  /**
   * Writes a point of the arc of a radius: level with the vertex at a fraction of 0, and on the
   * line at 1.
   */
  public Vector3 pointAt(float fraction, float radius, Vector3 out) {
    double radians =
        Math.toRadians(degrees) * Require.fraction("the fraction of the arc", fraction);
    Require.atLeast("the radius", radius, 0);
    return scratch
        .set(vertex)
        .mulAdd(run, radius * Math.cos(radians))
        .mulAdd(rise, radius * Math.sin(radians))
        .getClamped(out);
  }

  /**
   * Replaces a line with the closed wedge of the vertex and the arc. At 0° that is one segment, and
   * with no angle it is empty.
   */
  public void wedge(float radius, EditableLine<?> out) {
    Require.atLeast("the radius", radius, 0);
    int segments = (int) Math.ceil(degrees / DEGREES_A_SEGMENT);
    out.type(LineType.CONTINUOUS);
    out.closed(segments > 0);
    out.removeRange(0, out.pointCount());
    if (exists()) {
      out.add(getVertex(point));
      for (int i = 0; i <= segments; i++) {
        out.add(pointAt(i / (float) Math.max(1, segments), radius, point));
      }
    }
  }
}
