package dev.linecraft.physics;

import static dev.linecraft.joint.Joint.WORLD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Collider;
import dev.linecraft.joint.Joint;
import dev.linecraft.joint.JointType;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Joints against the textbook. Lengths are written in metres, times the units in one. */
@ParameterizedClass
@ValueSource(floats = {1, 50})
class JointMechanicsTest extends PhysicsFixture {
  private static final float G = 10;
  private static final float RADIUS = 0.5f;
  private static final float MASS = (float) Math.PI * RADIUS * RADIUS;
  private static final float INERTIA = MASS * RADIUS * RADIUS / 2;

  private final float m;

  JointMechanicsTest(float unitsPerMeter) {
    m = unitsPerMeter;
    use(new LinecraftPlugin().unitsPerMeter(m).physics(new Vector2(0, -G * m)));
  }

  @Test
  void aBobOnARodOrARopeSwingsAsASimplePendulum() {
    for (JointType type : List.of(JointType.DISTANCE, JointType.ROPE)) {
      int bob = disc(0, -2).velocity(0.2f * m, 0).joint(Joint.of(type, WORLD)).id();

      assertThat(period(() -> x(bob)))
          .isCloseTo(2 * Math.PI * Math.sqrt(2 / G), withinPercentage(1));
      test.world().delete(bob);
    }
  }

  @Test
  void aHingedDiscSwingsAsACompoundPendulum() {
    int bob = disc(0, -1).velocity(0.2f * m, 0).joint(Joint.hinge(WORLD).anchor(0, m)).id();

    assertThat(period(() -> x(bob)))
        .isCloseTo(2 * Math.PI * Math.sqrt((INERTIA + MASS) / (MASS * G)), withinPercentage(1));
  }

  @Test
  void springsThatSlideSwingAtTheirFrequency() {
    physics().gravity(0, 0);
    for (Joint joint :
        List.of(
            Joint.distance(WORLD).toAnchor(-3 * m, 0),
            Joint.wheel(WORLD).axis(1, 0),
            Joint.slider(WORLD).anchor(0, 2 * m))) {
      int bob = disc(0, 0).velocity(m, 0).joint(joint.spring(0.8f, 0)).id();

      assertThat(1 / period(() -> x(bob))).as("%s", joint).isCloseTo(0.8, withinPercentage(1));
      test.world().delete(bob);
    }
  }

  @Test
  void springsThatTurnSwingAtTheirFrequencyWhereverTheAnchorIs() {
    physics().gravity(0, 0);
    for (JointType type : List.of(JointType.HINGE, JointType.WELD)) {
      for (float lever : new float[] {0, 1}) {
        Joint joint = Joint.of(type, WORLD).anchor(-lever * m, 0).spring(0.8f, 0);
        int bob = disc(0, 0).velocity(0, lever * m).joint(joint).id();
        rigid(bob).angularVelocity(57);

        assertThat(1 / period(joint::angle)).as("%s", joint).isCloseTo(0.8, withinPercentage(1));
        test.world().delete(bob);
      }
    }
  }

  @Test
  void aDampedSpringSagsByGravityOverItsFrequencySquared() {
    Joint wheel = Joint.wheel(WORLD).spring(1, 1);
    disc(0, 0).joint(wheel);
    test.run(4);

    assertThat((double) wheel.translation() / m)
        .isCloseTo(-G / Math.pow(2 * Math.PI, 2), withinPercentage(1));
    assertThat(wheel.force()).isCloseTo(MASS * G * m, withinPercentage(1));
  }

  @Test
  void motorsReachTheirSpeed() {
    Joint hinge = Joint.hinge(WORLD).motorSpeed(450);
    Joint wheel = Joint.wheel(WORLD).motorSpeed(-90);
    Joint slider = Joint.slider(WORLD).axis(3, 4).motorSpeed(5 * m);
    Joint clock = Joint.hinge(WORLD).motorSpeed(1);
    int turned = disc(-4, 0).joint(hinge).id();
    disc(-2, 0).joint(wheel);
    disc(-6, 0).joint(clock);
    int slid = disc(0, 0).joint(slider).id();
    test.run(2);

    assertThat(rigid(turned).angularVelocity()).isCloseTo(450, within(0.01f));
    assertThat(hinge.angle()).isCloseTo(900, within(0.1f));
    assertThat(wheel.angle()).isCloseTo(-180, within(0.1f));
    assertThat(clock.angle()).isCloseTo(2, within(0.01f));
    assertThat(slider.translation() / m).isCloseTo(10, within(0.01f));
    assertThat(x(slid)).isCloseTo(6, within(0.01));
    assertThat(y(slid)).isCloseTo(8, within(0.01));
  }

  @Test
  void aWeakMotorAcceleratesByItsStrengthOverTheInertia() {
    int hinged = disc(-4, 0).joint(Joint.hinge(WORLD).motor(1e4f, 2 * INERTIA * m * m)).id();
    int wheel = disc(-2, 0).joint(Joint.wheel(WORLD).motor(-1e4f, 2 * INERTIA * m * m)).id();
    int slid = disc(0, 0).joint(Joint.slider(WORLD).motor(99 * m, 3 * MASS * m)).id();
    test.run(1);

    assertThat(Math.toRadians(rigid(hinged).angularVelocity())).isCloseTo(2, within(0.01));
    assertThat(Math.toRadians(rigid(wheel).angularVelocity())).isCloseTo(-2, within(0.01));
    assertThat(velocity(slid).x / m).isCloseTo(3, within(0.01f));
  }

  @Test
  void aMotorBetweenFreeBodiesKeepsAngularMomentum() {
    physics().gravity(0, 0);
    int heavy = disc(0, 0).id();
    lines.get(heavy, Collider.class).density(3);
    int light = disc(0, 0).joint(Joint.hinge(heavy).motorSpeed(100)).id();
    test.run(1);

    assertThat(rigid(light).angularVelocity()).isCloseTo(75, within(0.1f));
    assertThat(rigid(heavy).angularVelocity()).isCloseTo(-25, within(0.1f));
  }

  @Test
  void aRopeThatGoesTautSharesMomentum() {
    physics().gravity(0, 0);
    int towed = disc(0, 0).id();
    lines.get(towed, Collider.class).density(3);
    int tug = disc(2, 0).velocity(4 * m, 0).joint(Joint.rope(towed).length(5 * m)).id();
    test.run(0.5);
    assertThat(velocity(towed).x).isZero();
    test.run(1);

    assertThat(velocity(towed).x / m).isCloseTo(1, within(0.01f));
    assertThat(x(tug) - x(towed)).isCloseTo(5, within(0.01));
  }

  @Test
  void limitsAreThisEntitysRelativeToTheOther() {
    Joint hinge = Joint.hinge(WORLD).anchor(-m, 0).limits(-30, 10);
    Joint slider = Joint.slider(WORLD).axis(0, 1).limits(-2 * m, m);
    Joint wheel = Joint.wheel(WORLD).spring(0, 0).limits(-0.5f * m, m);
    int arm = disc(1, 0).joint(hinge).id();
    int slid = disc(4, 0).joint(slider).id();
    int hung = disc(6, 0).joint(wheel).id();
    test.run(2);
    // Box2D lets a limit give by 2 degrees or 5 mm.
    assertThat(Math.toDegrees(Math.atan2(y(arm), x(arm)))).isCloseTo(-30, within(2.1));
    assertThat(y(slid)).isCloseTo(-2, within(0.01));
    assertThat(y(hung)).isCloseTo(-0.5, within(0.01));
    assertThat(wheel.force()).isCloseTo(MASS * G * m, withinPercentage(1));

    physics().gravity(0, G * m);
    test.run(2);
    assertThat(hinge.angle()).isCloseTo(10, within(2.1f));
    assertThat(y(slid)).isCloseTo(1, within(0.01));
    assertThat(y(hung)).isCloseTo(1, within(0.01));
  }

  @Test
  void everyTypeBreaksUnderMoreThanItsLoadAndNoLess() {
    for (JointType type : JointType.values()) {
      float weight = MASS * G * m;
      Joint strong = Joint.of(type, WORLD).breakForce(1.1f * weight);
      Joint weak = Joint.of(type, WORLD).breakForce(0.9f * weight);
      if (type == JointType.WHEEL) {
        // A spring that gives would overshoot the load.
        strong.spring(1000, 1);
      }
      int held = disc(0, -2).joint(strong).id();
      test.run(1);
      assertThat(strong.force()).as("%s", type).isCloseTo(weight, withinPercentage(1));
      assertThat(y(held)).isCloseTo(-2, within(0.02));
      test.world().delete(held);

      int dropped = disc(0, -2).joint(weak).id();
      test.events().clear();
      test.run(1);
      assertThat(weak.isBroken()).isTrue();
      assertThat(weak.force()).isZero();
      assertThat(y(dropped)).isLessThan(-5);
      assertThat(test.events(EventType.JOINT_BROKEN))
          .extracting(Event::entity, Event::other, Event::index)
          .containsExactly(tuple(dropped, -1, 0));
      test.world().delete(dropped);
    }
  }

  @Test
  void anchorsFollowScaleMirroringAndParents() {
    int parent = lines.create().at(5 * m, 0).id();
    lines.transform(parent).rotation(90).scale(2);
    int post = disc(-3, 1).id();
    rigid(post).kind(BodyKind.STATIC);
    lines.transform(post).scale(-4, 1, 1);
    // The bob is at (5, 2), and its anchor 3 below it. The post's anchor is at (5, 4).
    Joint rod = Joint.distance(post).anchor(0.5f * m, 0).toAnchor(-2 * m, 3 * m);
    int bob = disc(1, 0).joint(rod).id();
    lines.transform(bob).parent(lines.transform(parent)).scale(-3, 1, 1);
    test.run(0.25);

    assertThat(rod.length() / m).isCloseTo(5, within(1e-3f));
    assertThat(x(bob)).isCloseTo(5, within(0.01));
    assertThat(y(bob)).isCloseTo(2, within(0.01));
  }

  @Test
  void anAxisIsInTheEntitysCoordinatesAndThenTurnsWithTheOther() {
    physics().gravity(0, 0);
    int rail = disc(0, 0).id();
    rigid(rail).kind(BodyKind.KINEMATIC);
    lines.transform(rail).rotation(20);
    int slid = disc(0, 0).joint(Joint.slider(rail).motorSpeed(1.5f * m).limits(0, 2 * m)).id();
    lines.transform(slid).rotation(90);
    test.run(1);
    assertThat(y(slid)).isCloseTo(1.5, within(0.01));

    rigid(rail).angularVelocity(90);
    test.run(1);
    assertThat(x(slid)).isCloseTo(-2, within(0.03));
    assertThat(y(slid)).isCloseTo(0, within(0.03));
  }

  private LineBuilder disc(float x, float y) {
    return lines.create().at(x * m, y * m).ball(RADIUS * m);
  }

  private double x(int entity) {
    return test.position(entity).x / m;
  }

  private double y(int entity) {
    return test.position(entity).y / m;
  }

  /** The mean seconds between three rises through zero. */
  private double period(DoubleSupplier value) {
    double[] rises = new double[3];
    for (int i = 0; i < rises.length; i++) {
      test.runUntil(() -> value.getAsDouble() < 0, 5);
      double before = -1;
      for (int step = 0; step < 300 && value.getAsDouble() < 0; step++) {
        before = value.getAsDouble();
        test.step();
      }
      rises[i] = test.time() - value.getAsDouble() / (value.getAsDouble() - before) / 60;
    }
    return (rises[2] - rises[0]) / 2;
  }
}
