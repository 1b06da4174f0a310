package dev.linecraft.example;

import com.artemis.World;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.placement.VisibilityMode;
import dev.linecraft.shape.Shapes;
import dev.linecraft.testing.TestWorld;
import dev.linecraft.visibility.AutoDrawSystem;
import dev.linecraft.visibility.BrightnessSystem;
import java.util.Set;

/** The samples of the manual's pages on visibility and on testing. */
final class VisibilitySamples {
  private VisibilitySamples() {}

  static void culling(World world, Lines lines, Set<Integer> awake) {
    lines.create(Shapes.cube(2)).at(0, 0, -300).visibility(VisibilityMode.STATIC);
    world.getSystem(Events.class).on(EventType.VIEW_ENTER, event -> awake.add(event.entity()));
  }

  static void fog(World world, Lines lines, LinePath road) {
    world.getSystem(BrightnessSystem.class).settings().range(50, 400).color(Color.NAVY);
    lines.create(Shapes.cube(2)).at(0, 0, -300).fog();
    lines.create(road).smoothFog();
  }

  static void stopping(World world, Lines lines, int chart) {
    AutoDrawSystem auto = world.getSystem(AutoDrawSystem.class);
    auto.stop(chart);
    lines.line(chart).add(10, 4); // not shown yet
    auto.draw(chart); // shown
  }

  static boolean arrives() {
    try (TestWorld test = new TestWorld()) {
      int track = test.lines().create(LinePath.of2D(0, 0, 10, 0)).id();
      int car = test.lines().create().follow(track, 5).id();
      test.run(2);
      return test.position(car).x == 10 && test.events(EventType.ARRIVED, car).size() == 1;
    }
  }
}
