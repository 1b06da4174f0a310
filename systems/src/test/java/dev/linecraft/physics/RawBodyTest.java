package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef.BodyType;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.FixtureDef;
import com.badlogic.gdx.physics.box2d.MassData;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import dev.linecraft.component.Collider;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.WidthUnit;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RawBodyTest extends PhysicsFixture {

  @Test
  void theMassIsRightStraightAfterEachCallThatWeighsTheBodyAgain() {
    List<Consumer<Body>> calls =
        List.of(
            body -> body.setFixedRotation(true),
            body -> body.setFixedRotation(false),
            Body::resetMassData,
            body -> body.destroyFixture(foot(body, 1)),
            body -> {
              body.setType(BodyType.StaticBody);
              body.setType(BodyType.DynamicBody);
            });
    for (LinePath shape :
        List.of(
            Shapes.rectangle(1, 2),
            Shapes.circle(1),
            Shapes.ellipse(2, 1),
            Shapes.polygon(3, 200))) {
      weightless();
      int entity = wall(shape).fill(Color.RED).collider(new Collider().density(20)).body().id();
      test.step();
      Body body = body(entity);
      float mass = body.getMass();
      float inertia = body.getInertia();
      for (Consumer<Body> call : calls) {
        call.accept(body);
        assertThat(body.getMass()).isCloseTo(mass, within(mass * 1e-5f));
        test.step();
        assertThat(body.getMass()).isCloseTo(mass, within(mass * 1e-5f));
        assertThat(body.getInertia())
            .isCloseTo(body.isFixedRotation() ? 0 : inertia, within(inertia * 1e-5f));
      }
    }
  }

  @Test
  void aFixtureOfTheGamesAddsItsOwnMassAndKeepsItThroughEdits() {
    int player = player();
    foot(body(player), 1);
    assertThat(body(player).getMass()).isCloseTo(55.03f, within(1e-3f));
    test.step();
    assertThat(body(player).getLocalCenter().y).isCloseTo(-0.03f / 55.03f, within(1e-6f));
    collider(player).friction(0).density(55);
    assertThat(body(player).getMass()).isCloseTo(110.03f, within(1e-3f));
  }

  @Test
  void aSpeckFarFromItsOriginIsRightByTheNextStep() {
    weightless();
    int speck =
        lines
            .create(LinePath.of2D(900, 0, 900.5f, 0))
            .width(0.1f)
            .unit(WidthUnit.WORLD)
            .cap(Cap.BUTT)
            .collider(new Collider().density(100))
            .body()
            .id();
    test.step();
    body(speck).resetMassData();
    rigid(speck).applyImpulse(5, 0);
    test.step();
    assertThat(velocity(speck).x).isCloseTo(1, within(1e-3f));
  }

  @Test
  void whatTheGameSetOutlastsAnUnrelatedEdit() {
    int player = player();
    Body body = body(player);
    MassData data = new MassData();
    data.mass = 80;
    data.I = 7;
    body.setMassData(data);
    body.setFixedRotation(false);
    body.setGravityScale(3);
    body.setBullet(true);
    body.setLinearVelocity(2, 0);
    collider(player).friction(0.1f);
    rigid(player).damping(0, 1);
    test.step();
    assertThat(
            List.of(body.getMass(), body.getInertia(), body.getGravityScale(), velocity(player).x))
        .containsExactly(80f, 7f, 3f, 2f);
    assertThat(body.isBullet()).isTrue();
    body.setFixedRotation(true);
    collider(player).restitution(1);
    test.step();
    assertThat(body.isFixedRotation()).isTrue();
    assertThat(body.getMass()).isCloseTo(55, within(1e-3f));
  }

  @Test
  void aDensityThatTheGameGivesAFixtureHolds() {
    int player = player();
    body(player).getFixtureList().first().setDensity(4);
    body(player).resetMassData();
    test.step();
    assertThat(body(player).getMass()).isCloseTo(8, within(1e-3f));
  }

  private int player() {
    weightless();
    int player = plate(1, 2, 27.5f).body().id();
    test.step();
    return player;
  }

  /** Adds a sensor of 0.03 m². */
  private static Fixture foot(Body body, float density) {
    PolygonShape shape = new PolygonShape();
    shape.setAsBox(0.15f, 0.05f, new Vector2(0, -1), 0);
    FixtureDef definition = new FixtureDef();
    definition.shape = shape;
    definition.isSensor = true;
    definition.density = density;
    Fixture foot = body.createFixture(definition);
    shape.dispose();
    return foot;
  }
}
