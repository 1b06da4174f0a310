package dev.linecraft.physics;

import static dev.linecraft.joint.Joint.WORLD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.joints.RevoluteJointDef;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Collider;
import dev.linecraft.component.Joints;
import dev.linecraft.format.InputException;
import dev.linecraft.joint.Joint;
import dev.linecraft.joint.JointType;
import dev.linecraft.loop.EventType;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Joints while their entities are edited, deleted and saved. */
class JointLifeTest extends JointFixture {
  @Test
  void aRodOfNoLengthBearsTheWeightAndCanBeLetOut() {
    load(
        "{'gravity': [0, -10], 'entities': [{'name': 'b', 'body': {'radius': 0.5}, 'joints': [{'type': 'distance'}]}]}");
    test.run(1);
    assertThat(velocity(lines.find("b")).len()).isCloseTo(0, within(1e-3f));
    assertThat(joint("b").force()).isCloseTo((float) (10 * Math.PI / 4), within(0.01f));

    joint("b").length(2);
    test.run(2);
    assertThat(at("b").len()).isCloseTo(2, within(0.01f));
  }

  @Test
  void aSaveAtAnyMomentOfALandingOnAOneWayBodyStaysOnTop() {
    for (int steps = 1; steps < 15; steps++) {
      load(
          """
          {'gravity': [0, -10], 'entities': [
            {'line': {'points': [[-5, 0], [5, 0]]}, 'stroke': {'width': 0.2, 'unit': 'world'},
             'collider': {'oneWay': [0, 1]}, 'body': {}, 'joints': [{'type': 'weld'}]},
            {'name': 'b', 'transform': {'position': [0, 1.5]}, 'body': {'radius': 0.5, 'velocity': [0, -10]}}]}
          """);
      test.run(steps / 60.0);
      load(saved());
      test.run(1.5);
      assertThat(at("b").y).as("saved after %d steps", steps).isCloseTo(0.6f, within(0.02f));
    }
  }

  @Test
  void aJointGoesWithItsOtherEntityAndNotToTheNextWithThatId() {
    int post = floor().id();
    int bob = ball(0, -3).joint(Joint.distance(post)).id();
    test.run(0.5);
    test.world().delete(post);
    assertThat(saved()).doesNotContain("distance");
    test.step();

    assertThat(floor().id()).isEqualTo(post);
    test.run(1);
    assertThat(lines.get(bob, Joints.class).count()).isZero();
    assertThat(test.position(bob).y).isLessThan(-7);
    assertThat(test.events(EventType.JOINT_BROKEN)).isEmpty();
  }

  @Test
  void aJointWaitsForABodyToComeBackAndOutlastsChangesOfKind() {
    int post = floor().id();
    int bob = ball(0, -3).joint(Joint.distance(post)).id();
    test.step();
    test.world().getMapper(Collider.class).remove(post);
    test.run(0.2);
    assertThat(test.position(bob).y).isLessThan(-3.15f);

    for (Runnable edit :
        List.<Runnable>of(
            () -> lines.edit(post).collider(),
            () -> lines.edit(post).sensor(),
            () -> rigid(bob).kind(BodyKind.STATIC),
            () -> rigid(bob).kind(BodyKind.DYNAMIC),
            () -> lines.get(post, Collider.class).sensor(false).enabled(false))) {
      edit.run();
      test.run(1);
      assertThat(test.position(bob).y).isCloseTo(-3, within(0.01f));
    }
  }

  @Test
  void editsWakeSleepingBodiesAndAMotorsAllocateNothing() {
    Joint hinge = Joint.hinge(WORLD).motor(0, 100);
    int post = floor().id();
    int disc = ball(0, 3).joint(hinge).id();
    int bob = ball(0, -3).joint(Joint.distance(post)).id();
    test.run(2);
    assertThat(List.of(body(disc), body(bob))).noneMatch(Body::isAwake);

    hinge.motorSpeed(90);
    lines.transform(post).position(0, 1).jump();
    test.run(1);
    assertThat(hinge.angle()).isCloseTo(90, within(0.1f));
    assertThat(test.position(bob).y).isCloseTo(-2, within(0.01f));
    assertThat(garbage(() -> hinge.motorSpeed(hinge.motorSpeed() + 1))).isZero();
  }

  @Test
  void limitsCountWholeTurnsThroughTeleportsAndSaves() {
    Joint winch = Joint.hinge(WORLD).motor(360, 100).limits(0, 1000);
    int drum = ball(0, 0).name("drum").joint(winch).id();
    test.run(1.25);
    lines.transform(drum).translate(0.01f, 0, 0);
    test.run(1);
    assertThat(winch.angle()).isCloseTo(810, within(0.1f));

    load(saved());
    test.run(2);
    assertThat(joint("drum").angle()).isCloseTo(1000, within(2.1f));
  }

  @Test
  void aWeldHoldsBodiesThatCannotTurnAndOneThatIsFlipped() {
    int stiff = ball(0, 0).joint(Joint.weld(WORLD)).id();
    rigid(stiff).fixedRotation(true);
    int flipped = ball(3, 0).joint(Joint.weld(WORLD)).id();
    test.step();
    lines.transform(flipped).scale(-1, 1, 1);
    test.run(1);

    assertThat(velocity(stiff).len()).isLessThan(1e-3f);
    assertThat(lines.transform(flipped).worldMatrix().applyToDirection(new Vector3(0, 1, 0)).y)
        .isCloseTo(1, within(1e-3f));
  }

  @Test
  void aJointHoldsAnAttachedColliderWhereThatIs() {
    int crane = ball(0, 0).id();
    rigid(crane).kind(BodyKind.KINEMATIC).velocity(0, 1);
    int jib = floor().parent(crane).at(4, 0).rotation(90).attached().id();
    Joint rod = Joint.distance(jib).toAnchor(1, 0);
    int bob = ball(4, -7).joint(rod).id();
    test.run(2);

    assertThat(rod.length()).isCloseTo(8, within(1e-3f));
    assertThat(test.position(bob).dst(4, -5, 0)).isLessThan(0.02f);
    lines.edit(jib).name("jib").joint(Joint.weld(crane));
    assertThatThrownBy(test::step)
        .hasMessageContainingAll("\"jib\"", "joints[0]", "weld", "both ends on one body");
    test.run(0.1);
  }

  @Test
  void jointedBodiesCollideOnlyIfAskedOrOnceBroken() {
    Joint rope = Joint.rope(floor().id()).length(9);
    int ball = ball(0, 0.7f).joint(rope.collide(true)).id();
    test.run(1);
    assertThat(test.position(ball).y).isCloseTo(0.6f, within(0.02f));

    rope.collide(false);
    test.run(0.1);
    assertThat(test.position(ball).y).isLessThan(0.57f);
    rope.broken(true);
    test.run(1);
    assertThat(test.position(ball).y).isCloseTo(0.6f, within(0.02f));
  }

  @Test
  void everyTypeGoesOnTheSameWayFromASave() {
    for (JointType type : JointType.values()) {
      use(new LinecraftPlugin().physics(new Vector2(0, -10)));
      int arm = ball(0, 0).rotation(40).joint(Joint.hinge(WORLD).anchor(-1, 0)).id();
      Joint joint = Joint.of(type, arm).anchor(0.3f, 0.2f);
      if (type == JointType.HINGE || type.hasAxis()) {
        joint.limits(-1, 2).motor(1, 2).spring(1, 0.2f);
      }
      ball(2, 1).name("bob").rotation(-70).scale(2).joint(joint);
      test.run(0.7);
      String save = saved();
      test.run(0.5);
      Vector3 expected = at("bob");

      load(save);
      assertThat(saved()).isEqualTo(save);
      test.run(0.5);
      assertThat(at("bob").dst(expected)).as("%s", type).isLessThan(0.05f);
    }
  }

  @Test
  void aLoadedChainThatWasAtRestStaysAtRest() {
    int above = WORLD;
    for (int i = 0; i < 12; i++) {
      above = ball(0, -i).joint(Joint.hinge(above).anchor(0, 0.5f)).id();
    }
    lines.edit(above).name("last");
    test.run(3);
    load(saved());
    test.step();

    assertThat(velocity(lines.find("last")).len()).isLessThan(0.01f);
  }

  @Test
  void aBrokenJointAndAnIdleMotorStaySoInASave() {
    ball(0, 0).name("bob").joint(Joint.hinge(WORLD).motor(5, 7).noMotor().breakForce(1));
    test.run(0.1);
    load(saved());
    test.run(1);

    assertThat(at("bob").y).isLessThan(-5);
    assertThat(test.events(EventType.JOINT_BROKEN)).isEmpty();
    assertThat(joint("bob").hasMotor()).isFalse();
    assertThat(joint("bob").motorMax()).isEqualTo(7);
  }

  @Test
  void aSaveSaysThatRawJointsAreLost() {
    int a = ball(0, 0).joint(Joint.wheel(WORLD).limits(0, 1)).id();
    int b = ball(2, 0).id();
    test.step();
    List<String> losses = new ArrayList<>();
    SceneFormat format = new SceneFormat().onLoss(losses::add);
    format.write(test.world(), new Scene(), FILE);
    assertThat(losses).isEmpty();

    RevoluteJointDef raw = new RevoluteJointDef();
    raw.initialize(body(a), body(b), new Vector2());
    physics().box2d().createJoint(raw);
    assertThat(format.write(test.world(), new Scene(), FILE)).contains("wheel");
    assertThat(losses).singleElement().asString().contains("1 joint", "Box2D", "lost");
  }

  @Test
  void aBadJointInASceneIsNamed() {
    Map.of(
            "'type': 'hinge', 'to': 'nobody'", "no entity is named \"nobody\"",
            "'type': 'hinge', 'to': 'twin'", "several entities are named \"twin\"",
            "'type': 'hinge', 'to': 'me'", "both ends on one body",
            "'type': 'hinge', 'anchor': [1e99, 0]", "too large",
            "'type': 'hinge', 'limits': [2, 1]", "the lower must come first",
            "'type': 'slider', 'axis': [0, 0]", "must be a direction",
            "'type': 'weld', 'motor': {}", "a weld joint has no motor",
            "'to': 'twin'", "needs a \"type\"")
        .forEach(
            (joint, cause) ->
                assertThatThrownBy(
                        () ->
                            load(
                                "{'entities': [{'name': 'twin'}, {'name': 'twin'},"
                                    + "{'name': 'me', 'body': {}, 'joints': [{%s}]}]}"
                                        .formatted(joint)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("entities[2].joints[0]", cause));
  }

  @Test
  void aBadJointInJavaIsNamedAndChangesNothing() {
    Joint hinge = Joint.hinge(WORLD).motor(1, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> hinge.motor(3, Float.NaN))
        .withMessageContaining("hinge joint's motor max is NaN");
    assertThat(hinge.motorSpeed()).isEqualTo(1);

    ball(0, 0).name("bob").joint(Joint.rope(lines.create().name("ghost").id()));
    assertThatThrownBy(test::step).hasMessageContainingAll("\"bob\"", "joints[0]", "\"ghost\"");
  }

  @Test
  void aThousandJointedBodiesKeepTheirJointsAndMakeNoGarbage() {
    for (int i = 0; i < 1000; i++) {
      ball(2 * i, 0).joint(Joint.hinge(WORLD).motorSpeed(90));
    }
    test.step();
    Array<com.badlogic.gdx.physics.box2d.Joint> before = new Array<>();
    physics().box2d().getJoints(before);

    assertThat(garbage(() -> {})).isZero();
    Array<com.badlogic.gdx.physics.box2d.Joint> after = new Array<>();
    physics().box2d().getJoints(after);
    assertThat(after).hasSize(1000).isEqualTo(before);
  }
}
