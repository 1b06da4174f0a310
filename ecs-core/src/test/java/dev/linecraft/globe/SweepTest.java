package dev.linecraft.globe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.utils.FloatArray;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SweepTest {

  @Test
  void crossingsAgreeWithFineSampling() {
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      LatLon a = Places.anywhere(random);
      LatLon b = Places.anywhere(random);
      LatLon center = Places.anywhere(random);
      double radius = random.nextDouble(5, 175);
      FloatArray found = new FloatArray();
      boolean inside = a.angleTo(center) <= radius;
      new Sweep()
          .to(a.latitude(), a.longitude())
          .to(b.latitude(), b.longitude())
          .crossings(new Disc().set(center, radius), inside, found);
      int seen = 0;
      for (int k = 1; k <= 400; k++) {
        if ((a.towards(b, k / 400.0).angleTo(center) <= radius) != inside) {
          inside = !inside;
          assertThat(found.get(seen++)).isCloseTo(k / 400f, within(0.003f));
        }
      }
      assertThat(found.size).isEqualTo(seen);
    }
  }

  private static float[] crossings(Sweep leg, LatLon center, double degrees, boolean wasInside) {
    FloatArray found = new FloatArray();
    leg.crossings(new Disc().set(center, degrees), wasInside, found);
    return found.toArray();
  }

  @Test
  void aLegToTheAntipodeGoesOverTheNorthPole() {
    Sweep leg = new Sweep().to(0, 0).to(0, 180);
    assertThat(crossings(leg, new LatLon(90, 0), 45, false))
        .containsExactly(new float[] {0.25f, 0.75f}, within(1e-6f));
    assertThat(crossings(leg, new LatLon(-90, 0), 45, false)).isEmpty();
  }

  @Test
  void aJumpPassesNothingButCanLandInside() {
    Sweep leg = new Sweep().to(0, 0).to(0, 90).jump();
    assertThat(crossings(leg, new LatLon(0, 45), 10, false)).isEmpty();
    assertThat(crossings(leg, new LatLon(0, 85), 10, false)).containsExactly(0);
  }

  @Test
  void aDiscThatHasComeOverThePointIsEnteredAtOnce() {
    assertThat(crossings(new Sweep().to(0, 0).to(0, 40), new LatLon(0, 0), 10, false))
        .containsExactly(new float[] {0, 0.25f}, within(1e-6f));
  }
}
