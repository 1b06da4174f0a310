package dev.linecraft.globe.system;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Bits;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.waypoint.PathMode;

/**
 * Finds the points of its path that a follower passed in a step, by walking back from where it is.
 * A fast one may have turned round, started again or gone round the globe.
 */
final class Retrace {
  /** As many as a follower announces in one step. */
  private static final int MOST_LAPS = 1000;

  /** The share of a distance that may be rounding. */
  private static final double ROUNDING = 1e-9;

  /** In the path's coordinates, latest first. The last is where the step began. */
  final PointList points = new PointList();

  /** The points from which the follower jumped to the one before in the list. */
  final Bits jumps = new Bits();

  private final Vector3 start = new Vector3();
  private final Vector3 end = new Vector3();

  /** Walks back some world units along a path that has segments. */
  void walk(WaypointFollower follower, LinePath path, Affine3 matrix, double distance) {
    points.clear();
    jumps.clear();
    int count = path.segmentCount();
    int segment = Math.min(count - 1, follower.cursor.segment());
    double fraction = follower.cursor.fraction();
    int way = (follower.speed < 0) == follower.cursor.isReturning() ? -1 : 1;
    double left = distance;
    int laps = 0;
    boolean isAcross = false;
    while (true) {
      path.point(path.startOf(segment), start);
      path.point(path.endOf(segment), end);
      if (isAcross && isGap(way > 0 ? start : end)) {
        jumps.set(points.pointCount());
        points.add(way > 0 ? start : end);
      }
      double length =
          matrix.lengthOf(
              (double) end.x - start.x, (double) end.y - start.y, (double) end.z - start.z);
      double room = (way > 0 ? 1 - fraction : fraction) * length;
      if (left < room) {
        points.add(start.lerp(end, (float) (fraction + way * left / length)));
        return;
      }
      points.add(way > 0 ? end : start);
      left -= room;
      boolean isAtEnd = segment == (way > 0 ? count - 1 : 0);
      if (left <= distance * ROUNDING
          || (isAtEnd && (follower.mode == PathMode.ONCE || ++laps > MOST_LAPS))) {
        return;
      }
      if (isAtEnd && follower.mode == PathMode.PINGPONG) {
        way = -way;
      } else {
        segment = (segment + way + count) % count;
      }
      fraction = way > 0 ? 0 : 1;
      isAcross = true;
    }
  }

  private boolean isGap(Vector3 next) {
    int last = points.pointCount() - 1;
    return points.x(last) != next.x || points.y(last) != next.y || points.z(last) != next.z;
  }
}
