package dev.linecraft.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.testing.TestWorld;
import org.junit.jupiter.api.Test;

class SpinningTest {
  @Test
  void aQuarterTurnASecondCarriesAChildFromTheXAxisToTheYAxis() {
    try (TestWorld test = new TestWorld(new Spinning.SpinSystem())) {
      int hub = test.lines().create().at(0, 0).id();
      int rim = test.lines().create().parent(hub).at(10, 0).id();
      test.lines().obtain(hub, Spinning.Spin.class);
      test.run(1, 24);
      assertThat(test.position(rim).dst(0, 10, 0)).isLessThan(1e-3f);
    }
  }
}
