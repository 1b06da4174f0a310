package dev.linecraft.follow;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Line;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.shape.Shapes;
import dev.linecraft.waypoint.PathMode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangingPathTest extends FollowerFixture {
  private final Line line = lines.line(corner);

  private int riderAfter(float distance) {
    int car = lines.create().follow(corner, distance).id();
    test.run(1);
    follower(car).speed = 1;
    return car;
  }

  @Test
  void aRiderMovesWithItsPathAndKeepsItsSpeed() {
    int car = riderAfter(4);
    lines.transform(corner).position(0, 5).scale(2);
    test.run(1);
    assertAt(car, 9, 5);
  }

  @Test
  void aRiderKeepsToAPathThatIsItselfAFollower() {
    int car = lines.create().id();
    int deck = path(0, 0, 0, 9);
    lines.edit(car).follow(deck, 2);
    lines.edit(deck).follow(corner, 3);
    test.run(1);
    assertAt(car, 3, 2);
  }

  @Test
  void pointsThatComeAndGoBehindItChangeNothing() {
    int car = riderAfter(14);
    line.insert(0, -5, 0).insert(0, -9, 0).insert(3, 5, -5);
    test.run(1);
    assertAt(car, 10, 5);
    line.removeRange(0, 4);
    test.run(1);
    assertAt(car, 10, 6);
  }

  @Test
  void aDetourInItsSegmentIsJoinedAtTheNextPoint() {
    int car = riderAfter(2);
    line.insert(1, 5, 4);
    test.run(2.5);
    assertAt(car, 3.5f, 2);
    test.run(3);
    assertThat(waypoints(car)).containsExactly(1);
  }

  @Test
  void aRemovedWaypointIsNotVisited() {
    int car = riderAfter(2.5f);
    line.remove(1);
    test.run(5);
    assertAt(car, 5.5f, 4);
  }

  @Test
  void aFrontThatIsDroppedPastItIsCaughtUpWith() {
    line.add(0, 10).add(0, 1);
    int car = riderAfter(2.5f);
    line.removeRange(0, 2);
    test.run(5);
    assertAt(car, 5.5f, 4);
  }

  @Test
  void movedPointsCarryIt() {
    int car = riderAfter(4);
    line.translate(0, 3);
    test.run(1);
    assertAt(car, 5, 3);
    line.set(1, 30, 3);
    test.run(1);
    assertAt(car, 6, 3);
  }

  @Test
  void aLineRewrittenFromWhereItIsIsTakenFromItsStart() {
    int car = riderAfter(14);
    line.setAll(LinePath.of2D(10, 4, 0, 4, 0, 0));
    test.run(1);
    assertAt(car, 9, 4);
  }

  @Test
  void itGoesOnWhenAnEndedOrEmptiedLineGrows() {
    int car = riderAfter(30);
    line.add(20, 10);
    test.run(2);
    assertAt(car, 12, 10);
    line.clear();
    test.run(1);
    assertAt(car, 12, 10);
    line.add(12, 12).add(0, 12);
    test.run(3);
    assertAt(car, 11, 12);
  }

  @Test
  void aDeletedPathsIdNeverComesToMeanAnother() {
    int car = riderAfter(4);
    test.world().delete(corner);
    test.settle();
    assertThat(path(50, 50, 90, 90)).isEqualTo(corner);
    test.run(1);
    assertAt(car, 4, 0);
    assertThat(follower(car).path).isEqualTo(-1);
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
    int[] cars = {
      lines.create().follow(corner, 6, mode).id(),
      lines.create().follow(corner, -6, mode).id(),
      lines.create().follow(corner, 6, mode).steer(200, 0.5f).id()
    };
    test.step();
    for (int step = 0; step < 4000; step++) {
      int index = random.nextInt(line.pointCount() + 1);
      if (random.nextInt(4) == 0 && random.nextInt(12) < line.pointCount()) {
        line.removeRange(index, Math.min(line.pointCount(), index + 1 + random.nextInt(3)));
      } else if (random.nextInt(4) == 0) {
        line.insert(index, 9 * random.nextFloat(), 9 * random.nextFloat());
      }
      List<Vector3> before = Arrays.stream(cars).mapToObj(test::position).toList();
      test.step();
      for (int i = 0; i < cars.length; i++) {
        if (type == LineType.CONTINUOUS || !follower(cars[i]).cursor.hasJumped()) {
          assertThat(test.position(cars[i]).dst(before.get(i)))
              .as("step %s of car %s", step, i)
              .isLessThan(0.1001f);
        }
      }
    }
    assertThat(follower(cars[0]).travelled).isGreaterThan(100);
  }

  @Test
  void aTrailIsFollowedWithoutAJumpAsItsFrontIsDropped() {
    int hare = lines.create().follow(lines.create(Shapes.circle(5)).id(), 5, PathMode.LOOP).id();
    int trail = lines.create().trail(hare, 1).id();
    test.run(0.5);
    int hound = lines.create().follow(trail, 4).id();
    test.step();
    for (int step = 0; step < 600; step++) {
      Vector3 before = test.position(hound);
      assertThat(test.step().position(hound).dst(before))
          .as("step %s", step)
          .isBetween(0.06f, 0.07f);
    }
    assertThat(test.position(hound).len()).isBetween(3.5f, 5.01f);
  }

  @Test
  void itStartsAtTheVisibleTailOfATrail() {
    int trail = lines.create().trail(lines.create().follow(corner, 5).id(), 1).id();
    test.run(1.4);
    int hound = lines.create().follow(trail, 1).id();
    test.run(1);
    assertAt(hound, 3, 0);
  }

  @Test
  void aPathThatIsSetAndDeletedBetweenStepsIsForgotten() {
    for (int i = 0; i < 5000; i++) {
      lines.create();
    }
    int gone = riderAfter(1);
    int car = riderAfter(4);
    int other = path(0, 0, -5, 0);
    test.settle();
    test.world().delete(gone);
    follower(car).path = other;
    test.world().delete(other);
    test.settle();
    assertThat(follower(car).path).isEqualTo(-1);
  }

  @Test
  void aDeletedPathIsForgottenByItsOwnFollowersAmongThousands() {
    int other = path(0, 0, -5, 0);
    int[] cars = new int[3000];
    for (int i = 0; i < cars.length; i++) {
      cars[i] = lines.create().follow(i % 3 == 0 ? corner : other, 1).id();
    }
    test.settle();
    for (int i = 1; i < cars.length; i += 3) {
      follower(cars[i]).path = corner;
    }
    test.run(0.05);
    test.world().delete(corner);
    test.settle();
    for (int i = 0; i < cars.length; i++) {
      assertThat(follower(cars[i]).path).isEqualTo(i % 3 == 2 ? other : -1);
    }
  }
}
