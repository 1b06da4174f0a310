package dev.linecraft.globe.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.globe.LatLon;
import dev.linecraft.globe.component.Marker;
import dev.linecraft.loop.EventType;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.testing.TestWorld;
import dev.linecraft.waypoint.PathMode;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobesTest {
  private final TestWorld test =
      new TestWorld(new WorldConfigurationBuilder().with(new LinecraftPlugin(), new GlobePlugin()));
  private final Globes globes = test.system(Globes.class);
  private final int earth = globes.create(100).id();

  @AfterEach
  void close() {
    test.close();
  }

  private static LatLon at(double north, double east) {
    return new LatLon(north, east);
  }

  private int zone(LatLon center, double degrees) {
    return globes.zone(earth, center, Math.toRadians(degrees) * LatLon.EARTH_KM).id();
  }

  private List<String> told() {
    return test.events().stream()
        .filter(event -> event.type().name().startsWith("ZONE"))
        .map(event -> (event.type() == EventType.ZONE_ENTER ? "+" : "-") + event.other())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"10,170,-20,-160", "70,0,70,180", "30,40,-30,-140", "90,0,-90,0", "-90,5,90,60"})
  void aircraftFlyUprightOnATurningGlobe(double north, double east, double toNorth, double toEast) {
    LatLon from = at(north, east);
    LatLon to = at(toNorth, toEast);
    globes.globe(earth).spin(40);
    int aircraft = globes.fly(globes.route(earth, from, to, 0).id(), 100, PathMode.ONCE).id();
    for (int i = 1; i < 200; i++) {
      test.step();
      LatLon place = globes.placeOf(aircraft);
      double flown = Math.min(from.angleTo(to), Math.toDegrees(i / 60.0));
      assertThat(from.angleTo(place)).isCloseTo(flown, within(0.01));
      assertThat(place.angleTo(to)).isCloseTo(from.angleTo(to) - flown, within(0.01));
      assertThat(
              test.lines()
                  .transform(aircraft)
                  .worldMatrix()
                  .applyToDirection(new Vector3(Vector3.Z))
                  .dot(test.position(aircraft).nor()))
          .isGreaterThan(0.9999f);
    }
  }

  @ParameterizedTest
  @CsvSource({"PINGPONG,1", "PINGPONG,7", "PINGPONG,600", "LOOP,1", "LOOP,7", "LOOP,600"})
  void noSpeedMissesAZone(PathMode mode, int steps) {
    int b = zone(at(0, -150), 0.01);
    int a = zone(at(0, 170), 0.01);
    zone(at(0.02, 180), 0.01);
    int route = globes.route(earth, at(0, 120), at(0, -90), 5).id();
    globes.fly(route, 2.1f * test.lines().line(route).length() * 60 / steps, mode);
    test.run(steps / 60.0);
    int third = mode == PathMode.LOOP ? a : b;
    int fourth = a + b - third;
    assertThat(told())
        .containsExactly(
            "+" + a,
            "-" + a,
            "+" + b,
            "-" + b,
            "+" + third,
            "-" + third,
            "+" + fourth,
            "-" + fourth);
  }

  @Test
  void aMovedMarkerPassesZonesInOrderUnlessItJumps() {
    int far = zone(at(0, 60), 1e-7);
    int near = zone(at(0, 20), 1);
    int marker = globes.marker(earth, at(0, 0)).id();
    test.step();
    test.lines().get(marker, Marker.class).place(0, 90);
    test.step();
    assertThat(test.position(marker).dst(100, 0, 0)).isLessThan(1e-4f);
    test.lines().transform(marker).position(0, 0, 100).jump();
    test.step();
    assertThat(globes.placeOf(marker)).isEqualTo(at(0, 0));
    assertThat(told()).containsExactly("+" + near, "-" + near, "+" + far, "-" + far);
  }

  @Test
  void aDeletedMarkerLeavesAndItsIdIsForgotten() {
    int zone = zone(at(0, 0), 5);
    int marker = globes.marker(earth, at(1, 1)).id();
    test.step();
    assertThat(globes.isInside(marker, zone)).isTrue();
    test.world().delete(marker);
    test.step();
    assertThat(globes.marker(earth, at(-20, -20)).id()).isEqualTo(marker);
    test.step();
    assertThat(globes.countInside(zone)).isZero();
    assertThat(told()).containsExactly("+" + zone, "-" + zone);
  }

  @Test
  void aRayPicksTheNearSide() {
    test.lines().transform(earth).rotation(0, 90, 0);
    assertThat(
            globes
                .pick(earth, new Ray(new Vector3(0, 50, 500), new Vector3(0, 0, -1)))
                .angleTo(at(30, -90)))
        .isLessThan(1e-4);
    assertThat(globes.pick(earth, new Ray(new Vector3(0, 101, 500), new Vector3(0, 0, -1))))
        .isNull();
  }

  @Test
  void markersOnTheEquatorAndAPoleAreAQuarterTurnApart() {
    int pole = globes.marker(earth, at(90, 0)).id();
    int equator = globes.marker(earth, at(0, 77)).id();
    assertThat(globes.distance(pole, equator))
        .isCloseTo(Math.PI / 2 * LatLon.EARTH_KM, within(1e-6));
  }

  @Test
  void markersOfASceneHaveADistanceBeforeTheFirstFrame() {
    String json =
        """
        {"entities": [
          {"transform": {"parent": "moon"}, "marker": {"place": [90, 0]}},
          {"transform": {"parent": "moon"}, "marker": {"place": [0, 77]}},
          {"name": "moon", "globe": {"trueRadius": 1000}}]}
        """;
    int[] ids =
        GlobeKeys.addTo(new SceneFormat())
            .read(json, new FileHandle("moon.json"))
            .addTo(test.world())
            .entities();
    assertThat(globes.distance(ids[0], ids[1])).isCloseTo(500 * Math.PI, within(1e-6));
    int elsewhere = globes.marker(earth, at(0, 0)).id();
    assertThatThrownBy(() -> globes.distance(ids[0], elsewhere)).hasMessageContaining("same globe");
  }
}
