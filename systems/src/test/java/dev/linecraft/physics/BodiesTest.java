package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Collider;
import dev.linecraft.component.RigidBody;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.waypoint.PathMode;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BodiesTest extends PhysicsFixture {
  @Test
  void aBallAndABoxCrossJointsWithoutCatching() {
    for (int round = 0; round < 12; round++) {
      use(new LinecraftPlugin().physics(new Vector2(0, -10)));
      for (int half = 0; half < 2; half++) {
        LinePath path = new LinePath();
        for (int i = 0; i <= 100; i++) {
          path.add(half * 10 + i * 0.1f, 0);
        }
        wall(path).friction(0).join(Join.values()[round % 4]).cap(Cap.ROUND);
      }
      LineBuilder mover =
          round % 3 == 0 ? wall(Shapes.rectangle(1, 0.8f)).at(1, 0.62f).body() : ball(1, 0.65f);
      test.run(0.3);
      float speed = 1 + round * 0.37f;
      rigid(mover.id()).velocity(speed, 0);
      for (int step = 0; step < 180; step++) {
        test.step();
        assertThat(velocity(mover.id()).dst(speed, 0))
            .as("round %d, step %d", round, step)
            .isLessThan(0.01f);
      }
    }
  }

  @Test
  void aBallKeepsItsEnergyInABowl() {
    LinePath bowl = new LinePath();
    for (int i = 0; i <= 400; i++) {
      bowl.add(
          5.6f * (float) Math.cos(Math.PI * i / 400), -5.6f * (float) Math.sin(Math.PI * i / 400));
    }
    wall(bowl).friction(0).join(Join.ROUND);
    int ball = ball(-4, -3).id();
    test.run(0.5).runUntil(() -> velocity(ball).x < 0, 5);
    assertThat(test.position(ball).y).isCloseTo(-3, within(0.2f));
    assertThat(test.events(EventType.CONTACT)).hasSize(1);
  }

  @Test
  void fastBodiesStayInsideAHairlineLoop() {
    wall(Shapes.polygon(6, 40)).width(0.001f).restitution(0.9f);
    Random random = new Random(3);
    IntArray movers = new IntArray();
    for (int i = 0; i < 30; i++) {
      LineBuilder mover =
          i % 3 == 0
              ? wall(Shapes.polygon(0.3f, 3))
              : lines.create().ball(0.03f + random.nextFloat() * 0.3f);
      movers.add(
          mover
              .collider(new Collider().filter(2, 1))
              .velocity(random.nextFloat() * 200 - 100, random.nextFloat() * 200 - 100)
              .id());
    }
    test.run(4);
    for (int mover : movers.toArray()) {
      assertThat(test.position(mover).len()).as("entity %d", mover).isLessThan(6);
    }
  }

  @Test
  void anEditWakesWhatLayOnTheLineAndOneContactLastsThroughRebuilds() {
    int floor = floor().id();
    int ball = ball(2, 1).id();
    test.run(2);
    assertThat(body(ball).isAwake()).isFalse();
    lines.line(floor).set(2, 6, 0);
    lines.get(floor, Collider.class).friction(1);
    test.run(2);
    assertThat(test.events())
        .filteredOn(event -> event.entity() == ball && event.other() == floor)
        .extracting(Event::type, Event::entity, Event::other, Event::index)
        .containsExactly(tuple(EventType.CONTACT, ball, floor, 1));
    lines.line(floor).drawEnd(1);
    test.run(1);
    assertThat(test.position(ball).y).isCloseTo(0.6f - 5, within(0.15f));
    assertThat(test.events(EventType.CONTACT_END)).hasSize(1);
  }

  @Test
  void aFollowedColliderCarriesABoxAndAJumpDoesNot() {
    int path = lines.create(LinePath.of2D(0, 0, 4, 2)).id();
    int lift = floor().friction(1).id();
    int box = wall(Shapes.rectangle(1, 0.8f)).at(0, 0.62f).friction(1).body().id();
    test.run(1);
    lines.edit(lift).follow(path, 1);
    test.run(4);
    assertThat(test.events(EventType.CONTACT)).hasSize(1);
    // The lift stops dead, and the box hops a centimetre.
    test.run(2).events().clear();
    assertThat(test.position(box).dst(4, 2.61f, 0)).isLessThan(0.1f);
    lines.transform(lift).position(5, 2).jump();
    test.run(1);
    assertThat(test.position(box).dst(4, 2.61f, 0)).isLessThan(0.1f);
    assertThat(test.events(EventType.CONTACT)).isEmpty();
  }

  @Test
  void aSensorReportsSlowFastAndKinematicVisitorsOnceAndNoScenery() {
    int gate = floor().sensor().id();
    wall(LinePath.of2D(4, -1, 4, 1));
    int slow = ball(0, 1).id();
    int fast = lines.create().at(-2, 3).ball(0.05f).velocity(0, -100).id();
    int rider =
        wall(LinePath.of2D(0, 0, 0.5f, 0))
            .follow(lines.create(LinePath.of2D(2, 2, 2, -2)).id(), 3)
            .id();
    test.run(2);
    assertThat(test.events(EventType.SENSOR_ENTER))
        .extracting(Event::entity, Event::other)
        .containsExactly(tuple(fast, gate), tuple(slow, gate), tuple(rider, gate));
    assertThat(test.events(EventType.SENSOR_EXIT))
        .extracting(Event::entity)
        .containsExactlyInAnyOrder(fast, slow, rider);
    assertThat(test.position(slow).y).isLessThan(-15);
    assertThat(test.position(gate)).isEqualTo(Vector3.Zero);
  }

  @Test
  void filtersAndRestitutionHold() {
    floor().collider(new Collider().filter(1, 1).restitution(0.5f));
    int ghost = ball(-2, 5.6f).collider(new Collider().filter(2, Collider.ALL)).id();
    int ball = ball(2, 5.6f).id();
    test.runUntil(() -> velocity(ball).y > 0, 2);
    assertThat(velocity(ball).y).isCloseTo(5, within(0.2f));
    test.run(0.5);
    assertThat(test.position(ghost).y).isNegative();
  }

  @Test
  void massesForcesAndSpinAreInWorldUnits() {
    use(new LinecraftPlugin().unitsPerMeter(50).physics(Vector2.Zero));
    int plate =
        lines
            .create(Shapes.rectangle(100, 50))
            .width(0)
            .fill(Color.RED)
            .collider(new Collider().density(3))
            .body()
            .id();
    rigid(plate).applyImpulse(600, 0).applyForce(0, 3600).angularVelocity(90);
    test.run(1);
    assertThat(body(plate).getMass()).isCloseTo(6, within(1e-3f));
    assertThat(body(plate).getInertia()).isCloseTo(6 * 5 / 12f, within(1e-3f));
    assertThat(test.position(plate).dst(100, 10, 0)).isLessThan(0.01f);
    assertThat(lines.transform(plate).getRotation(new Quaternion()).getAngleAround(Vector3.Z))
        .isCloseTo(90, within(0.1f));
    lines.transform(plate).position(0, 500);
    test.run(1);
    assertThat(test.position(plate).dst(100, 510, 0)).isLessThan(0.01f);
  }

  @Test
  void aKinematicBodyMovesByItsVelocityAndPushes() {
    use(new LinecraftPlugin().physics(Vector2.Zero));
    int blade =
        wall(LinePath.of2D(0, -1, 0, 1))
            .body(new RigidBody().kind(BodyKind.KINEMATIC).velocity(2, 0))
            .id();
    int ball = ball(1, 0).id();
    test.run(2);
    assertThat(test.position(blade).x).isCloseTo(4, within(1e-3f));
    assertThat(test.position(ball).x).isCloseTo(4.6f, within(0.03f));
  }

  @Test
  void aChildDoesNotPushItsParentAndADynamicOneFallsByItself() {
    floor();
    int parent = ball(0, 2).id();
    wall(LinePath.of2D(0, 0, 1, 0)).parent(parent);
    int child = ball(3, 2).parent(parent).id();
    test.run(3);
    assertThat(test.position(parent).dst(0, 0.6f, 0)).isLessThan(0.02f);
    assertThat(test.position(child).dst(3, 0.6f, 0)).isLessThan(0.02f);
  }

  @Test
  void aBodyInScreenSpaceFallsInPixels() {
    use(new LinecraftPlugin().camera(new OrthographicCamera(20, 10)).physics(new Vector2(0, -10)));
    test.system(CameraSystem.class).size(2000, 1000);
    floor();
    int dot =
        lines
            .createPoints(PointList.of2D(0, 0).space(Space.SCREEN))
            .at(1200, 900)
            .width(100)
            .cap(Cap.ROUND)
            .body()
            .id();
    test.run(2);
    assertThat(test.position(dot).dst(1200, 560, 0)).isLessThan(2);
  }

  @Test
  void aGamesOwnWorldIsUsedAndLeftAsItWas() {
    World own = new World(new Vector2(0, -10), true);
    use(new LinecraftPlugin().physics(own));
    floor();
    BodyDef definition = new BodyDef();
    definition.type = BodyDef.BodyType.DynamicBody;
    definition.position.set(0, 2);
    Body ball = own.createBody(definition);
    CircleShape shape = new CircleShape();
    shape.setRadius(0.5f);
    ball.createFixture(shape, 1);
    shape.dispose();
    test.run(2).close();
    assertThat(ball.getPosition().y).isCloseTo(0.6f, within(0.02f));
    assertThat(own.getBodyCount()).isEqualTo(1);
    own.dispose();
  }

  @Test
  void aSteadyStepAllocatesNothing() {
    wall(Shapes.polygon(4, 64)).body(new RigidBody().kind(BodyKind.KINEMATIC).angularVelocity(40));
    floor().sensor();
    for (int i = 0; i < 5; i++) {
      ball(i - 2, 0.2f * i);
    }
    test.run(3);
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[101];
    for (int i = 0; i < bytes.length; i++) {
      test.events().clear();
      long start = threads.getCurrentThreadAllocatedBytes();
      test.world().process();
      // The test kit copies each event.
      bytes[i] = test.events().isEmpty() ? threads.getCurrentThreadAllocatedBytes() - start : -1;
    }
    assertThat(Arrays.stream(bytes).filter(count -> count == 0).count()).isGreaterThan(20);
    assertThat(Arrays.stream(bytes).filter(count -> count > 0).count()).isLessThan(5);
  }

  @Test
  void theEndIsTheSameAtAnyFrameRate() {
    List<Object> expected = pileUp(60);
    assertThat(expected).hasSizeGreaterThan(60);
    assertThat(pileUp(30)).isEqualTo(expected);
    assertThat(pileUp(144)).isEqualTo(expected);
  }

  private List<Object> pileUp(int framesPerSecond) {
    use(new LinecraftPlugin().physics(new Vector2(0, -10)));
    wall(Shapes.polygon(8, 7));
    floor().lifetime(1.51f);
    wall(LinePath.of2D(0, -1, 0, 1))
        .follow(lines.create(LinePath.of2D(-4, -6, 4, -6)).id(), 3, PathMode.PINGPONG);
    IntArray balls = new IntArray();
    for (int i = 0; i < 20; i++) {
      balls.add(ball(i % 5 * 1.3f - 3, 1 + i * 0.27f).restitution(0.5f).id());
    }
    test.run(6, framesPerSecond);
    List<Object> state = new ArrayList<>();
    for (int ball : balls.toArray()) {
      state.add(test.position(ball));
    }
    test.events().stream()
        .filter(event -> event.type() == EventType.CONTACT)
        .forEach(event -> state.add(event.toString()));
    return state;
  }
}
