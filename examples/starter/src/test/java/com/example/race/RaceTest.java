package com.example.race;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.testing.TestWorld;
import org.junit.jupiter.api.Test;

class RaceTest {
  @Test
  void halfALapTakesTheCarAcrossTheTrack() {
    try (TestWorld test = new TestWorld()) {
      int car = Race.start(test.lines());
      Vector3 start = test.settle().position(car);
      test.run(Math.PI * 140 / Race.SPEED);
      assertEquals(280, test.position(car).dst(start), 0.5);
    }
  }
}
