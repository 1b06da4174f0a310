package dev.linecraft.waypoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteeringTest {
  @Test
  void itTakesAnArcAndThenATangent() {
    // A turn of radius 10 about (0, 10), and then 20 straight on.
    Traveller car = new Traveller(LinePath.of2D(10, 30), 10).steer((float) Math.toDegrees(1), 0);
    car.run(1).assertAt(10 * (float) Math.sin(1), 10 - 10 * (float) Math.cos(1));
    car.run(3).assertAt(10, 30);
    assertThat(car.travelled).isCloseTo(5 * Math.PI + 20, within(1e-4));
  }

  @Test
  void anEndInsideTheTurnIsReachedByOneLoop() {
    Traveller car = new Traveller(LinePath.of2D(0, 0, 10, 0, 10, 1), 10).steer(90, 0);
    assertThat(car.run(1 + 4 + 1).cursor.hasArrived()).isTrue();
    car.assertAt(10, 1);
  }

  @Test
  void itSettlesOnADenseLineAndDoesNotWeave() {
    LinePath dense = new LinePath();
    for (int i = 0; i < 3000; i++) {
      dense.add(i * 0.1f, 0);
    }
    Traveller car = new Traveller(dense, 10).steer(90, 0);
    car.from(new Vector3(0, 4, 0), new Vector3(0, -1, 0)).run(15);
    for (int step = 0; step < 300; step++) {
      assertThat(car.step().position().y).isCloseTo(0, within(0.05f));
    }
  }

  @Test
  void theTrackDoesNotDependOnTheStepRate() {
    LinePath line = LinePath.of3D(0, 0, 0, 20, 0, 5, 21, 2, 5, 5, 25, -9, -20, 0, 0);
    List<Vector3> ends = new ArrayList<>();
    for (int rate : new int[] {3, 60, 200}) {
      Traveller car = new Traveller(line, 10, PathMode.LOOP).steer(120, 1);
      car.stepsPerSecond = rate;
      ends.add(car.run(20).position());
    }
    assertThat(ends).allSatisfy(end -> assertThat(end.dst(ends.get(0))).isLessThan(1e-3f));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void itNeverOrbitsSticksOrSlows(int dimensions) {
    Random random = new Random(dimensions);
    for (int round = 0; round < 150; round++) {
      float size = (float) Math.pow(10, 2.5 * random.nextDouble() - 1);
      float turnRate = 45 + 700 * random.nextFloat() * random.nextFloat();
      float reach = random.nextBoolean() ? 0 : size * random.nextFloat() / 3;
      LinePath points = new LinePath();
      for (int i = 2 + random.nextInt(7); i > 0; i--) {
        points.add(
            size * random.nextInt(4),
            size * random.nextInt(4),
            dimensions == 2 ? 0 : size * random.nextInt(4));
      }
      Traveller car = new Traveller(points, 20).steer(turnRate, reach);
      drive(car.from(points.point(0, new Vector3()), points.directionOf(0, new Vector3())));
      assertThat(car.waypoints).isEqualTo(IntStream.range(1, points.pointCount()).boxed().toList());
      assertThat(car.position().dst(points.point(points.pointCount() - 1, new Vector3())))
          .isLessThan(reach + 1e-3f);
    }
  }

  /**
   * Runs to the end, holding each step to the speed and the turn rate, and each leg to one turn.
   */
  private static void drive(Traveller car) {
    double radius = 20 / Math.toRadians(car.steering.turnRate);
    double stepAngle = Math.toRadians(car.steering.turnRate) / 60;
    double turned = 0;
    while (!car.cursor.hasArrived()) {
      Vector3 before = car.position();
      Vector3 heading = car.steering.direction(new Vector3());
      int passed = car.waypoints.size();
      car.step();
      double turn = 2 * Math.asin(car.steering.direction(new Vector3()).dst(heading) / 2);
      turned = car.waypoints.size() > passed ? 0 : turned + turn;
      assertThat(turn).isLessThan(stepAngle + 1e-4);
      assertThat(turned).isLessThan(2 * Math.PI);
      assertThat(car.travelled)
          .isLessThan(car.path().length() + car.path().pointCount() * 10 * radius + 1);
      if (!car.cursor.hasArrived()) {
        assertThat((double) car.position().dst(before))
            .isBetween(2 * radius * Math.sin(stepAngle / 2) - 1e-4, 20 / 60.0 + 1e-4);
      }
    }
  }
}
