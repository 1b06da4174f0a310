package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.RigidBody;
import org.junit.jupiter.api.Test;

class ConstantForceTest extends PhysicsFixture {

  @Test
  void itGivesTheSameSpeedAndSpinAtAnyFrameRate() {
    for (int rate : new int[] {30, 60, 240}) {
      use(new LinecraftPlugin().unitsPerMeter(50).physics(Vector2.Zero));
      int plate = plate(100, 50, 3).body().id();
      // 6 kg, and 6 * (100² + 50²) / 12 = 6,250 about its centre.
      rigid(plate).constantForce(600, -60).constantTorque(6250);
      test.run(1, rate);
      assertThat(velocity(plate).dst(100, -10)).as("%d fps", rate).isLessThan(0.01f);
      assertThat(rigid(plate).angularVelocity()).isCloseTo(57.296f, within(0.01f));
      rigid(plate).constantForce(0, 0);
      test.run(1, rate);
      assertThat(velocity(plate).dst(100, -10)).isLessThan(0.01f);
    }
  }

  @Test
  void itWakesABodyAndGoesOnAfterASave() {
    weightless();
    int plate = plate(2, 1, 1).body().name("plate").id();
    test.run(1);
    assertThat(body(plate).isAwake()).isFalse();
    rigid(plate).constantForce(4, 0).constantTorque(5 / 6f);
    test.run(1);
    plate = reload(new LinecraftPlugin().physics(Vector2.Zero)).entity("plate");
    test.run(1);
    assertThat(velocity(plate).x).isCloseTo(4, within(1e-3f));
    assertThat(body(plate).getAngularVelocity()).isCloseTo(2, within(1e-3f));
  }

  @Test
  void aNanIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new RigidBody().constantForce(Float.NaN, 0))
        .withMessageContaining("constant force");
  }
}
