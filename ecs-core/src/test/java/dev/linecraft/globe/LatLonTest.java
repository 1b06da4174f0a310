package dev.linecraft.globe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatLonTest {

  @Test
  void distancesKeepTheirDigitsFromMillimetresToAntipodes() {
    double tiny = Math.scalb(1.0, -27);
    assertThat(new LatLon(50, 7).angleTo(new LatLon(50 + tiny, 7)))
        .isCloseTo(tiny, within(tiny * 1e-12));
    assertThat(new LatLon(60, 180 - tiny).angleTo(new LatLon(60, tiny - 180)))
        .isCloseTo(tiny, within(tiny * 1e-12));
    assertThat(new LatLon(90 - tiny, 10).angleTo(new LatLon(90 - tiny, -170)))
        .isCloseTo(2 * tiny, within(tiny * 1e-12));
    assertThat(new LatLon(40, 10).angleTo(new LatLon(tiny - 40, -170)))
        .isCloseTo(180 - tiny, within(1e-13));
    assertThat(new LatLon(0, 0).distanceTo(new LatLon(45, 45), 3))
        .isCloseTo(Math.PI, within(1e-14));
  }

  @Test
  void anglesObeyTheLawOfCosinesAndPositionsComeBack() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      LatLon a = Places.anywhere(random);
      LatLon b = Places.anywhere(random);
      double p = Math.toRadians(a.latitude());
      double q = Math.toRadians(b.latitude());
      double angle =
          Math.toDegrees(
              Math.acos(
                  Math.sin(p) * Math.sin(q)
                      + Math.cos(p)
                          * Math.cos(q)
                          * Math.cos(Math.toRadians(a.longitude() - b.longitude()))));
      assertThat(a.angleTo(b)).isCloseTo(angle, within(1e-9));
      assertThat(a.towards(b, 0.25).angleTo(b)).isCloseTo(0.75 * angle, within(1e-9));
      assertThat(LatLon.of(a.position(7, new Vector3())).angleTo(a)).isLessThan(1e-5);
    }
  }

  @Test
  void aBadLatitudeIsNamed() {
    assertThatThrownBy(() -> new LatLon(91, 0))
        .hasMessageContaining("91.0; it must be from -90 to 90");
  }

  @ParameterizedTest
  @CsvSource({"90,0,0,2,0", "0,0,0,0,2", "0,90,2,0,0", "0,180,0,0,-2", "-30,-90,-1.7320508,-1,0"})
  void northIsUpAndLongitudeZeroFacesTheViewer(
      double north, double east, float x, float y, float z) {
    assertThat(new LatLon(north, east).position(2, new Vector3()).dst(x, y, z)).isLessThan(1e-6f);
  }

  @ParameterizedTest
  @CsvSource({"190,-170", "-180,180", "540,180", "-360,0", "725,5"})
  void aLongitudeWrapsRound(double given, double kept) {
    assertThat(new LatLon(10, given))
        .isEqualTo(new LatLon(10, kept))
        .hasSameHashCodeAs(new LatLon(10, kept));
    assertThat(new LatLon(10, given).longitude()).isEqualTo(kept);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,10,0,0",
    "0,0,0,10,90",
    "0,0,-10,0,180",
    "0,-175,0,175,270",
    "0,0,45,90,45",
    "30,40,-30,-140,0",
    "90,0,-90,0,180"
  })
  void aBearingRunsClockwiseFromNorth(
      double north, double east, double toNorth, double toEast, double bearing) {
    assertThat(new LatLon(north, east).bearingTo(new LatLon(toNorth, toEast)))
        .isCloseTo(bearing, within(1e-12));
  }

  @Test
  void travelGoesAsFarAndSetsOutAsItIsTold() {
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      LatLon from = Places.anywhere(random);
      double bearing = random.nextDouble(1, 359);
      double degrees = random.nextDouble(1, 179);
      LatLon to = from.travel(bearing, degrees);
      assertThat(from.angleTo(to)).isCloseTo(degrees, within(1e-9));
      assertThat(from.bearingTo(to)).isCloseTo(bearing, within(1e-9));
    }
  }

  @Test
  void theCentreOfTheSphereHasNoPlace() {
    assertThatThrownBy(() -> LatLon.of(new Vector3())).hasMessageContaining("sphere's center");
  }
}
