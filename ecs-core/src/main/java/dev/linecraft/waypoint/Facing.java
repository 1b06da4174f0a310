package dev.linecraft.waypoint;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * How a follower turns: its x axis goes the way it is going, and its z axis as near to up as that
 * allows. Followers can share one.
 */
public final class Facing {
  private final Vector3 up = new Vector3(Vector3.Z);
  private float damping;
  private @Nullable PointList ups;

  /** The time constant of turning, in seconds. */
  public float damping() {
    return damping;
  }

  /**
   * Smooths turns: after this many seconds, 37% of a sudden one is still to go. The default is 0,
   * which turns at once.
   */
  public Facing damping(float seconds) {
    damping = Require.atLeast("the damping", seconds, 0);
    return this;
  }

  /**
   * Sets one up for the whole path, in the path's coordinates. The default is z, which suits 2D.
   */
  public Facing up(Vector3 direction) {
    Require.positive("the length of up", direction.len());
    up.set(direction);
    // Normalising twice can move the last digit, and a saved direction is to come back the same.
    if (!up.isUnit(1e-6f)) {
      up.nor();
    }
    ups = null;
    return this;
  }

  /**
   * Sets an up for each of the path's points, such as the normals of a surface. They are blended
   * along each segment, and points past the list's end take its last. The list is kept, so its
   * edits count.
   */
  public Facing ups(PointList directions) {
    Require.atLeast("the number of ups", directions.pointCount(), 1);
    ups = directions;
    return this;
  }

  /**
   * Writes up at a cursor's place, in the path's coordinates and of any length, to {@code out} and
   * returns that.
   */
  @Internal
  public Vector3 upAt(LinePath path, PathCursor cursor, Vector3 out) {
    if (ups == null || ups.pointCount() == 0) {
      return out.set(up);
    }
    int end = Math.min(ups.pointCount() - 1, path.endOf(cursor.segment));
    float share = (float) cursor.fraction;
    return ups.point(Math.min(ups.pointCount() - 1, path.startOf(cursor.segment)), out)
        .scl(1 - share)
        .add(ups.x(end) * share, ups.y(end) * share, ups.z(end) * share);
  }

  /**
   * Writes the one up direction, which holds unless there are {@link #ups()}, to {@code out} and
   * returns that.
   */
  public Vector3 getUp(Vector3 out) {
    return out.set(up);
  }

  /** What {@link #ups(PointList)} was given, or null. */
  public @Nullable PointList ups() {
    return ups;
  }
}
