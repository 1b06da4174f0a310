package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.Shape;
import dev.linecraft.LineBuilder;
import dev.linecraft.component.Collider;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.WidthUnit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** How many fixtures shapes get, and that Box2D's contacts with them stay few. */
class FewFixturesTest extends PhysicsFixture {
  private LineBuilder filled(LinePath shape) {
    return lines.create(shape).fill(Color.TAN).width(0.02f).unit(WidthUnit.WORLD);
  }

  private int fixturesOf(LineBuilder entity) {
    test.run(1 / 60f);
    return body(entity.id()).getFixtureList().size;
  }

  @Test
  void aCoinIsOneCircleWithTheMassOfADisc() {
    LineBuilder coin = filled(Shapes.circle(0.49f)).rotation(31).at(700, 3).body();

    assertThat(fixturesOf(coin)).isOne();
    assertThat(body(coin.id()).getFixtureList().first().getType()).isEqualTo(Shape.Type.Circle);
    assertThat((double) body(coin.id()).getMass()).isCloseTo(Math.PI / 4, withinPercentage(0.2));
    assertThat((double) body(coin.id()).getInertia())
        .isCloseTo(Math.PI / 32, withinPercentage(0.4));
  }

  @Test
  void aPegAndASensorAreFewToo() {
    assertThat(fixturesOf(filled(Shapes.circle(0.3f)).collider())).isOne();
    assertThat(fixturesOf(filled(Shapes.roundedRectangle(2, 1, 0.3f)).sensor())).isEqualTo(5);
  }

  @Test
  void theToleranceCanBeChangedWhileItRuns() {
    LineBuilder egg = filled(Shapes.ellipse(2, 1)).body();
    int fine = fixturesOf(egg);

    lines.get(egg.id(), Collider.class).tolerance(0.1f);

    assertThat(fixturesOf(egg)).isLessThanOrEqualTo(3).isLessThan(fine / 3);
  }

  @Test
  void aHeapOfCoinsHasAFewContactsEach() {
    wall(LinePath.of2D(-3, 9, -3, 0, 3, 0, 3, 9));
    for (int i = 0; i < 30; i++) {
      int row = i / 6;
      filled(Shapes.circle(0.4f)).at(i % 6 * 0.9f - 2.3f + row % 2 * 0.1f, 1 + row).body();
    }

    test.run(3);

    assertThat(physics().box2d().getContactCount()).isBetween(30, 5 * 30);
  }

  @Test
  void groundIsDugUnderABall() {
    LinePath ground = new LinePath().closed(true);
    for (int i = 0; i <= 4000; i++) {
      ground.add(i / 4f - 500, (float) (0.02 * Math.sin(i)));
    }
    int land = filled(ground.add(500, -20).add(-500, -20)).collider().id();
    int ball = ball(0, 1).id();
    assertThat(test.run(1).position(ball).y).isCloseTo(0.5f, within(0.05f));
    Set<Fixture> before =
        new HashSet<>(Arrays.asList(body(land).getFixtureList().toArray(Fixture[]::new)));
    assertThat(before).hasSizeLessThan(3 * 4000);

    for (int i = 1996; i <= 2004; i++) {
      lines.line(land).set(i, i / 4f - 500, -3);
    }

    assertThat(test.run(2).position(ball).y).isCloseTo(-2.5f, within(0.05f));
    assertThat(holds(land, 0, -1)).isFalse();
    assertThat(holds(land, 0, -4) && holds(land, 2, -1)).isTrue();
    assertThat(body(land).getFixtureList())
        .filteredOn(each -> !before.contains(each))
        .hasSizeLessThan(60);
  }

  @Test
  void aGameMayPutItsOwnUserDataOnTheFixtures() {
    int floor = floor().id();
    int ball = ball(0, 1).id();
    test.run(1 / 60f);
    for (int entity : new int[] {floor, ball}) {
      body(entity).getFixtureList().forEach(fixture -> fixture.setUserData("mine"));
    }

    test.run(1);

    assertThat(test.events())
        .filteredOn(event -> event.type() != EventType.VIEW_ENTER)
        .extracting(Event::type, Event::entity, Event::other)
        .containsExactly(tuple(EventType.CONTACT, ball, floor));
    assertThat(physics().entityOf(body(ball).getFixtureList().first())).isEqualTo(ball);
  }
}
