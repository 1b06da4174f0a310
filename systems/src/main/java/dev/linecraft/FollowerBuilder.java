package dev.linecraft;

import static java.util.Objects.requireNonNull;

import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.PathMode;
import dev.linecraft.internal.Require;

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
    WaypointFollower follower = lines().obtain(id(), WaypointFollower.class);
    follower.path = path;
    follower.speed = speed;
    follower.mode = mode;
    lines().transform(id());
    return builder();
  }
}
