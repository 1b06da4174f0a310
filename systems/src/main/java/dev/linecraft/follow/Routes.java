package dev.linecraft.follow;

import com.artemis.ComponentMapper;
import com.artemis.World;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.physics.ColliderSystem;
import dev.linecraft.physics.Obstacle;
import dev.linecraft.route.RouteMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Finds the shortest way round the solid colliders of a world with physics, as they are now. */
public final class Routes {
  private Routes() {}

  /**
   * A new line to follow from one point to another, or null if there is no route. For several
   * routes, keep a {@link #map}.
   *
   * @param clearance the world units to keep from each collider
   */
  public static @Nullable LinePath between(World world, Vector2 from, Vector2 to, float clearance) {
    return map(world, clearance).route(from, to);
  }

  /**
   * A map of the colliders, without those of dynamic bodies and followers, which will not stay
   * where they are.
   */
  public static RouteMap map(World world, float clearance) {
    ComponentMapper<WaypointFollower> followers = world.getMapper(WaypointFollower.class);
    return map(
        world,
        clearance,
        obstacle -> obstacle.kind() != BodyKind.DYNAMIC && !followers.has(obstacle.entity()));
  }

  /** A map of the colliders that pass a test. */
  public static RouteMap map(World world, float clearance, Predicate<Obstacle> isInTheWay) {
    ColliderSystem colliders = world.getSystem(ColliderSystem.class);
    if (colliders == null) {
      throw new IllegalStateException(
          "the world has no colliders to go round; add physics(...) to its LinecraftPlugin");
    }
    List<Geometry> areas = new ArrayList<>();
    for (Obstacle obstacle : colliders.obstacles()) {
      if (isInTheWay.test(obstacle)) {
        areas.add(obstacle.area());
      }
    }
    return new RouteMap(areas, clearance);
  }
}
