package dev.linecraft.globe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobeShapesTest {

  @Test
  void aGraticuleIsAsLongAsItsCircles() {
    assertThat((double) GlobeShapes.graticule(1, 30).length())
        .isCloseTo(12 * Math.PI + 2 * Math.PI * (2 + Math.sqrt(3)), within(0.01));
  }

  @Test
  void aRouteLiesOnItsGreatCircleInStepsOfADegreeAtMost() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      LatLon from = Places.anywhere(random);
      LatLon to = Places.anywhere(random);
      LinePath route = GlobeShapes.route(10, from, to, 0);
      assertThat((double) route.length()).isCloseTo(from.distanceTo(to, 10), within(1e-3));
      for (int i = 0; i < route.segmentCount(); i++) {
        assertThat(route.point(i, new Vector3()).len()).isCloseTo(10, within(1e-5f));
        assertThat(route.segmentLength(i)).isLessThan(Math.toRadians(10));
      }
    }
  }

  @Test
  void anArchIsHighestInItsMiddleAndEndsOnTheSphere() {
    LinePath arch = GlobeShapes.route(10, new LatLon(0, -45), new LatLon(0, 45), 3);
    float side = (float) Math.sqrt(50);
    assertThat(arch.point(0, new Vector3()).dst(-side, 0, side)).isLessThan(1e-5f);
    assertThat(arch.point(arch.pointCount() / 2, new Vector3()).dst(0, 0, 13)).isLessThan(1e-5f);
    assertThat(arch.point(arch.pointCount() - 1, new Vector3()).dst(side, 0, side))
        .isLessThan(1e-5f);
  }

  @ParameterizedTest
  @CsvSource({"90,0,30", "20,179,90", "-60,-10,150"})
  void aCircleKeepsItsAngleFromItsCentre(double north, double east, double degrees) {
    LatLon center = new LatLon(north, east);
    LinePath circle = GlobeShapes.circle(2, center, degrees);
    Vector3 axis = center.position(1, new Vector3());
    double angle = Math.toRadians(degrees);
    assertThat((double) circle.length()).isCloseTo(4 * Math.PI * Math.sin(angle), within(1e-3));
    for (int i = 0; i < circle.pointCount(); i++) {
      assertThat((double) circle.point(i, new Vector3()).dot(axis))
          .isCloseTo(2 * Math.cos(angle), within(1e-5));
    }
  }
}
