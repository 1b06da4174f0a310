package dev.linecraft.lifecycle;

import com.artemis.BaseSystem;
import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Tween;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.globe.system.GlobePlugin;
import dev.linecraft.loop.Event;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.planet.system.PlanetPlugin;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.surface.system.SurfacePlugin;
import dev.linecraft.survey.system.SurveyPlugin;
import dev.linecraft.terrain.system.TerrainPlugin;
import dev.linecraft.testing.TestWorld;
import dev.linecraft.waypoint.PathMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A world in which a ball bounces on a floor, with a follower and a tween beside it. */
final class Playground implements AutoCloseable {
  final TestWorld test;
  final World world;
  final Lines lines;
  final PhysicsSystem physics;
  final int floor;
  final int ball;
  final int rider;
  final int slider;

  Playground(BaseSystem... systems) {
    test =
        new TestWorld(
            new WorldConfigurationBuilder()
                .with(
                    new LinecraftPlugin().physics(new Vector2(0, -10)),
                    new GlobePlugin(),
                    new SurfacePlugin(),
                    new TerrainPlugin(),
                    new PlanetPlugin(),
                    new SurveyPlugin())
                .with(systems));
    world = test.world();
    lines = test.lines();
    physics = test.system(PhysicsSystem.class);
    floor =
        lines
            .create(LinePath.of2D(-5, 0, 0, 0, 5, 0))
            .width(0.2f)
            .unit(WidthUnit.WORLD)
            .restitution(0.6f)
            .id();
    ball = lines.create().at(1, 1).ball(0.5f).id();
    rider = lines.create().follow(floor, 20, PathMode.PINGPONG).faceAlong().id();
    slider = lines.create().tween(Tween.moveBy(3, 0).seconds(0.9f)).id();
    lines.create().trail(ball, 0.3f);
    lines.create().lifetime(0.2f);
  }

  /** Runs a second, and returns what its frames threw. */
  List<Throwable> run() {
    List<Throwable> thrown = new ArrayList<>();
    for (int frame = 0; frame < 30; frame++) {
      world.setDelta(1 / 30f);
      try {
        world.process();
      } catch (Throwable failure) {
        thrown.add(failure);
      }
    }
    return thrown;
  }

  /** The events so far, where things are, and the id that comes next. */
  List<String> outcome() {
    List<String> outcome = new ArrayList<>(test.events().stream().map(Event::toString).toList());
    for (int entity : new int[] {ball, rider, slider}) {
      outcome.add(test.position(entity).toString());
    }
    outcome.add(Arrays.toString(lines.line(slider + 1).toArray(2)));
    outcome.add("next " + lines.create().id());
    return outcome;
  }

  @Override
  public void close() {
    test.close();
  }
}
