package dev.linecraft.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.artemis.BaseSystem;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.physics.box2d.joints.DistanceJointDef;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.follow.Routes;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.globe.system.Globes;
import dev.linecraft.internal.spatial.SegmentIndex;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.physics.PhysicsQueries;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.physics.QueryFilter;
import dev.linecraft.physics.RayHit;
import dev.linecraft.planet.system.PlanetSystem;
import dev.linecraft.scene.Scene;
import dev.linecraft.selection.Picker;
import dev.linecraft.selection.SelectionInput;
import dev.linecraft.selection.SelectionSystem;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.surface.system.Surfaces;
import dev.linecraft.survey.system.Survey;
import dev.linecraft.terrain.system.TerrainSystem;
import dev.linecraft.testing.TestWorld;
import dev.linecraft.visibility.VisibilitySystem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DisposalTest {
  @Test
  void disposingTwiceIsHarmlessAndEveryLaterUseSaysSo() {
    Playground ground = new Playground();
    ground.run();
    TestWorld test = ground.test;
    LineBuilder builder = ground.lines.edit(ground.floor);
    PhysicsQueries queries = ground.physics.queries();
    SelectionSystem selection = test.system(SelectionSystem.class);
    Picker picker = selection.picker();
    SelectionInput input = new SelectionInput(ground.world);
    ground.world.dispose();
    ground.world.dispose();
    ground.close();
    ground.close();
    Vector2 at = new Vector2();
    List<ThrowingCallable> uses =
        List.of(
            ground.world::process,
            test::step,
            ground.lines::create,
            ground.lines::debug,
            ground.physics::box2d,
            builder::collider,
            () -> builder.width(2),
            () -> ground.lines.line(0),
            () -> ground.lines.find(""),
            () -> ground.physics.bodyOf(0),
            () -> ground.physics.gravity(0, 1),
            () -> ground.physics.getGravity(at),
            () -> queries.raycast(at, Vector2.X, 1, QueryFilter.ALL, new RayHit()),
            () -> queries.overlapBox(new Rectangle(), QueryFilter.ALL, new IntArray()),
            () -> Routes.between(ground.world, at, Vector2.X, 1),
            () -> picker.entityAt(0, 0),
            () -> picker.swipe(0, 0, 1, 1),
            () -> selection.select(0),
            () -> input.mouseMoved(0, 0),
            () -> test.system(Events.class).onAny(event -> {}),
            () -> test.system(VisibilitySystem.class).isVisible(0),
            () -> test.system(Globes.class).create(1),
            () -> test.system(Globes.class).countInside(0),
            () -> test.system(Surfaces.class).combine(0),
            () -> test.system(Survey.class).distance(0, 1),
            () -> test.system(TerrainSystem.class).tile(0, 0),
            () -> test.system(PlanetSystem.class).pick(0, new Ray(), new Vector3()),
            () -> new Scene().add("late").addTo(ground.world));
    assertThat(uses)
        .allSatisfy(
            use ->
                assertThatIllegalStateException()
                    .isThrownBy(use)
                    .withMessageContaining("disposed"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"event", "begin", "end"})
  void aListenerMayDisposeOfTheWorld(String call) {
    Playground ground = new Playground();
    int[] calls = {0};
    Consumer<String> listener =
        made -> {
          if (made.equals(call)) {
            calls[0]++;
            ground.world.dispose();
          }
        };
    ground.test.system(Events.class).on(EventType.CONTACT, event -> listener.accept("event"));
    ground.physics.contactListener(new Contacts(listener));
    ground.test.run(60);
    assertThatIllegalStateException().isThrownBy(ground.world::process);
    assertThat(calls[0]).isOne();
  }

  @Test
  void aGamesSystemUsesTheWorldFromItsInitializeAndItsDispose() {
    List<String> heard = new ArrayList<>();
    try (Playground ground =
        new Playground(
            new BaseSystem() {
              @Override
              protected void initialize() {
                world.getSystem(PhysicsSystem.class).contactListener(new Contacts(heard::add));
              }

              @Override
              protected void processSystem() {}

              @Override
              protected void dispose() {
                heard.add(
                    "floor "
                        + world.getSystem(Lines.class).line(0).length()
                        + ", bodies "
                        + world.getSystem(PhysicsSystem.class).box2d().getBodyCount());
              }
            })) {
      ground.run();
    }
    assertThat(heard).startsWith("begin").endsWith("floor 10.0, bodies 2");
  }

  @Test
  void aGamesBox2dWorldKeepsItsOwnBodiesAndServesAnotherWorld() {
    Box2D.init();
    World box2d = new World(new Vector2(0, -10), true);
    BodyDef definition = new BodyDef();
    definition.type = BodyDef.BodyType.DynamicBody;
    definition.position.set(0, 1.1f);
    Body own = box2d.createBody(definition);
    CircleShape circle = new CircleShape();
    circle.setRadius(0.5f);
    own.createFixture(circle, 1);
    circle.dispose();
    for (int turn = 0; turn < 2; turn++) {
      TestWorld test = new TestWorld(new LinecraftPlugin().physics(box2d));
      float level = own.getPosition().y - 1.1f;
      own.setLinearVelocity(0, 0);
      test.lines()
          .create(LinePath.of2D(-9, level, 9, level))
          .width(1)
          .unit(WidthUnit.WORLD)
          .collider();
      int bob = test.lines().create().at(50, 0).ball(1).id();
      DistanceJointDef rope = new DistanceJointDef();
      Body hook = box2d.createBody(new BodyDef());
      Body hung = test.step().system(PhysicsSystem.class).bodyOf(bob);
      rope.initialize(hook, hung, new Vector2(50, 5), hung.getPosition());
      box2d.createJoint(rope);
      test.run(2);
      assertThat(own.isAwake()).isFalse();

      test.world().dispose();
      test.close();
      Array<Body> left = new Array<>();
      box2d.getBodies(left);
      assertThat(left.toArray(Body[]::new)).containsExactlyInAnyOrder(own, hook);
      assertThat(box2d.getJointCount()).isZero();
      box2d.destroyBody(hook);
      for (int step = 0; step < 60; step++) {
        box2d.step(1 / 60f, 8, 3);
      }
      assertThat(own.getPosition().y).isCloseTo(level + 1 - 5, within(0.15f));
    }
    box2d.dispose();
  }

  @Test
  void aWorldThatIsDisposedOfInAGamesOwnStepIsFreedByTheNextDisposal() {
    Box2D.init();
    World box2d = new World(new Vector2(0, -10), true);
    TestWorld test = new TestWorld(new LinecraftPlugin().physics(box2d));
    test.lines().create().ball(1);
    test.lines().create().at(0.5f, 0).ball(1);
    test.step()
        .system(PhysicsSystem.class)
        .contactListener(new Contacts(call -> test.world().dispose()));
    box2d.step(1 / 60f, 8, 3);
    assertThatIllegalStateException().isThrownBy(test::step);
    test.close();
    assertThat(box2d.getBodyCount()).isZero();
    box2d.dispose();
  }

  @Test
  void anIndexThatNoLongerFollowsItsPointsSaysSo() {
    SegmentIndex index = new SegmentIndex(Shapes.circle(1));
    index.dispose();
    index.dispose();
    assertThatIllegalStateException().isThrownBy(index::bounds).withMessageContaining("disposed");
  }
}
