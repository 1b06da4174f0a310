package dev.linecraft.waypoint;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathEditsTest {
  private final LinePath line = Traveller.corner();

  private Traveller riderAfter(float distance) {
    Traveller car = new Traveller(line, distance).run(1);
    car.speed = 1;
    return car;
  }

  @Test
  void pointsThatComeAndGoBehindItChangeNothing() {
    Traveller car = riderAfter(14);
    line.insert(0, -5, 0).insert(0, -9, 0).insert(3, 5, -5);
    car.run(1);
    car.assertAt(10, 5);
    line.removeRange(0, 4);
    car.run(1);
    car.assertAt(10, 6);
  }

  @Test
  void aDetourInItsSegmentIsJoinedAtTheNextPoint() {
    Traveller car = riderAfter(2);
    line.insert(1, 5, 4);
    car.run(2.5);
    car.assertAt(3.5f, 2);
    car.run(3);
    assertThat(car.waypoints).containsExactly(1);
  }

  @Test
  void aRemovedWaypointIsNotVisited() {
    Traveller car = riderAfter(2.5f);
    line.remove(1);
    car.run(5);
    car.assertAt(5.5f, 4);
  }

  @Test
  void aFrontThatIsDroppedPastItIsCaughtUpWith() {
    line.add(0, 10).add(0, 1);
    Traveller car = riderAfter(2.5f);
    line.removeRange(0, 2);
    car.run(5);
    car.assertAt(5.5f, 4);
  }

  @Test
  void aLineRewrittenFromWhereItIsIsTakenFromItsStart() {
    Traveller car = riderAfter(14);
    line.setAll(LinePath.of2D(10, 4, 0, 4, 0, 0));
    car.run(1);
    car.assertAt(9, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "CONTINUOUS,false,PINGPONG",
    "CONTINUOUS,true,LOOP",
    "CONTINUOUS,false,ONCE",
    "DISCRETE,false,PINGPONG"
  })
  void noInsertionOrRemovalMakesItJump(LineType type, boolean closed, PathMode mode) {
    Random random = new Random(4);
    line.type(type).closed(closed);
    List<Traveller> cars =
        List.of(
            new Traveller(line, 6, mode),
            new Traveller(line, -6, mode),
            new Traveller(line, 6, mode).steer(200, 0.5f));
    cars.forEach(Traveller::step);
    for (int step = 0; step < 4000; step++) {
      int index = random.nextInt(line.pointCount() + 1);
      if (random.nextInt(4) == 0 && random.nextInt(12) < line.pointCount()) {
        line.removeRange(index, Math.min(line.pointCount(), index + 1 + random.nextInt(3)));
      } else if (random.nextInt(4) == 0) {
        line.insert(index, 9 * random.nextFloat(), 9 * random.nextFloat());
      }
      for (int i = 0; i < cars.size(); i++) {
        Traveller car = cars.get(i);
        Vector3 before = car.position();
        car.step();
        if (type == LineType.CONTINUOUS || !car.cursor.hasJumped()) {
          assertThat(car.position().dst(before))
              .as("step %s of car %s", step, i)
              .isLessThan(0.1001f);
        }
      }
    }
    assertThat(cars.get(0).travelled).isGreaterThan(100);
  }
}
