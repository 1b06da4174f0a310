package dev.linecraft.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.testing.TestWorld;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FacingTest extends FollowerFixture {
  @ParameterizedTest
  @CsvSource({"5,60", "20,7", "60,144", "240,30"})
  void aCornerIsTurnedExponentiallyAtAnyRate(int steps, int frames) {
    try (TestWorld other = new TestWorld(new LinecraftPlugin().stepsPerSecond(steps))) {
      int line = other.lines().create(LinePath.of2D(0, 0, 7.3f, 0, 7.3f, 50)).id();
      int car = other.lines().create().follow(line, 10).faceAlong(new Facing().damping(0.25f)).id();
      assertThat(angle(other.run(1, frames), car))
          .isCloseTo(90 * (1 - Math.exp(-0.27 / 0.25)), within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 60, 240})
  void anEvenTurnIsTrailedAsItsEquationSays(int steps) {
    try (TestWorld other = new TestWorld(new LinecraftPlugin().stepsPerSecond(steps))) {
      int line = other.lines().create(LinePath.of2D(-500, 100)).id();
      int car =
          other
              .lines()
              .create()
              .follow(line, 10)
              .steer(100, 0)
              .faceAlong(new Facing().damping(0.25f))
              .id();
      assertThat(angle(other.run(1), car))
          .isCloseTo(100 * (1 - 0.25 * (1 - Math.exp(-4))), within(0.01));
    }
  }

  @Test
  void itFacesTheWayItGoesInTheWorldUnderAParentAndInReverse() {
    lines.transform(corner).rotation(30);
    int car =
        lines
            .create()
            .parent(lines.create().rotation(77).scale(3).id())
            .follow(corner, -1)
            .faceAlong()
            .id();
    assertThat(angle(test.run(1), car)).isCloseTo(-60, within(0.01));
  }

  @Test
  void turningRoundKeepsItUpright() {
    int car =
        lines
            .create()
            .follow(corner, 20, PathMode.PINGPONG)
            .faceAlong(new Facing().damping(0.1f))
            .id();
    for (int step = 0; step < 200; step++) {
      assertThat(axis(test.step(), car, Vector3.Z).z).isCloseTo(1, within(1e-5f));
    }
  }

  @Test
  void aFixedUpHoldsOnASlopeAndStraightUp() {
    int hill = lines.create(LinePath.of3D(0, 0, 0, 0, 3, 4, 0, 13, 4)).id();
    int car = lines.create().follow(hill, 4).faceAlong(new Facing().up(Vector3.Y)).id();
    assertThat(axis(test.run(1), car, Vector3.Z).dst(0, 0.8f, -0.6f)).isLessThan(1e-5f);
    assertThat(axis(test.run(1), car, Vector3.Z).dst(0, 0, -1)).isLessThan(1e-5f);
  }

  @Test
  void upsAreBlendedAlongASegment() {
    int car =
        lines
            .create()
            .follow(corner, 5)
            .faceAlong(new Facing().ups(PointList.of3D(0, 0, 1, 0, 1, 0, 1, 0, 0)))
            .id();
    assertThat(axis(test.run(1), car, Vector3.Z).dst(new Vector3(0, 1, 1).nor())).isLessThan(1e-5f);
  }
}
