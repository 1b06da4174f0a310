package dev.linecraft.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.artemis.ArchetypeBuilder;
import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.EntityTransmuterFactory;
import com.artemis.link.EntityLinkManager;
import com.artemis.systems.IteratingSystem;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.BodyDef.BodyType;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Transform;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.physics.QueryFilter;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.testing.TestWorld;
import dev.linecraft.waypoint.PathMode;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Holds what Linecraft assumes of artemis-odb, Box2D and libGDX. */
class LibrariesTest {
  private final Playground ground = new Playground(new EntityLinkManager());
  private final TestWorld test = ground.test;
  private final Lines lines = ground.lines;

  @AfterEach
  void close() {
    ground.close();
  }

  @Test
  void aComponentThatAMapperGivesToADeletedEntityDoesNotPassToTheNext() {
    ground.world.delete(ground.slider);
    ground.world.getMapper(Line.class).create(ground.slider).add(1, 1);
    test.step();
    assertThat(lines.create().id()).isEqualTo(ground.slider);
    assertThat(ground.world.getMapper(Line.class).has(ground.slider)).isFalse();
  }

  @Test
  void aFollowerThatIsDeletedBeforeItsFirstFrameLetsGoOfItsPath() {
    try (TestWorld brief = new TestWorld(new Culler())) {
      int path = brief.lines().create(Shapes.circle(1)).id();
      Reference<Object> points = new WeakReference<>(brief.lines().line(path).points());
      brief.lines().create().follow(path, 1);
      brief.step().world().delete(path);
      brief.step().step();
      System.gc();
      assertThat(points.get()).isNull();
    }
  }

  @Test
  void aChildThatIsDeletedInTheTurnThatMadeItLeavesItsParent() {
    ground.world.delete(lines.create().parent(ground.ball).id());
    assertThat(test.step().lines().transform(ground.ball).childCount()).isZero();
  }

  @Test
  void aComponentThatIsReplacedInOneTurnCountsAtOnceAmongThousands() {
    for (int i = 0; i < 5000; i++) {
      lines.create(new LinePath());
    }
    int wall = lines.create(LinePath.of2D(0, 50, 1, 50)).collider().id();
    test.step();
    ground.world.getMapper(Line.class).remove(wall);
    lines.edit(wall).line(LinePath.of2D(0, 70, 1, 70));
    assertThat(
            ground
                .physics
                .queries()
                .overlapCircle(new Vector2(0.5f, 70), 0, QueryFilter.ALL, new IntArray())
                .toArray())
        .containsExactly(wall);
  }

  @Test
  void aBillboardFollowsAReplacedTransform() {
    int parent = lines.create().rotation(90).id();
    int label = lines.create().billboard().id();
    test.step();
    ground.world.getMapper(Transform.class).remove(label);
    lines.edit(label).parent(parent);
    assertThat(test.step().lines().transform(label).worldMatrix().val[0])
        .isCloseTo(1, within(1e-5f));
  }

  @Test
  void archetypesAndTransmutersMakeAndUnmakeBodies() {
    int made =
        ground.world.create(
            new ArchetypeBuilder().add(Transform.class).add(RigidBody.class).build(ground.world));
    lines.get(made, RigidBody.class).radius(1);
    lines.transform(made).position(50, 0);
    assertThat(test.run(1).position(made).y).isCloseTo(-5, within(0.1f));
    new EntityTransmuterFactory(ground.world).remove(RigidBody.class).build().transmute(made);
    test.step();
    assertThat(ground.physics.bodyOf(made)).isNull();
  }

  @Test
  void whatTheLastListenerOfAFrameDeletesIsToldOfInThatFrame() {
    try (Playground late = new Playground(new Announcer())) {
      late.test.run(3).events().clear();
      late.test
          .system(Events.class)
          .on(EventType.ZONE_ENTER, event -> late.world.delete(late.floor));
      assertThat(late.test.step().events(EventType.CONTACT_END, late.floor)).hasSize(1);
    }
  }

  @Test
  void aListenerThatWasAddedTwiceIsStoppedByOneCall() {
    List<Event> heard = new ArrayList<>();
    Consumer<Event> listener = heard::add;
    Events events = test.system(Events.class);
    events.onAny(listener);
    events.on(EventType.EXPIRED, listener);
    events.off(listener);
    ground.run();
    assertThat(heard).isEmpty();
  }

  @Test
  void aGamesOwnFixtureStaysOnABodyThroughEdits() {
    test.step();
    Body body = ground.physics.bodyOf(ground.floor);
    Fixture own = withCircle(body);
    own.setUserData("own");
    lines.line(ground.floor).path().set(Shapes.spiral(20, 90, 9, Detail.segments(900)));
    test.step();
    lines.edit(ground.floor).friction(0.9f);
    assertThat(ground.physics.bodyOf(ground.floor).getFixtureList().toArray(Fixture[]::new))
        .extracting(Fixture::getUserData)
        .containsOnlyOnce("own");
  }

  @Test
  void aGamesOwnSleepingBodyFallsWhenItsFloorJumpsAway() {
    int shelf = lines.create(LinePath.of2D(40, 0, 60, 0)).collider().at(0, 0).id();
    BodyDef definition = new BodyDef();
    definition.type = BodyType.DynamicBody;
    definition.position.set(50, 1.1f);
    Body own = withCircle(ground.physics.box2d().createBody(definition)).getBody();
    test.run(2);
    assertThat(own.isAwake()).isFalse();
    lines.transform(shelf).position(0, -100).jump();
    test.run(1);
    assertThat(own.getPosition().y).isLessThan(-3);
  }

  @Test
  void aFloorAMillionUnitsOutHoldsABall() {
    try (TestWorld far =
        new TestWorld(new LinecraftPlugin().unitsPerMeter(50).physics(new Vector2(0, -500)))) {
      far.lines()
          .create(LinePath.of2D(1e6f - 200, 1e6f, 1e6f, 1e6f, 1e6f + 200, 1e6f))
          .width(10)
          .collider();
      int ball = far.lines().create().at(1e6f - 100, 1e6f + 100).ball(20).velocity(90, 0).id();
      Vector3 rest = far.run(2).position(ball);
      assertThat(rest.y - 1e6f).isCloseTo(25, within(0.6f));
      assertThat(rest.x - 1e6f).isBetween(10f, 80f);
    }
  }

  @Test
  void worldsOnTwoThreadsRunAsEachDoesAlone() {
    try (TestWorld alone = crowd(1);
        TestWorld one = crowd(1);
        TestWorld other = crowd(-3)) {
      List<Float> expected = poses(alone);
      CompletableFuture<List<Float>> beside =
          CompletableFuture.supplyAsync(() -> poses(other), work -> new Thread(work).start());
      assertThat(poses(one).equals(expected)).isTrue();
      assertThat(beside.join().equals(expected)).isFalse();
    }
  }

  private static TestWorld crowd(float turn) {
    TestWorld crowd = new TestWorld(new LinecraftPlugin().physics(new Vector2()));
    int path = crowd.lines().create(Shapes.circle(9)).rotation(40 * turn).id();
    for (int i = 0; i < 200; i++) {
      crowd.lines().create().parent(path).follow(path, turn * (1 + i), PathMode.LOOP).faceAlong();
    }
    crowd.lines().create().ball(1).follow(path, 5, PathMode.LOOP).steer(200, 1);
    return crowd;
  }

  private static List<Float> poses(TestWorld crowd) {
    List<Float> poses = new ArrayList<>();
    for (int step = 0; step < 200; step++) {
      crowd.step().events().clear();
      for (int entity = 1; entity <= 201; entity++) {
        poses.add(crowd.lines().transform(entity).worldMatrix().val[0]);
      }
    }
    return poses;
  }

  private static Fixture withCircle(Body body) {
    CircleShape circle = new CircleShape();
    circle.setRadius(0.5f);
    Fixture fixture = body.createFixture(circle, 1);
    circle.dispose();
    return fixture;
  }

  private static final class Culler extends IteratingSystem {
    Culler() {
      super(Aspect.all(WaypointFollower.class));
    }

    @Override
    protected void process(int entity) {
      world.delete(entity);
    }
  }

  @RunsIn(Phase.DRAW)
  private static final class Announcer extends BaseSystem {
    @Override
    protected void processSystem() {
      world.getSystem(Events.class).post(EventType.ZONE_ENTER, 0, -1, -1);
    }
  }
}
