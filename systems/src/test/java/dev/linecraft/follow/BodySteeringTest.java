package dev.linecraft.follow;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.RigidBody;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.EventType;
import dev.linecraft.style.WidthUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BodySteeringTest extends FollowerFixture {
  BodySteeringTest() {
    super(new LinecraftPlugin().physics(new Vector2(0, -9.81f)));
  }

  private LineBuilder car(float x, float y) {
    return lines
        .create(LinePath.of2D(-1, -0.5f, 1, -0.5f, 1, 0.5f, -1, 0.5f).closed(true))
        .width(0)
        .fill(Color.RED)
        .at(x, y)
        .body();
  }

  private void assertArrivesNear(int car, float x, float y, float within) {
    test.runUntil(follower(car).cursor::hasArrived, 20);
    assertThat(test.position(car).dst(x, y, 0)).isLessThan(within);
  }

  @Test
  void aBodyThatMeetsNothingDrivesAsAPlainFollowerDoes() {
    int track = path(0, 0, 20, 0, 20, 20, -10, 5);
    int body = car(0, 0).follow(track, 10).steer(120, 1).id();
    int ghost = lines.create().follow(track, 10).steer(120, 1).id();
    for (int step = 0; step < 600; step++) {
      assertThat(test.step().position(body).dst(test.position(ghost))).isLessThan(0.02f);
      assertThat(axis(test, body, Vector3.X).dst(axis(test, ghost, Vector3.X))).isLessThan(0.02f);
    }
    assertThat(follower(body).cursor.hasArrived()).isTrue();
    assertThat(follower(body).travelled).isCloseTo(follower(ghost).travelled, within(0.05));
  }

  @Test
  void carsThatCrossBumpAndRecover() {
    int east = car(-10, 0).follow(path(-10, 0, 40, 0), 10).steer(180, 0).id();
    int north = car(0, -10.5f).rotation(90).follow(path(0, -10.5f, 0, 40), 10).steer(180, 0).id();
    test.run(1.5);
    assertThat(test.events(EventType.CONTACT)).isNotEmpty();
    assertThat(Math.abs(test.position(east).y) + Math.abs(test.position(north).x))
        .isGreaterThan(0.2f);
    test.run(2);
    assertThat(lines.get(east, RigidBody.class).getVelocity(new Vector2()).len())
        .isCloseTo(10, within(0.05f));
    assertArrivesNear(east, 40, 0, 0.1f);
    assertArrivesNear(north, 0, 40, 0.1f);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void carsThatMeetHeadOnAtAWaypointGetPast(boolean balls) {
    int road = path(-10, 0, 0, 0, 10, 0);
    int one = car(-10, 0).follow(road, 5).steer(720, 0).id();
    int other = car(10, 0).rotation(180).follow(road, -5).steer(720, 0).id();
    if (balls) {
      lines.edit(one).ball(1);
      lines.edit(other).ball(1);
    }
    assertArrivesNear(one, 10, 0, 0.2f);
    assertArrivesNear(other, -10, 0, 0.2f);
    assertThat(test.events(EventType.CONTACT)).isNotEmpty();
  }

  @Test
  void aCrowdAllArrivesAndNoneIsLeftBehind() {
    int track = path(0, 0, 30, 0, 30, 20, 0, 20, 15, -10);
    Random random = new Random(1);
    List<Integer> cars = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      cars.add(
          car(-4 * (i + 1), 2 * (i % 2))
              .follow(track, 8 + i)
              .steer(90 + 300 * random.nextFloat(), 1)
              .id());
    }
    test.runUntil(() -> test.events(EventType.ARRIVED).size() >= 8, 40);
    assertThat(cars).allSatisfy(car -> assertThat(waypoints(car)).containsExactly(0, 1, 2, 3, 4));
  }

  @Test
  void aWallStopsIt() {
    lines.create(LinePath.of2D(5, -500, 5, 500)).width(1).unit(WidthUnit.WORLD).collider();
    int car = car(0, 0).follow(corner, 5).id();
    test.run(10);
    assertThat(test.position(car).x).isLessThan(4.5f);
    assertThat(waypoints(car)).isEmpty();
  }

  @Test
  void aRouteLeadsABallRoundAWallWithoutTouchingIt() {
    lines.create(LinePath.of2D(5, -4, 5, 6)).width(2).unit(WidthUnit.WORLD).collider();
    lines.create(LinePath.of2D(2, -50, 2, 50)).width(1).unit(WidthUnit.WORLD).sensor();
    int ball = lines.create().ball(0.5f).id();
    LinePath route =
        requireNonNull(Routes.between(test.world(), new Vector2(), new Vector2(10, 0), 0.6f));
    double tangent = Math.sqrt(32 - 0.36);
    double arc = 0.6 * (Math.PI / 4 + Math.asin(0.6 / Math.sqrt(32)));
    assertThat((double) route.length()).isCloseTo(2 * (tangent + arc) + 2, within(0.02));
    lines.edit(ball).follow(lines.create(route).id(), 4);
    assertArrivesNear(ball, 10, 0, 0.01f);
    assertThat(test.events(EventType.CONTACT)).isEmpty();
  }

  @Test
  void aClosedWallLeavesNoRoute() {
    lines.edit(corner).width(0.2f).unit(WidthUnit.WORLD).collider();
    lines.line(corner).closed(true);
    assertThat(Routes.between(test.world(), new Vector2(8, 2), new Vector2(20, 0), 0.5f)).isNull();
  }
}
