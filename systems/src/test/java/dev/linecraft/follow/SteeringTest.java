package dev.linecraft.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.loop.EventType;
import dev.linecraft.waypoint.PathEntry;
import dev.linecraft.waypoint.PathMode;
import org.junit.jupiter.api.Test;

class SteeringTest extends FollowerFixture {
  private boolean hasArrived(int car) {
    return follower(car).cursor.hasArrived();
  }

  @Test
  void itSetsOutFromWhereItStandsAndTheWayThatItFaces() {
    // A turn of radius 10 about (10, 40).
    int car =
        lines
            .create()
            .at(0, 40)
            .rotation(-90)
            .follow(path(90, 30), 10)
            .steer((float) Math.toDegrees(1), 0)
            .id();
    test.run(1);
    assertAt(car, 10 - 10 * (float) Math.cos(1), 40 - 10 * (float) Math.sin(1));
    assertThat(angle(test, car)).isCloseTo(Math.toDegrees(1) - 90, within(0.01));
  }

  @Test
  void itCanBePutAtItsStartFacingAlongThePath() {
    int car = lines.create().follow(path(5, 5, 5, 50), 10).steer(90, 0).entry(PathEntry.JUMP).id();
    test.run(1);
    assertAt(car, 5, 15);
    assertThat(waypoints(car)).isEmpty();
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
  void itPausesOnThePointAndDrivesAcrossGaps() {
    int gaps = lines.create(LinePath.of2D(0, 0, 5, 0, 5, 1, 40, 1).type(LineType.DISCRETE)).id();
    int car = lines.create().follow(gaps, 10).steer(180, 0).pauseAt(2, 1).id();
    test.runUntil(follower(car).cursor::isWaiting, 5);
    assertAt(car, 5, 1);
    test.runUntil(() -> hasArrived(car), 9);
    assertThat(waypoints(car)).containsExactly(1, 2, 3);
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
}
