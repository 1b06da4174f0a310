package dev.linecraft.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PathMode;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.StepClock;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RidingTest {
  private final World world =
      new World(new WorldConfigurationBuilder().with(new LinecraftPlugin()).build());
  private final Lines lines = world.getSystem(Lines.class);
  private final StepClock clock = world.getSystem(StepClock.class);
  private final int corner = lines.create(LinePath.of2D(0, 0, 10, 0, 10, 10)).id();

  private void assertAt(int entity, float x, float y) {
    Vector3 position = lines.transform(entity).getWorldPosition(new Vector3());
    assertThat(position.dst(x, y, 0))
        .as("distance of %s from (%s, %s)", position, x, y)
        .isLessThan(1e-3f);
  }

  @ParameterizedTest
  @CsvSource({
    "ONCE,15,10,5",
    "ONCE,99,10,10",
    "LOOP,23,3,0",
    "PINGPONG,23,10,7",
    "PINGPONG,44,4,0",
    "ONCE,-3,10,7",
    "LOOP,-23,10,7",
    "LOOP,6003,3,0"
  })
  void aSecondCoversTheSpeed(PathMode mode, float speed, float x, float y) {
    int car = lines.create().follow(corner, speed, mode).id();
    clock.run(1, 60);
    assertAt(car, x, y);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 30, 60, 144})
  void tenMinutesOnALoopAreExactAtAnyFrameRate(int fps) {
    int square = lines.create(LinePath.of2D(0, 0, 1750, 0, 1750, 1750, 0, 1750).closed(true)).id();
    int car = lines.create().follow(square, 60, PathMode.LOOP).id();
    clock.run(600, fps);
    assertThat(clock.steps()).isEqualTo(36_000);
    assertAt(car, 36_000 % 7000, 0);
  }

  @Test
  void noEventIsSkippedWhenOneStepPassesSeveral() {
    List<String> events = new ArrayList<>();
    world.getSystem(Events.class).onAny(event -> events.add(event.type() + " " + event.index()));
    int car = lines.create().follow(corner, 31 * 60, PathMode.LOOP).id();
    clock.run(1 / 60.0, 60);
    lines.get(car, WaypointFollower.class).mode = PathMode.ONCE;
    clock.run(1, 60);
    assertThat(events)
        .containsExactly(
            "WAYPOINT 1", "WAYPOINT 2", "LAP -1", "WAYPOINT 1", "WAYPOINT 2", "ARRIVED -1");
    assertThat(lines.get(car, WaypointFollower.class).travelled).isCloseTo(40, within(1e-6));
  }

  @Test
  void speedIsInWorldUnitsUnderAnyTransformOrParent() {
    lines.transform(corner).scale(2, 3, 1).position(100, 0);
    int car =
        lines
            .create()
            .parent(lines.create().at(5, 5).rotation(30).scale(4).id())
            .follow(corner, 26)
            .id();
    clock.run(1, 60);
    assertAt(car, 120, 6);
  }

  @Test
  void aDeletedPathsIdNeverComesToMeanAnother() {
    int car = lines.create().follow(corner, 4).id();
    clock.run(1, 60);
    world.delete(corner);
    clock.run(0, 60);
    assertThat(lines.create(LinePath.of2D(50, 50, 90, 90)).id()).isEqualTo(corner);
    clock.run(1, 60);
    assertAt(car, 4, 0);
  }

  @ParameterizedTest
  @EnumSource(PathMode.class)
  @Timeout(20)
  void noPathAndNoSpeedHangsAStep(PathMode mode) {
    int stuck =
        lines.create().follow(lines.create(LinePath.of2D(3, 4, 3, 4, 3, 4)).id(), 5, mode).id();
    int alone = lines.create().follow(lines.create(LinePath.of2D(6, 7)).id(), 5, mode).id();
    lines.create().follow(lines.create(new LinePath()).id(), 5, mode);
    lines.create().follow(corner, 1e30f, mode);
    clock.run(0.1, 60);
    assertAt(stuck, 3, 4);
    assertAt(alone, 6, 7);
  }
}
