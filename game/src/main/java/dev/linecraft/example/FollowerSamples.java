package dev.linecraft.example;

import com.artemis.World;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.Lines;
import dev.linecraft.follow.Routes;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathMode;

/** The samples of the manual's page on followers. */
final class FollowerSamples {
  private FollowerSamples() {}

  static void ride(Lines lines, LinePath shape, int track) {
    lines
        .create(shape)
        .follow(track, 120, PathMode.LOOP)
        .startAt(-40)
        .pauseAt(3, 1.5f)
        .faceAlong(new Facing().damping(0.1f));
  }

  static void steer(Lines lines, LinePath shape, int track) {
    lines.create(shape).at(0, -3).body().follow(track, 12, PathMode.LOOP).steer(180, 2);
  }

  static void route(World world, Lines lines, int unit, Vector2 from, Vector2 to) {
    LinePath route = Routes.between(world, from, to, 0.5f);
    if (route != null) {
      lines.edit(unit).follow(lines.create(route).id(), 4);
    }
  }
}
