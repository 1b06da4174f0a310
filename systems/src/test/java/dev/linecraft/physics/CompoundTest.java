package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.BodyDef.BodyType;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.RigidBody;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.shape.Shapes;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class CompoundTest extends PhysicsFixture {

  @Test
  void massCentreAndInertiaAddUpWithEachPartsDensity() {
    weightless();
    int handle = plate(2, 1, 1).at(7, 3).rotation(40).body().id();
    int head =
        plate(1, 1, 6).parent(lines.create().at(1, 0).parent(handle).id()).at(3, 0).attached().id();
    plate(1, 1, 50).parent(handle).at(0, -2).sensor().attached();
    test.step();
    assertThat(body(head)).isSameAs(body(handle));
    assertThat(physics().box2d().getBodyCount()).isEqualTo(1);
    assertMass(handle, 8, 3);
    assertThat(body(handle).getInertia())
        .isCloseTo(2 * 5 / 12f + 6 * (2 / 12f + 16), within(1e-3f));
    rigid(handle).applyImpulse(8, 0);
    assertThat(test.run(1).position(handle).dst(8, 3, 0)).isLessThan(1e-3f);
  }

  @Test
  void eventsQueriesAndFixturesNameThePart() {
    int floor = floor().id();
    int trunk = lines.create().at(0, 3).body().id();
    int leg = plate(1, 1, 1).parent(trunk).at(0, -1).attached().id();
    int foot = plate(0.5f, 0.2f, 1).parent(trunk).at(0, -1.5f).sensor().attached().id();
    test.run(2);
    assertThat(test.position(trunk).y).isCloseTo(1.6f, within(0.03f));
    assertThat(test.events(EventType.CONTACT))
        .extracting(Event::entity, Event::other)
        .containsExactly(tuple(leg, floor));
    assertThat(test.events(EventType.SENSOR_ENTER))
        .extracting(Event::entity, Event::other)
        .containsExactly(tuple(floor, foot));
    assertThat(holds(leg, 0.4f, 0.9f)).isTrue();
    assertThat(body(trunk).getFixtureList())
        .extracting(physics()::entityOf)
        .containsExactlyInAnyOrder(leg, foot);
    assertThat(test.system(ColliderSystem.class).obstacles())
        .filteredOn(obstacle -> obstacle.entity() == leg)
        .singleElement()
        .satisfies(
            obstacle ->
                assertThat(obstacle.area().getCentroid().getY()).isCloseTo(0.6, within(0.03)));
  }

  @Test
  void eachPartKeepsItsOwnBounceAndFilter() {
    floor();
    int trunk = plate(1, 1, 1).at(0, 6.6f).body(new RigidBody().fixedRotation(true)).id();
    plate(1, 1, 1).parent(trunk).at(0, -1).restitution(0.5f).attached();
    collider(plate(1, 1, 1).parent(trunk).at(0, -2).attached().id()).filter(1, 0);
    test.runUntil(() -> velocity(trunk).y > 0, 2);
    assertThat(velocity(trunk).y).isCloseTo(5, within(0.2f));
  }

  @Test
  void partsAreAddedMovedScaledEditedReparentedDetachedAndDeletedInPlay() {
    weightless();
    int one = plate(1, 1, 1).body(new RigidBody().velocity(1, 0).angularVelocity(50)).id();
    int two = plate(1, 1, 3).at(0, 50).body().id();
    test.run(0.5);
    int part = plate(1, 1, 1).parent(one).at(2, 0).attached().id();
    assertMass(one, 2, 1);
    lines.transform(part).position(4, 0);
    assertMass(one, 2, 2);
    lines.transform(part).scale(3, 1, 1);
    assertMass(one, 4, 3);
    lines.line(part).setAll(Shapes.rectangle(1, 3));
    assertMass(one, 10, 3.6f);
    lines.transform(one).scale(-1, 1, 1);
    test.step();
    assertThat(body(one).getWorldCenter().dst(body(one).getPosition()))
        .isCloseTo(3.6f, within(1e-3f));
    assertThat(holds(part, test.position(part).x, test.position(part).y)).isTrue();
    assertThat(velocity(one).dst(1, 0)).isLessThan(1e-4f);
    lines.edit(part).parent(two);
    assertMass(one, 1, 0);
    assertMass(two, 12, 3);
    collider(part).attached(false);
    assertMass(two, 3, 0);
    assertThat(body(part).getPosition().dst(4, 50)).isLessThan(1e-3f);
    collider(part).attached(true);
    assertMass(two, 12, 3);
    test.world().delete(part);
    assertMass(two, 3, 0);
    assertThat(physics().box2d().getBodyCount()).isEqualTo(2);
  }

  @Test
  void aPartStandsAloneUntilThereIsABodyAboveItAndAfterThatGoes() {
    weightless();
    int top = lines.create().at(0, 5).id();
    int part = plate(1, 1, 2).parent(top).at(2, 0).attached().id();
    test.step();
    assertThat(body(part).getType()).isEqualTo(BodyType.StaticBody);
    lines.edit(top).velocity(1, 0);
    assertMass(top, 2, 2);
    test.run(59 / 60.0).world().getMapper(RigidBody.class).remove(top);
    test.run(1);
    assertThat(body(part)).isNotSameAs(body(top));
    assertThat(body(part).getPosition().dst(3, 5)).isLessThan(1e-3f);
    lines.edit(top).body();
    assertMass(top, 2, 2);
    test.world().delete(top);
    test.step();
    assertThat(physics().box2d().getBodyCount()).isZero();
  }

  @Test
  void aBallThatBreaksAwayKeepsTheVelocityOfItsPlace() {
    weightless();
    int hub = lines.create().ball(0.5f).id();
    int ball = ball(2, 0).parent(hub).attached().id();
    int rim = plate(1, 1, 0).parent(ball).at(1, 0).attached().id();
    rigid(hub).angularVelocity(90);
    test.run(1);
    assertThat(body(rim)).isSameAs(body(hub));
    assertThat(test.position(ball).dst(1, 1, 0)).isLessThan(1e-3f);
    collider(ball).attached(false);
    test.step();
    assertThat(body(rim)).isSameAs(body(ball));
    assertThat(velocity(ball).dst((float) -Math.PI / 2, 0)).isLessThan(1e-3f);
    assertThat(velocity(hub).dst((float) Math.PI / 2, 0)).as("momentum is kept").isLessThan(1e-3f);
  }

  @Test
  void aKinematicBodyPushesWithItsPartsAndASensorAmongThemChangesNothing() {
    weightless();
    int arm =
        plate(1, 1, 1).sensor().body(new RigidBody().kind(BodyKind.KINEMATIC).velocity(2, 0)).id();
    plate(1, 1, 1).parent(arm).at(0, 3).attached();
    int ball = ball(2, 3).id();
    test.run(2);
    assertThat(test.position(arm).dst(4, 0, 0)).isLessThan(1e-3f);
    assertThat(test.position(ball).x).isCloseTo(5, within(0.03f));
  }

  @Test
  void movingTheWholeRebuildsNothingAndLetsItSleep() {
    weightless();
    int hub =
        plate(1, 1, 1).at(3000, 0).body(new RigidBody().velocity(30, 7).angularVelocity(200)).id();
    for (int i = 0; i < 20; i++) {
      plate(1, 1, 1).parent(hub).at(i + 1, 0).rotation(7 * i).attached();
    }
    test.run(0.5);
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    int allocating = 0;
    for (int i = 0; i < 60; i++) {
      long start = threads.getCurrentThreadAllocatedBytes();
      lines.transform(hub).translate(i % 2, 0, 0);
      test.world().process();
      allocating += threads.getCurrentThreadAllocatedBytes() > start ? 1 : 0;
    }
    assertThat(allocating).isLessThan(5);
    rigid(hub).velocity(0, 0).angularVelocity(0);
    test.run(1);
    assertThat(body(hub).isAwake()).isFalse();
  }

  @Test
  void itIsSaved() {
    int hub = plate(1, 1, 1).body().name("hub").id();
    plate(1, 1, 3).parent(hub).at(4, 0).attached();
    assertMass(reload(new LinecraftPlugin().physics(Vector2.Zero)).entity("hub"), 4, 3);
  }

  private void assertMass(int entity, float mass, float centerX) {
    test.step();
    assertThat(body(entity).getMass()).isCloseTo(mass, within(1e-3f));
    assertThat(body(entity).getLocalCenter().dst(centerX, 0)).isLessThan(1e-3f);
  }
}
