package dev.linecraft.physics;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.joint.Joint;
import dev.linecraft.joint.JointType;

/**
 * What Box2D cannot change in a joint once it is made, in metres and radians. As in Box2D, A is the
 * other end and B the joint's own entity.
 */
final class JointLayout {
  /** The metres or radians by which rounding may move what has not changed. */
  private static final float ROUNDING = 1e-4f;

  private static final float LINEAR_SLOP = 0.005f;

  final Vector2 anchorA = new Vector2();
  final Vector2 anchorB = new Vector2();

  /** On A. */
  final Vector2 axis = new Vector2();

  /** B's angle less A's where the joint's angle is 0. */
  float reference;

  boolean collides;
  boolean isSprung;

  /** Whether it is a rigid rod that is too short for Box2D to find its direction. */
  boolean isPin;

  /** Whether a wheel has limits. */
  boolean hasStops;

  /** Whether either body can be turned. */
  boolean turns;

  float lower;
  float upper;

  void set(Joint joint, JointEnd a, JointEnd b, double unitsPerMeter) {
    a.toBody(requireNonNull(joint.getToAnchor(anchorA)));
    b.toBody(joint.getAnchor(anchorB));
    double rest = Math.toRadians(joint.referenceAngle() % 360) + a.twist() - b.twist();
    double direction = b.angleOf(joint.getAxis(axis)) + rest;
    axis.set((float) Math.cos(direction), (float) Math.sin(direction));
    // A body that is put somewhere, or loaded, forgets its whole turns. The joint must not.
    double slip = b.body().getAngle() - a.body().getAngle() - rest - Math.toRadians(joint.angle());
    reference = Safe.rate(rest + 2 * Math.PI * Math.rint(slip / (2 * Math.PI)));
    collides = joint.collides();
    isSprung = joint.frequency() > 0;
    isPin =
        joint.type() == JointType.DISTANCE
            && !isSprung
            && joint.length() / unitsPerMeter <= LINEAR_SLOP;
    hasStops = joint.type() == JointType.WHEEL && joint.hasLimits();
    turns = a.turnability() + b.turnability() > 0;
    lower = hasStops ? Safe.within(joint.lowerLimit() / unitsPerMeter, 1e3) : 0;
    upper = hasStops ? Safe.within(joint.upperLimit() / unitsPerMeter, 1e3) : 0;
  }

  boolean isLike(JointLayout other) {
    return anchorA.epsilonEquals(other.anchorA, ROUNDING)
        && anchorB.epsilonEquals(other.anchorB, ROUNDING)
        && axis.epsilonEquals(other.axis, ROUNDING)
        && Math.abs(reference - other.reference) <= ROUNDING
        && collides == other.collides
        && isSprung == other.isSprung
        && isPin == other.isPin
        && hasStops == other.hasStops
        && turns == other.turns
        && lower == other.lower
        && upper == other.upper;
  }
}
