package dev.linecraft.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.StepClock;
import dev.linecraft.testing.TestWorld;
import dev.linecraft.waypoint.PathEntry;
import dev.linecraft.waypoint.PathMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RidingTest extends FollowerFixture {

  @ParameterizedTest
  @ValueSource(ints = {7, 30, 60, 144})
  void tenMinutesOnALoopAreExactAtAnyFrameRate(int fps) {
    int square = lines.create(LinePath.of2D(0, 0, 1750, 0, 1750, 1750, 0, 1750).closed(true)).id();
    int car = lines.create().follow(square, 60, PathMode.LOOP).id();
    test.run(600, fps);
    assertThat(test.system(StepClock.class).steps()).isEqualTo(36_000);
    assertAt(car, 36_000 % 7000, 0);
  }

  @Test
  void noEventIsSkippedWhenOneStepPassesSeveral() {
    int car = lines.create().follow(corner, 31 * 60, PathMode.LOOP).id();
    test.step();
    follower(car).mode = PathMode.ONCE;
    test.run(1);
    assertThat(
            test.events().stream()
                .filter(event -> event.entity() == car)
                .map(event -> event.type() + " " + event.index()))
        .containsExactly(
            "WAYPOINT 1", "WAYPOINT 2", "LAP -1", "WAYPOINT 1", "WAYPOINT 2", "ARRIVED -1");
    assertThat(follower(car).travelled).isCloseTo(40, within(1e-6));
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
    test.run(1);
    assertAt(car, 120, 6);
  }

  @Test
  void anOffsetIsInWorldUnitsFromTheEndThatItStartsAt() {
    lines.transform(corner).scale(2);
    int car = lines.create().follow(corner, -2, PathMode.PINGPONG).startAt(43).id();
    test.run(1);
    assertAt(car, 5, 0);
  }

  @Test
  void aNewFollowerShowsAtItsStartBeforeAnyStep() {
    int car = lines.create().follow(corner, 1).startAt(10).faceAlong().id();
    test.settle();
    assertAt(car, 10, 0);
    assertThat(angle(test, car)).isCloseTo(90, within(1e-3));
    test.run(1);
    assertThat(waypoints(car)).isEmpty();
  }

  @Test
  void reversingTurnsRoundOnTheSpotAndArrivesAtTheStart() {
    int car = lines.create().follow(corner, 12).id();
    test.run(1);
    follower(car).speed = -6;
    test.run(1);
    assertAt(car, 6, 0);
    test.run(2);
    assertThat(waypoints(car)).containsExactly(1, 1, 0);
    assertThat(test.events(EventType.ARRIVED)).hasSize(1);
    assertThat(follower(car).travelled).isCloseTo(24, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 60})
  void aPauseTakesExactlyItsTimeAtAnyStepRate(int rate) {
    try (TestWorld other = new TestWorld(new LinecraftPlugin().stepsPerSecond(rate))) {
      int line = other.lines().create(LinePath.of2D(0, 0, 1, 0, 2, 0, 99, 0)).id();
      int car = other.lines().create().follow(line, 8).pause(0.33f).pauseAt(2, 1.21f).id();
      assertThat(other.run(1).position(car).x).isEqualTo(2);
      assertThat(other.run(1).position(car).x).isCloseTo(8 * (2 - 0.33f - 1.21f), within(1e-4f));
    }
  }

  @Test
  void itCanTravelToItsStart() {
    int car = lines.create().at(-3, -4).follow(corner, 5).entry(PathEntry.TRAVEL).id();
    test.run(0.5);
    assertAt(car, -1.5f, -2);
    test.run(1.5);
    assertAt(car, 5, 0);
    assertThat(waypoints(car)).containsExactly(0);
  }

  @Test
  void aDrawRangeDoesNotLimitIt() {
    lines.line(corner).drawRange(1, 2);
    int car = lines.create().follow(corner, 4).id();
    test.run(1);
    assertAt(car, 4, 0);
  }

  @Test
  void resettingTheCursorStartsAgain() {
    int car = lines.create().follow(corner, 4).id();
    test.run(1);
    follower(car).cursor.reset();
    test.run(0.5);
    assertAt(car, 2, 0);
  }

  @ParameterizedTest
  @EnumSource(PathMode.class)
  @Timeout(20)
  void noPathAndNoSpeedHangsAStep(PathMode mode) {
    int stuck = lines.create().follow(path(3, 4, 3, 4, 3, 4), 5, mode).id();
    int alone = lines.create().follow(path(6, 7), 5, mode).id();
    lines.create().follow(path(), 5, mode);
    lines.create().follow(corner, 1e30f, mode);
    lines.create().follow(corner, 1e9f, mode).pause(1e-9f);
    lines.create().follow(corner, 1e30f, mode).steer(90, 0);
    lines.create().follow(corner, 1e9f, mode).steer(1e30f, 0);
    lines.create().follow(path(1, 1, 1, 1), 5, mode).steer(90, 9);
    test.run(0.1);
    assertAt(stuck, 3, 4);
    assertAt(alone, 6, 7);
  }

  @Test
  void badValuesAreRefusedAndChangeNothing() {
    LineBuilder car = lines.create().follow(corner, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> car.steer(90, -1))
        .withMessageContaining("arrival radius is -1.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> car.pause(Float.NaN))
        .withMessageContaining("pause is NaN");
    assertThat(follower(car.id()).turnRate).isZero();
  }
}
