package dev.linecraft.follow;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Line;
import dev.linecraft.shape.Shapes;
import dev.linecraft.waypoint.PathMode;
import org.junit.jupiter.api.Test;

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
