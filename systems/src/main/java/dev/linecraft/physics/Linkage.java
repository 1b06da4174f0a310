package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.Joint;
import com.badlogic.gdx.physics.box2d.JointDef;
import com.badlogic.gdx.physics.box2d.JointEdge;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.physics.box2d.joints.DistanceJointDef;
import com.badlogic.gdx.physics.box2d.joints.PrismaticJointDef;
import com.badlogic.gdx.physics.box2d.joints.RevoluteJointDef;
import com.badlogic.gdx.physics.box2d.joints.RopeJointDef;
import com.badlogic.gdx.physics.box2d.joints.WeldJointDef;
import com.badlogic.gdx.physics.box2d.joints.WheelJointDef;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.joint.JointType;

/**
 * The Box2D joints that make up one of Linecraft's. Box2D's hinge and slider have no spring and its
 * wheel has no limits, so further joints give those.
 */
final class Linkage {
  /** The metres beyond a wheel's travel at which the ropes that stop it are tied. */
  private static final float STOP_REACH = 1;

  final JointLayout layout;
  private final World box2d;
  private final Body bodyA;
  private final Body bodyB;
  private final Array<Joint> joints = new Array<>(3);

  Linkage(World box2d, JointType type, JointLayout layout, JointEnd a, JointEnd b) {
    this.box2d = box2d;
    this.layout = layout;
    bodyA = a.body();
    bodyB = b.body();
    // Box2D's weld holds nothing where neither body turns, and a hinge is then the same thing.
    boolean isHinge = layout.isPin || (type == JointType.WELD && !layout.turns);
    JointType made = isHinge ? JointType.HINGE : type;
    add(
        switch (made) {
          case HINGE -> hinge();
          case SLIDER -> slider();
          case WHEEL -> wheel();
          case DISTANCE -> distance();
          case ROPE -> rope(layout.anchorA, 0);
          case WELD -> weld();
        });
    if (layout.isSprung && layout.turns && type == JointType.HINGE) {
      add(weld());
    } else if (layout.isSprung && type == JointType.SLIDER) {
      add(sliderSpring(b.isDynamic()));
    } else if (layout.hasStops) {
      float reach = layout.upper - layout.lower + STOP_REACH;
      add(rope(layout.anchorA.cpy().mulAdd(layout.axis, layout.upper - reach), reach));
      add(rope(layout.anchorA.cpy().mulAdd(layout.axis, layout.lower + reach), reach));
    }
  }

  /** Whether it still joins two bodies. A body that is destroyed takes its joints with it. */
  boolean joins(Body a, Body b) {
    return a == bodyA && b == bodyB && liveCount() == joints.size;
  }

  int liveCount() {
    int count = 0;
    for (int i = 0; i < joints.size; i++) {
      count += exists(joints.get(i)) ? 1 : 0;
    }
    return count;
  }

  int count() {
    return joints.size;
  }

  /** One of the Box2D joints. The first is the main one. */
  Joint get(int index) {
    return joints.get(index);
  }

  /** Writes the newtons on B in the last step to {@code out}, and returns that. */
  Vector2 getForce(float seconds, Vector2 out) {
    out.setZero();
    for (int i = 0; i < joints.size; i++) {
      out.add(joints.get(i).getReactionForce(1 / seconds));
    }
    return out;
  }

  void destroy() {
    boolean wasWhole = joins(bodyA, bodyB);
    for (int i = 0; i < joints.size; i++) {
      if (exists(joints.get(i))) {
        box2d.destroyJoint(joints.get(i));
      }
    }
    if (wasWhole && !layout.collides) {
      // Box2D would not look at the pair again until one of them had moved some way.
      Array<Fixture> fixtures =
          (bodyB.getType() == BodyDef.BodyType.DynamicBody ? bodyB : bodyA).getFixtureList();
      for (int i = 0; i < fixtures.size; i++) {
        fixtures.get(i).refilter();
      }
    }
  }

  /** libGDX clears the user data of a joint that it destroys, but a game may have set its own. */
  private boolean exists(Joint joint) {
    if (joint.getUserData() == this) {
      return true;
    }
    Array<JointEdge> edges = bodyB.getJointList();
    for (int i = 0; i < edges.size; i++) {
      if (edges.get(i).joint == joint) {
        return true;
      }
    }
    return false;
  }

  private void add(JointDef def) {
    def.bodyA = bodyA;
    def.bodyB = bodyB;
    def.collideConnected = layout.collides;
    joints.add(box2d.createJoint(def));
    joints.peek().setUserData(this);
  }

  private JointDef hinge() {
    RevoluteJointDef def = new RevoluteJointDef();
    def.localAnchorA.set(layout.anchorA);
    def.localAnchorB.set(layout.anchorB);
    def.referenceAngle = layout.reference;
    return def;
  }

  private JointDef slider() {
    PrismaticJointDef def = new PrismaticJointDef();
    def.localAnchorA.set(layout.anchorA);
    def.localAnchorB.set(layout.anchorB);
    def.localAxisA.set(layout.axis);
    def.referenceAngle = layout.reference;
    return def;
  }

  private WheelJointDef wheel() {
    WheelJointDef def = new WheelJointDef();
    def.localAnchorA.set(layout.anchorA);
    def.localAnchorB.set(layout.anchorB);
    def.localAxisA.set(layout.axis);
    return def;
  }

  /** It acts through the centre of mass, or Box2D would reckon on a turn that cannot happen. */
  private JointDef sliderSpring(boolean movesB) {
    WheelJointDef def = wheel();
    Vector2 shift =
        movesB
            ? bodyB.getLocalCenter().cpy().sub(layout.anchorB).rotateRad(layout.reference)
            : bodyA.getLocalCenter().cpy().sub(layout.anchorA);
    def.localAnchorA.add(shift);
    def.localAnchorB.add(shift.rotateRad(-layout.reference));
    return def;
  }

  private JointDef distance() {
    DistanceJointDef def = new DistanceJointDef();
    def.localAnchorA.set(layout.anchorA);
    def.localAnchorB.set(layout.anchorB);
    return def;
  }

  private JointDef rope(Vector2 from, float length) {
    RopeJointDef def = new RopeJointDef();
    def.localAnchorA.set(from);
    def.localAnchorB.set(layout.anchorB);
    def.maxLength = length;
    return def;
  }

  private JointDef weld() {
    WeldJointDef def = new WeldJointDef();
    def.localAnchorA.set(layout.anchorA);
    def.localAnchorB.set(layout.anchorB);
    def.referenceAngle = layout.reference;
    return def;
  }
}
