package dev.linecraft.waypoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttitudeTest {
  private final Attitude attitude = new Attitude();

  private Vector3 axis(Vector3 own) {
    return attitude.get(new Quaternion()).transform(own.cpy());
  }

  private double degrees() {
    return Math.toDegrees(Math.atan2(axis(Vector3.X).y, axis(Vector3.X).x));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 240})
  void whatIsLeftOfASuddenTurnDecaysExponentially(int steps) {
    attitude.follow(Vector3.Y, Vector3.Z, 0, 0.5);
    assertThat(degrees()).isZero();
    for (int i = 0; i < steps; i++) {
      attitude.follow(Vector3.Y, Vector3.Z, 1.0 / steps, 0.5);
    }
    assertThat(degrees()).isCloseTo(90 * (1 - Math.exp(-2)), within(0.01));
  }

  @Test
  void withNoDampingItFacesForwardAndLeansTowardsUp() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Vector3 forward =
          new Vector3(random.nextFloat(-9, 9), random.nextFloat(-9, 9), random.nextFloat(-9, 9));
      attitude.follow(forward, Vector3.Y, 0, 0);
      Vector3 upright = Vector3.Y.cpy().mulAdd(forward, -forward.y / forward.len2()).nor();
      assertThat(axis(Vector3.X).dst(forward.nor())).isLessThan(1e-5f);
      assertThat(axis(Vector3.Z).dst(upright)).isLessThan(1e-5f);
    }
  }

  @Test
  void goingStraightUpOrNowhereItDoesNotRoll() {
    attitude.follow(Vector3.Y, Vector3.Z, 0, 0);
    attitude.follow(Vector3.Z, Vector3.Z, 0, 0);
    attitude.follow(Vector3.Zero, Vector3.Z, 0, 0);
    assertThat(axis(Vector3.X).dst(0, 0, 1)).isLessThan(1e-5f);
    assertThat(axis(Vector3.Y).dst(-1, 0, 0)).isLessThan(1e-5f);
  }
}
