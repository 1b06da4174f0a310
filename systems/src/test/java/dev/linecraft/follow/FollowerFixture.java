package dev.linecraft.follow;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.testing.TestWorld;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A world with one corner to follow, and what the tests of followers ask of it. */
abstract class FollowerFixture {
  final TestWorld test;
  final Lines lines;
  final int corner;

  FollowerFixture() {
    this(new LinecraftPlugin());
  }

  FollowerFixture(LinecraftPlugin plugin) {
    test = new TestWorld(plugin);
    lines = test.lines();
    corner = path(0, 0, 10, 0, 10, 10);
  }

  @AfterEach
  void close() {
    test.close();
  }

  final int path(float... xy) {
    return lines.create(LinePath.of2D(xy)).id();
  }

  final WaypointFollower follower(int entity) {
    return lines.get(entity, WaypointFollower.class);
  }

  final void assertAt(int entity, float x, float y) {
    Vector3 position = test.position(entity);
    assertThat(position.dst(x, y, 0))
        .as("distance of %s from (%s, %s)", position, x, y)
        .isLessThan(1e-3f);
  }

  final List<Integer> waypoints(int entity) {
    return test.events(EventType.WAYPOINT, entity).stream().map(Event::index).toList();
  }

  static Vector3 axis(TestWorld world, int entity, Vector3 axis) {
    return world.lines().transform(entity).worldMatrix().applyToDirection(axis.cpy()).nor();
  }

  static double angle(TestWorld world, int entity) {
    Vector3 x = axis(world, entity, Vector3.X);
    return Math.toDegrees(Math.atan2(x.y, x.x));
  }
}
