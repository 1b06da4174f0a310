package dev.linecraft;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.utils.IntFloatMap;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.internal.Require;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathEntry;
import dev.linecraft.waypoint.PathMode;

/** The calls of {@link LineBuilder} for followers. */
public interface FollowerBuilder extends EntityBuilder {
  /** Rides another entity's line to its end, at world units a second. */
  default LineBuilder follow(int path, float speed) {
    return follow(path, speed, PathMode.ONCE);
  }

  /** Rides another entity's line at world units a second. */
  default LineBuilder follow(int path, float speed, PathMode mode) {
    Require.finite("speed", speed);
    requireNonNull(mode, "mode");
    lines().line(path);
    if (path == id()) {
      throw new IllegalArgumentException(
          "entity " + path + " cannot follow its own line, which moves with it");
    }
    WaypointFollower follower = obtainFollower();
    follower.path = path;
    follower.speed = speed;
    follower.mode = mode;
    lines().transform(id());
    return builder();
  }

  /** Makes its follower start some world units along the path. */
  default LineBuilder startAt(float offset) {
    Require.finite("the offset", offset);
    obtainFollower().offset = offset;
    return builder();
  }

  /** Makes its follower wait for some seconds at every point. */
  default LineBuilder pause(float seconds) {
    Require.atLeast("the pause", seconds, 0);
    obtainFollower().pause = seconds;
    return builder();
  }

  /** Makes its follower wait for some seconds at the point with an index. */
  default LineBuilder pauseAt(int point, float seconds) {
    Require.atLeast("the point", point, 0);
    Require.atLeast("the pause", seconds, 0);
    WaypointFollower follower = obtainFollower();
    if (follower.pauses == null) {
      follower.pauses = new IntFloatMap(4);
    }
    follower.pauses.put(point, seconds);
    return builder();
  }

  /** Makes its follower point its x axis the way it goes. */
  default LineBuilder faceAlong() {
    return faceAlong(new Facing());
  }

  /** Like {@link #faceAlong()}, with a damping or an up. The object is kept. */
  default LineBuilder faceAlong(Facing facing) {
    requireNonNull(facing, "facing");
    obtainFollower().facing = facing;
    return builder();
  }

  /**
   * Makes its follower drive from where it is, point to point, facing the way it goes.
   *
   * @param turnRate degrees a second
   * @param arrivalRadius the world units from a point at which it counts as reached
   */
  default LineBuilder steer(float turnRate, float arrivalRadius) {
    Require.positive("the turn rate", turnRate);
    Require.atLeast("the arrival radius", arrivalRadius, 0);
    WaypointFollower follower = obtainFollower();
    follower.turnRate = turnRate;
    follower.arrivalRadius = arrivalRadius;
    follower.entry = PathEntry.TRAVEL;
    return follower.facing == null ? faceAlong() : builder();
  }

  /** Sets how its follower gets to the start. Call it after {@link #steer}, which sets it too. */
  default LineBuilder entry(PathEntry entry) {
    requireNonNull(entry, "entry");
    obtainFollower().entry = entry;
    return builder();
  }

  private WaypointFollower obtainFollower() {
    return lines().obtain(id(), WaypointFollower.class);
  }
}
