package dev.linecraft.physics;

import com.badlogic.gdx.physics.box2d.joints.DistanceJoint;
import com.badlogic.gdx.physics.box2d.joints.PrismaticJoint;
import com.badlogic.gdx.physics.box2d.joints.RevoluteJoint;
import com.badlogic.gdx.physics.box2d.joints.RopeJoint;
import com.badlogic.gdx.physics.box2d.joints.WeldJoint;
import com.badlogic.gdx.physics.box2d.joints.WheelJoint;
import dev.linecraft.joint.Joint;
import dev.linecraft.joint.JointType;

/** Gives Box2D's joints the values that can change in play, in its units and within safe ranges. */
final class JointTuning {
  /** What a motor with no stated strength can do: this acceleration, in metres, of both bodies. */
  private static final double AMPLE = 1e4;

  private static final double STRONGEST = 1e15;

  /** A spring is rigid at any step long before its frequency or its damping is this. */
  private static final double STIFFEST = 1e4;

  /** Box2D divides by a spring's stiffness. */
  private static final double SOFTEST = 1e-3;

  private final JointEnd a;
  private final JointEnd b;
  private final Joint joint;
  private final double units;

  JointTuning(Joint joint, JointEnd a, JointEnd b, double unitsPerMeter) {
    this.joint = joint;
    this.a = a;
    this.b = b;
    units = unitsPerMeter;
  }

  void apply(Linkage linkage) {
    for (int i = 0; i < linkage.count(); i++) {
      Object part = linkage.get(i);
      if (part instanceof RevoluteJoint hinge) {
        tune(hinge);
      } else if (part instanceof PrismaticJoint slider) {
        tune(slider);
      } else if (part instanceof WheelJoint wheel) {
        tune(wheel);
      } else if (part instanceof WeldJoint weld) {
        tune(weld, linkage.layout);
      } else if (part instanceof DistanceJoint rod) {
        rod.setLength(meters(joint.length()));
        rod.setFrequency(frequency(1));
        rod.setDampingRatio(damping(1));
      } else if (part instanceof RopeJoint rope && joint.type() == JointType.ROPE) {
        rope.setMaxLength(meters(joint.length()));
      }
    }
  }

  private void tune(RevoluteJoint hinge) {
    hinge.enableLimit(joint.hasLimits());
    hinge.setLimits(radians(joint.lowerLimit()), radians(joint.upperLimit()));
    hinge.enableMotor(joint.hasMotor());
    hinge.setMotorSpeed(radians(joint.motorSpeed()));
    hinge.setMaxMotorTorque(strength(units * units));
  }

  private void tune(PrismaticJoint slider) {
    slider.enableLimit(joint.hasLimits());
    slider.setLimits(meters(joint.lowerLimit()), meters(joint.upperLimit()));
    slider.enableMotor(joint.hasMotor());
    slider.setMotorSpeed(meters(joint.motorSpeed()));
    slider.setMaxMotorForce(strength(units));
  }

  private void tune(WheelJoint wheel) {
    wheel.enableMotor(joint.hasMotor() && joint.type() == JointType.WHEEL);
    wheel.setMotorSpeed(radians(joint.motorSpeed()));
    wheel.setMaxMotorTorque(strength(units * units));
    wheel.setSpringFrequencyHz(frequency(1));
    wheel.setSpringDampingRatio(damping(1));
  }

  /** Box2D reckons on each body turning about its centre, but they swing about the anchor. */
  private void tune(WeldJoint weld, JointLayout layout) {
    double swing = a.turnability(layout.anchorA) + b.turnability(layout.anchorB);
    double factor = swing > 0 ? Math.sqrt((a.turnability() + b.turnability()) / swing) : 1;
    weld.setFrequency(frequency(factor));
    weld.setDampingRatio(damping(factor));
  }

  private float frequency(double factor) {
    return joint.frequency() == 0
        ? 0
        : Safe.within(Math.max(SOFTEST, joint.frequency() * factor), STIFFEST);
  }

  private float damping(double factor) {
    return Safe.within(joint.damping() * factor, STIFFEST);
  }

  private float strength(double perSiUnit) {
    return Safe.within(
        Float.isFinite(joint.motorMax())
            ? joint.motorMax() / perSiUnit
            : AMPLE * (a.mass() + b.mass()),
        STRONGEST);
  }

  private float meters(float length) {
    return Safe.rate(length / units);
  }

  private static float radians(float degrees) {
    return Safe.rate(Math.toRadians(degrees));
  }
}
