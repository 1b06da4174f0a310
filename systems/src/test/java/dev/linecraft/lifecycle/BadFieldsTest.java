package dev.linecraft.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.artemis.Component;
import dev.linecraft.Lines;
import dev.linecraft.component.Lifetime;
import dev.linecraft.component.Trail;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.testing.TestWorld;
import dev.linecraft.waypoint.PathMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BadFieldsTest {
  private static final float NAN = Float.NaN;

  static Stream<Arguments> faults() {
    return Stream.of(
        fault(WaypointFollower.class, "speed", follower -> follower.speed = NAN),
        fault(
            WaypointFollower.class, "speed", follower -> follower.speed = Float.NEGATIVE_INFINITY),
        fault(WaypointFollower.class, "offset", follower -> follower.offset = NAN),
        fault(WaypointFollower.class, "pause", follower -> follower.pause = NAN),
        fault(WaypointFollower.class, "turnRate", follower -> follower.turnRate = NAN),
        fault(
            WaypointFollower.class,
            "arrivalRadius",
            follower -> {
              follower.turnRate = 90;
              follower.arrivalRadius = NAN;
            }),
        fault(Trail.class, "seconds", trail -> trail.seconds = NAN),
        fault(Trail.class, "spacing", trail -> trail.spacing = Float.POSITIVE_INFINITY),
        fault(Lifetime.class, "seconds", lifetime -> lifetime.seconds = NAN),
        fault(Lifetime.class, "fade", lifetime -> lifetime.fade = NAN),
        fault(Lifetime.class, "age", lifetime -> lifetime.age = NAN));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aBadValueIsNamedOnceAndStopsNoOtherEntity(Consumer<Lines> spoil, String field) {
    try (TestWorld test = new TestWorld()) {
      Lines lines = test.lines();
      int road = lines.create(LinePath.of2D(0, 0, 100, 0)).id();
      int bad = car(lines, road, "bad");
      int good = car(lines, road, "good");
      spoil.accept(lines);
      assertThat(failuresOf(test, 30))
          .singleElement()
          .asString()
          .contains("entity " + bad, "\"bad\"", field);
      assertThat(test.position(good).x).isCloseTo(5, within(1e-3f));
      assertThat(lines.get(good, Lifetime.class).age).isCloseTo(0.5, within(1e-6));
      assertThat(lines.line(good).pointCount()).isPositive();
    }
  }

  @Test
  void aFollowerGoesOnOnceItIsPutRightAndASecondFaultIsToldToo() {
    try (TestWorld test = new TestWorld()) {
      int car = car(test.lines(), test.lines().create(LinePath.of2D(0, 0, 100, 0)).id(), "car");
      WaypointFollower follower = test.lines().get(car, WaypointFollower.class);
      for (int round = 1; round <= 2; round++) {
        follower.speed = 10;
        assertThat(failuresOf(test, 6)).isEmpty();
        follower.speed = NAN;
        assertThat(failuresOf(test, 6)).hasSize(1);
        assertThat(test.position(car).x).isCloseTo(round, within(1e-4f));
      }
    }
  }

  @Test
  void anEndlessLifetimeIsNoFault() {
    try (TestWorld test = new TestWorld()) {
      int entity = test.lines().create().id();
      test.lines().obtain(entity, Lifetime.class).seconds = Float.POSITIVE_INFINITY;
      assertThat(test.run(2).lines().isAlive(entity)).isTrue();
    }
  }

  private static int car(Lines lines, int road, String name) {
    int car = lines.create().name(name).follow(road, 10, PathMode.ONCE).lifetime(9).id();
    lines.obtain(car, Trail.class).source = lines.create().follow(road, 20, PathMode.ONCE).id();
    return car;
  }

  private static List<String> failuresOf(TestWorld test, int steps) {
    List<String> messages = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      try {
        test.step();
      } catch (IllegalArgumentException failure) {
        assertThat(failure.getSuppressed()).isEmpty();
        messages.add(failure.getMessage());
      }
    }
    return messages;
  }

  private static <C extends Component> Arguments fault(
      Class<C> type, String field, Consumer<C> edit) {
    Consumer<Lines> spoil = lines -> edit.accept(lines.get(lines.find("bad"), type));
    return Arguments.of(spoil, type.getSimpleName() + "." + field);
  }
}
