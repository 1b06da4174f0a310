package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.sun.management.ThreadMXBean;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Collider;
import dev.linecraft.component.RigidBody;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.StepClock;
import dev.linecraft.shape.Shapes;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContactEventsTest extends PhysicsFixture {
  @BeforeEach
  void weightless() {
    physics().gravity(0, 0);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.3, 0", "1, 5, 0", "1, 5, 1", "1, 100, 0.5", "50, 5, 0.5", "0.1, 80, 0"})
  void ballTellsWhereAndHowHardItHit(float units, float speed, float restitution) {
    use(new LinecraftPlugin().unitsPerMeter(units).physics(new Vector2()));
    int floor = floor().id();
    lines.transform(floor).scale(units);
    lines.edit(floor).width(0.2f * units);
    int ball = lines.create().at(2 * units, 3 * units).ball(0.5f * units).id();
    lines.get(ball, Collider.class).restitution(restitution).density(3);
    rigid(ball).velocity(0, -speed * units);
    Event hit = firstContact();
    float impulse = (float) (3 * Math.PI / 4 * speed * units * (1 + restitution));
    assertThat(hit.impulse()).isCloseTo(impulse, within(impulse / 1000));
    assertThat(hit.getPoint(new Vector2()).scl(1 / units).dst(2, 0.1f)).isLessThan(0.015f);
    assertThat(hit.getNormal(new Vector2()).dst(0, 1)).isLessThan(1e-4f);
    assertThat(List.of(hit.entity(), hit.other(), hit.index())).containsExactly(ball, floor, 1);
  }

  @ParameterizedTest
  @ValueSource(floats = {0.4f, 6, 90})
  void tableGivesTheMomentumOfBothItsLegs(float speed) {
    floor();
    LinePath table = LinePath.of2D(-2, 0, -1, 0, -1, 1, 1, 1, 1, 0, 2, 0, 2, 2, -2, 2).closed(true);
    int body = lines.create(table).width(0).fill(Color.RED).at(0, 2).body().id();
    rigid(body).velocity(0, -speed);
    Event hit = firstContact();
    assertThat(hit.impulse()).isCloseTo(6 * speed, within(0.06f * speed));
    assertThat(Math.abs(hit.getPoint(new Vector2()).x)).isBetween(0.99f, 2.01f);
    assertThat(hit.getNormal(new Vector2()).dst(0, 1)).isLessThan(0.01f);
  }

  @Test
  void normalOfTwoBallsPointsAtTheEntity() {
    int older = ball(0, 0).id();
    int newer = ball(-3, -4).id();
    rigid(older).velocity(-3, -4);
    Event hit = firstContact();
    assertThat(hit.entity()).isEqualTo(newer);
    assertThat(hit.getNormal(new Vector2()).dst(-0.6f, -0.8f)).isLessThan(1e-4f);
    assertThat(hit.getPoint(new Vector2()).dst(-2.7f, -3.6f)).isLessThan(0.05f);
    assertThat(hit.impulse()).isCloseTo((float) (Math.PI / 4 * 2.5), within(1e-3f));
  }

  @Test
  void indexIsTheSegmentOfACompactedBodyAtThePoint() {
    LinePath slab = LinePath.of2D(-4, 0, -2, 0, 0, 0, 2, 0, 4, 0, 4, -1, -4, -1).closed(true);
    wall(slab).fill(Color.RED).body();
    int wedge = wall(LinePath.of2D(1, 0, -4, 1, -4, 2).closed(true)).at(0, 3).body().id();
    rigid(wedge).velocity(0, -5);
    assertThat(firstContact().index()).isEqualTo(2);
  }

  @Test
  void eachTileThatABoxSlidesOntoFacesUp() {
    physics().gravity(0, -10);
    for (int i = 0; i < 6; i++) {
      lines.create(Shapes.rectangle(1, 1)).width(0).fill(Color.RED).at(i, -0.5f).collider();
    }
    int box = lines.create(Shapes.rectangle(0.5f, 1)).width(0).fill(Color.RED).body().id();
    lines.edit(box).at(0, 0.515f).friction(0);
    rigid(box).velocity(1, 0);
    assertThat(test.run(5).events(EventType.CONTACT))
        .hasSize(6)
        .allMatch(hit -> hit.getNormal(new Vector2()).dst(0, 1) < 0.01f);
  }

  @Test
  void rockThatThreeBulletsHitInOneStepSplitsOnce() {
    int rock = ball(0, 0).id();
    for (int i = 0; i < 3; i++) {
      Vector2 from = new Vector2(3, 0).rotateDeg(120 * i);
      rigid(ball(from.x, from.y).id()).velocity(-from.x, -from.y);
    }
    List<Boolean> deleted = new ArrayList<>();
    test.system(Events.class)
        .on(
            EventType.CONTACT,
            hit -> {
              if (hit.other() == rock) {
                deleted.add(lines.isDeleted(rock));
                assertThat(lines.get(rock, RigidBody.class)).isNotNull();
                assertThat(lines.isDeleted(hit.entity())).isFalse();
                test.world().delete(rock);
              }
            });
    test.run(1);
    assertThat(deleted).containsExactly(false, true, true);
    assertThat(lines.isDeleted(rock)).isTrue();
    assertThat(lines.isDeleted(-1)).isTrue();
    assertThat(lines.isDeleted(ball(9, 9).id())).isFalse();
  }

  @Test
  void bouncesMakeNoGarbage() {
    World world =
        new World(
            new WorldConfigurationBuilder()
                .with(new LinecraftPlugin().physics(new Vector2()))
                .build());
    lines = world.getSystem(Lines.class);
    lines.get(wall(Shapes.rectangle(2, 2)).id(), Collider.class).restitution(1);
    lines.get(floor().at(0, -0.8f).restitution(1).id(), Collider.class).oneWay(0, 1);
    rigid(wall(Shapes.rectangle(0.5f, 0.5f)).fill(Color.RED).friction(0).body().id())
        .fixedRotation(true)
        .velocity(7, 9);
    int[] hits = new int[1];
    world
        .getSystem(Events.class)
        .on(EventType.CONTACT, hit -> hits[0] += lines.isDeleted(hit.entity()) ? 0 : 1);
    StepClock clock = world.getSystem(StepClock.class);
    clock.run(30, 60);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    hits[0] = 0;
    long before = threads.getCurrentThreadAllocatedBytes();
    clock.run(60, 60);
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    world.dispose();
    assertThat(hits[0]).isGreaterThan(400);
    assertThat(bytes).isLessThan(4L * hits[0]);
  }

  private Event firstContact() {
    test.runUntil(() -> !test.events(EventType.CONTACT).isEmpty(), 20);
    return test.events(EventType.CONTACT).get(0);
  }
}
