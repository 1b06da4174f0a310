package dev.linecraft.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.StepClock;
import dev.linecraft.testing.TestWorld;
import dev.linecraft.waypoint.PathEntry;
import dev.linecraft.waypoint.PathMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteeringTest extends FollowerFixture {
  private boolean hasArrived(int car) {
    return follower(car).cursor.hasArrived();
  }

  @Test
  void itTakesAnArcAndThenATangent() {
    // A turn of radius 10 about (0, 10), and then 20 straight on.
    int car = lines.create().follow(path(10, 30), 10).steer((float) Math.toDegrees(1), 0).id();
    test.run(1);
    assertAt(car, 10 * (float) Math.sin(1), 10 - 10 * (float) Math.cos(1));
    test.run(3);
    assertAt(car, 10, 30);
    assertThat(follower(car).travelled).isCloseTo(5 * Math.PI + 20, within(1e-4));
  }

  @Test
  void anArrivalRadiusAsWideAsTheTurnRoundsARightAngle() {
    int car =
        lines
            .create()
            .follow(path(0, 0, 10, 0, 10, 50), 2)
            .steer((float) Math.toDegrees(1), 2)
            .id();
    test.run(4);
    assertAt(car, 8, 0);
    test.run(10);
    assertThat(test.position(car).x).isCloseTo(10, within(1e-3f));
  }

  @Test
  void anEndInsideTheTurnIsReachedByOneLoop() {
    int car = lines.create().follow(path(0, 0, 10, 0, 10, 1), 10).steer(90, 0).id();
    test.runUntil(() -> hasArrived(car), 1 + 4 + 1);
    assertAt(car, 10, 1);
  }

  @Test
  void itPausesOnThePointAndDrivesAcrossGaps() {
    int gaps = lines.create(LinePath.of2D(0, 0, 5, 0, 5, 1, 40, 1).type(LineType.DISCRETE)).id();
    int car = lines.create().follow(gaps, 10).steer(180, 0).pauseAt(2, 1).id();
    test.runUntil(follower(car).cursor::isWaiting, 5);
    assertAt(car, 5, 1);
    test.runUntil(() -> hasArrived(car), 9);
    assertThat(waypoints(car)).containsExactly(1, 2, 3);
  }

  @Test
  void itSettlesOnADenseLineAndDoesNotWeave() {
    LinePath dense = new LinePath();
    for (int i = 0; i < 3000; i++) {
      dense.add(i * 0.1f, 0);
    }
    int car =
        lines
            .create()
            .at(0, 4)
            .rotation(-90)
            .follow(lines.create(dense).id(), 10)
            .steer(90, 0)
            .id();
    test.run(15);
    for (int step = 0; step < 300; step++) {
      assertThat(test.step().position(car).y).isCloseTo(0, within(0.05f));
    }
  }

  @Test
  void itCatchesAnEndThatMoves() {
    int car = lines.create().at(-20, 5).follow(corner, 10).steer(90, 0).id();
    lines.edit(corner).follow(path(0, 0, 0, 999), 3);
    test.runUntil(() -> hasArrived(car), 20);
    assertThat(test.position(car).dst(test.position(corner).add(10, 10, 0))).isLessThan(3.5f);
  }

  @Test
  void aLoopSmallerThanItsTurnCountsFewLaps() {
    int car =
        lines
            .create()
            .follow(
                lines.create(LinePath.of2D(0, 0, 1, 0, 1, 1).closed(true)).id(), 10, PathMode.LOOP)
            .steer(90, 3)
            .id();
    test.run(20);
    assertThat(test.events(EventType.LAP).size()).isBetween(3, 20);
    assertThat(follower(car).travelled).isCloseTo(200, within(1e-6));
  }

  @Test
  void theTrackDoesNotDependOnTheStepRate() {
    List<Vector3> ends = new ArrayList<>();
    for (int rate : new int[] {3, 60, 200}) {
      try (TestWorld other = new TestWorld(new LinecraftPlugin().stepsPerSecond(rate))) {
        int line =
            other
                .lines()
                .create(LinePath.of3D(0, 0, 0, 20, 0, 5, 21, 2, 5, 5, 25, -9, -20, 0, 0))
                .id();
        int car = other.lines().create().follow(line, 10, PathMode.LOOP).steer(120, 1).id();
        ends.add(other.run(20).position(car));
      }
    }
    assertThat(ends).allSatisfy(end -> assertThat(end.dst(ends.get(0))).isLessThan(1e-3f));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void itNeverOrbitsSticksOrSlows(int dimensions) {
    Random random = new Random(dimensions);
    for (int round = 0; round < 150; round++) {
      float size = (float) Math.pow(10, 2.5 * random.nextDouble() - 1);
      float turnRate = 45 + 700 * random.nextFloat() * random.nextFloat();
      float reach = random.nextBoolean() ? 0 : size * random.nextFloat() / 3;
      LinePath points = new LinePath();
      for (int i = 2 + random.nextInt(7); i > 0; i--) {
        points.add(
            size * random.nextInt(4),
            size * random.nextInt(4),
            dimensions == 2 ? 0 : size * random.nextInt(4));
      }
      int car =
          lines
              .create()
              .follow(lines.create(points).id(), 20)
              .steer(turnRate, reach)
              .entry(PathEntry.JUMP)
              .id();
      drive(car, points, turnRate);
      assertThat(waypoints(car))
          .isEqualTo(IntStream.range(1, points.pointCount()).boxed().toList());
      assertThat(test.position(car).dst(points.point(points.pointCount() - 1, new Vector3())))
          .isLessThan(reach + 1e-3f);
      test.world().delete(car);
      test.settle().events().clear();
    }
  }

  /**
   * Runs to the end, holding each step to the speed and the turn rate, and each leg to one turn.
   */
  private void drive(int car, LinePath points, float turnRate) {
    double radius = 20 / Math.toRadians(turnRate);
    double stepAngle = Math.toRadians(turnRate) / 60;
    double turned = 0;
    test.settle();
    while (!hasArrived(car)) {
      Vector3 before = test.position(car);
      Vector3 heading = axis(test, car, Vector3.X);
      int events = test.events().size();
      // A hair under a step, since the rounding of so many whole ones would add up to a second step
      // in one frame.
      long steps = test.system(StepClock.class).steps();
      while (test.system(StepClock.class).steps() == steps) {
        test.run(0.999 / 60);
      }
      double turn = 2 * Math.asin(axis(test, car, Vector3.X).dst(heading) / 2);
      turned = test.events().size() > events ? 0 : turned + turn;
      assertThat(turn).isLessThan(stepAngle + 1e-4);
      assertThat(turned).isLessThan(2 * Math.PI);
      assertThat(follower(car).travelled)
          .isLessThan(points.length() + points.pointCount() * 10 * radius + 1);
      if (!hasArrived(car)) {
        assertThat((double) test.position(car).dst(before))
            .isBetween(2 * radius * Math.sin(stepAngle / 2) - 1e-4, 20 / 60.0 + 1e-4);
      }
    }
  }
}
