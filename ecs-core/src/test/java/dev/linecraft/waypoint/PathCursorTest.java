package dev.linecraft.waypoint;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathCursorTest {
  private final LinePath corner = Traveller.corner();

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
    Traveller car = new Traveller(corner, speed, mode);
    car.run(1);
    car.assertAt(x, y);
  }

  @ParameterizedTest
  @CsvSource({
    "ONCE,2,12,10,4",
    "ONCE,2,99,10,10",
    "ONCE,2,-5,2,0",
    "LOOP,2,-5,10,7",
    "LOOP,2,43,5,0",
    "PINGPONG,2,23,10,5",
    "ONCE,-2,12,6,0",
    "PINGPONG,-2,23,5,0"
  })
  void anOffsetIsMeasuredTheWayThatItGoes(
      PathMode mode, float speed, float offset, float x, float y) {
    new Traveller(corner, speed, mode).startAt(offset).run(1).assertAt(x, y);
    Traveller halved = new Traveller(LinePath.of2D(0, 0, 20, 0, 20, 20), speed, mode);
    halved.matrix = new Affine3().setLinear(new Quaternion(), new Vector3(0.5f, 0.5f, 0.5f));
    halved.startAt(offset).run(1).assertAt(x, y);
  }

  @Test
  void aPauseAtTheEndOfAnOpenLoopComesBeforeTheJump() {
    Traveller car = new Traveller(corner, 20, PathMode.LOOP);
    car.pauses.put(2, 1.0);
    car.run(1.5);
    car.assertAt(10, 10);
    car.run(0.75);
    car.assertAt(5, 0);
    assertThat(car.laps).isEqualTo(1);
  }

  @Test
  void theEndIsToldOfOnce() {
    Traveller car = new Traveller(corner, 50).run(2);
    assertThat(car.waypoints).containsExactly(1, 2);
    assertThat(car.arrivals).isEqualTo(1);
    assertThat(car.travelled).isCloseTo(20, within(1e-6));
  }

  @Test
  void aTripThereAndBackIsOneLap() {
    Traveller car = new Traveller(corner, 45, PathMode.PINGPONG).run(0.5);
    assertThat(car.cursor.isReturning()).isTrue();
    assertThat(car.cursor.direction(new Vector3()).nor().dst(0, -1, 0)).isZero();
    assertThat(car.laps).isZero();
    assertThat(car.run(0.5).waypoints).containsExactly(1, 2, 1, 0);
    assertThat(car.laps).isEqualTo(1);
  }

  @Test
  void aGapBetweenDiscreteSegmentsIsJumpedAndHasNoLength() {
    Traveller car =
        new Traveller(LinePath.of2D(0, 0, 4, 0, 50, 7, 50, 20).type(LineType.DISCRETE), 6);
    car.stepsPerSecond = 1;
    car.step().assertAt(50, 9);
    assertThat(car.cursor.hasJumped()).isTrue();
    assertThat(car.cursor.advance(car, 6, 1)).isCloseTo(6, within(1e-9));
    assertThat(car.cursor.hasJumped()).isFalse();
  }

  @Test
  void aRestoredCursorGoesOnThroughTheRestOfItsPause() {
    Traveller saved = new Traveller(corner, 20, PathMode.PINGPONG);
    saved.pauses.put(2, 1.0);
    Traveller loaded = new Traveller(corner, 20, PathMode.PINGPONG);
    loaded.cursor.restore(requireNonNull(saved.run(1.5).cursor.state()));
    loaded.cursor.attach(corner);
    loaded.run(0.75).assertAt(10, 5);
    assertThat(loaded.waypoints).isEmpty();
  }
}
