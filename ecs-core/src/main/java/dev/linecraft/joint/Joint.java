package dev.linecraft.joint;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Ties the body of one entity to another's, or to the world. Limits, speeds and readings are that
 * entity's, relative to the other end. Lengths are in world units, angles in degrees anticlockwise
 * and masses in kilograms.
 *
 * <p>The joint is made in the next step, and whatever was left unset is then taken from the poses
 * and kept. An edit holds from the next step. A setter throws if the type has no use for it.
 */
public final class Joint {
  /** The other end of a joint that is fixed to the world. */
  public static final int WORLD = -1;

  private final JointType type;
  private final int other;
  private final Vector2 anchor = new Vector2();
  private final Vector2 toAnchor = new Vector2(Float.NaN, Float.NaN);
  private final Vector2 axis = new Vector2(1, 0);
  private float length = Float.NaN;
  private float referenceAngle = Float.NaN;
  private float lowerLimit = Float.NEGATIVE_INFINITY;
  private float upperLimit = Float.POSITIVE_INFINITY;
  private boolean hasMotor;
  private float motorSpeed;
  private float motorMax = Float.POSITIVE_INFINITY;
  private float frequency;
  private float damping;
  private float breakForce = Float.POSITIVE_INFINITY;
  private boolean collides;
  private boolean isBroken;
  private float angle;
  private float translation;
  private float force;
  private int edits;

  private Joint(JointType type, int other) {
    this.type = requireNonNull(type, "type");
    this.other = Require.atLeast(named("other entity"), other, WORLD);
    if (type == JointType.WHEEL) {
      axis(0, 1).spring(4, 0.7f);
    }
  }

  /** A joint of a type, to an entity or to {@link #WORLD}. */
  public static Joint of(JointType type, int other) {
    return new Joint(type, other);
  }

  /** A {@link JointType#HINGE} to an entity or to {@link #WORLD}. */
  public static Joint hinge(int other) {
    return of(JointType.HINGE, other);
  }

  /** A {@link JointType#SLIDER} to an entity or to {@link #WORLD}. */
  public static Joint slider(int other) {
    return of(JointType.SLIDER, other);
  }

  /** A {@link JointType#WHEEL}, for the wheel's entity, to the chassis. */
  public static Joint wheel(int other) {
    return of(JointType.WHEEL, other);
  }

  /** A {@link JointType#DISTANCE} joint to an entity or to {@link #WORLD}. */
  public static Joint distance(int other) {
    return of(JointType.DISTANCE, other);
  }

  /** A {@link JointType#ROPE} to an entity or to {@link #WORLD}. */
  public static Joint rope(int other) {
    return of(JointType.ROPE, other);
  }

  /** A {@link JointType#WELD} to an entity or to {@link #WORLD}. */
  public static Joint weld(int other) {
    return of(JointType.WELD, other);
  }

  /** What it lets its entity do. */
  public JointType type() {
    return type;
  }

  /** The entity at the other end, or {@link #WORLD}. */
  public int other() {
    return other;
  }

  /** Writes the anchor to {@code out}, and returns that. */
  public Vector2 getAnchor(Vector2 out) {
    return out.set(anchor);
  }

  /** Sets where it holds its entity, in that entity's coordinates. The default is the origin. */
  public Joint anchor(float x, float y) {
    return place("anchor", anchor, x, y);
  }

  /** Writes the other anchor to {@code out} and returns that, or null if it is not known yet. */
  public @Nullable Vector2 getToAnchor(Vector2 out) {
    return Float.isNaN(toAnchor.x) ? null : out.set(toAnchor);
  }

  /**
   * Sets where it holds the other end, in that one's coordinates. The default is its origin for a
   * type with a length, and otherwise the same place as the anchor.
   */
  public Joint toAnchor(float x, float y) {
    return place("toAnchor", toAnchor, x, y);
  }

  /** Writes the axis to {@code out}, and returns that. */
  public Vector2 getAxis(Vector2 out) {
    return out.set(axis);
  }

  /**
   * Sets the direction of sliding, in the entity's coordinates as it lies when the joint is made.
   * From then on it turns with the other end. The default is x for a slider and y for a wheel.
   */
  public Joint axis(float x, float y) {
    require(type.hasAxis(), "axis", "a slider or a wheel");
    if (x == 0 && y == 0) {
      throw new IllegalArgumentException(named("axis") + " is (0, 0); it must be a direction");
    }
    return place("axis", axis, x, y);
  }

  /** The length, or NaN if it is not known yet or the type has none. */
  public float length() {
    return length;
  }

  /** Sets the length at rest, or a rope's greatest. The default is the anchors' distance. */
  public Joint length(float units) {
    require(type.hasLength(), "length", "a distance or a rope");
    length = edit(length, amount("length", units));
    return this;
  }

  /** The entity's angle less the other end's where {@link #angle} is 0; NaN if not known yet. */
  public float referenceAngle() {
    return referenceAngle;
  }

  /** Sets the reference angle. The default is the one that they have when the joint is made. */
  public Joint referenceAngle(float degrees) {
    referenceAngle = edit(referenceAngle, finite("reference angle", degrees));
    return this;
  }

  /** Whether it has limits. */
  public boolean hasLimits() {
    return Float.isFinite(lowerLimit);
  }

  /** The lower limit, which is infinite if there is none. */
  public float lowerLimit() {
    return lowerLimit;
  }

  /** The upper limit, which is infinite if there is none. */
  public float upperLimit() {
    return upperLimit;
  }

  /** Limits a hinge's {@link #angle}, or a slider's or a wheel's {@link #translation}. */
  public Joint limits(float lower, float upper) {
    requireMovable("limits");
    if (finite("lower limit", lower) > finite("upper limit", upper)) {
      throw new IllegalArgumentException(
          named("limits") + " are " + lower + " and " + upper + "; the lower must come first");
    }
    lowerLimit = edit(lowerLimit, lower);
    upperLimit = edit(upperLimit, upper);
    return this;
  }

  /** Takes the limits away, as is the default. */
  public Joint noLimits() {
    lowerLimit = edit(lowerLimit, Float.NEGATIVE_INFINITY);
    upperLimit = Float.POSITIVE_INFINITY;
    return this;
  }

  /** Whether the motor is on. */
  public boolean hasMotor() {
    return hasMotor;
  }

  /** The speed that the motor aims at. */
  public float motorSpeed() {
    return motorSpeed;
  }

  /** The motor's greatest torque or force, which is infinite until it is set. */
  public float motorMax() {
    return motorMax;
  }

  /**
   * Turns the motor on, with the strength that it has. A speed of 0 brakes.
   *
   * @param speed degrees a second, or units a second for a slider
   */
  public Joint motorSpeed(float speed) {
    return motor(speed, motorMax);
  }

  /**
   * Turns the motor on.
   *
   * @param speed degrees a second, or units a second for a slider
   * @param max the greatest torque, which is a force times a lever in units, or a slider's force
   */
  public Joint motor(float speed, float max) {
    requireMovable("motor");
    finite("motor speed", speed);
    motorMax = edit(motorMax, bound("motor max", max));
    motorSpeed = edit(motorSpeed, speed);
    hasMotor = edit(hasMotor, true);
    return this;
  }

  /** Turns the motor off, as is the default, so that the entity moves freely. */
  public Joint noMotor() {
    hasMotor = edit(hasMotor, false);
    return this;
  }

  /** The spring's swings a second, or 0 if there is none. */
  public float frequency() {
    return frequency;
  }

  /** The spring's damping ratio. */
  public float damping() {
    return damping;
  }

  /**
   * Sets the spring. Only a wheel has one by default, of 4 and 0.7.
   *
   * @param hertz the swings a second of the two bodies alone, up to half the steps a second; 0 for
   *     no spring
   * @param ratio 0 swings on, and 1 just does not overshoot
   */
  public Joint spring(float hertz, float ratio) {
    require(type != JointType.ROPE, "spring", "a distance");
    amount("spring frequency", hertz);
    damping = edit(damping, amount("spring damping", ratio));
    frequency = edit(frequency, hertz);
    return this;
  }

  /** The {@link #force} above which it breaks. */
  public float breakForce() {
    return breakForce;
  }

  /** Sets the {@link #force} above which it breaks. The default is infinite. */
  public Joint breakForce(float most) {
    breakForce = edit(breakForce, bound("break force", most));
    return this;
  }

  /** Whether the two bodies collide with each other. */
  public boolean collides() {
    return collides;
  }

  /** Lets the two bodies collide with each other. By default they do not. */
  public Joint collide(boolean collide) {
    collides = edit(collides, collide);
    return this;
  }

  /** Whether it is broken, and so holds nothing. */
  public boolean isBroken() {
    return isBroken;
  }

  /** Breaks it, with no event, or mends it. */
  public Joint broken(boolean broken) {
    isBroken = edit(isBroken, broken);
    return this;
  }

  /** The degrees that the entity has turned from the reference angle. It counts whole turns. */
  public float angle() {
    return angle;
  }

  /** How far the anchor is from the other: along the axis if there is one, and else straight. */
  public float translation() {
    return translation;
  }

  /** The force that it bore in the last step, in kilogram units a second squared. */
  public float force() {
    return force;
  }

  /** A new joint with the same values, to an entity or to {@link #WORLD}. */
  public Joint copy(int newOther) {
    Joint copy = new Joint(type, newOther);
    copy.anchor.set(anchor);
    copy.toAnchor.set(toAnchor);
    copy.axis.set(axis);
    copy.length = length;
    copy.referenceAngle = referenceAngle;
    copy.lowerLimit = lowerLimit;
    copy.upperLimit = upperLimit;
    copy.hasMotor = hasMotor;
    copy.motorSpeed = motorSpeed;
    copy.motorMax = motorMax;
    copy.frequency = frequency;
    copy.damping = damping;
    copy.breakForce = breakForce;
    copy.collides = collides;
    copy.isBroken = isBroken;
    copy.angle = angle;
    return copy;
  }

  /** Sets the readings. */
  @Internal
  public void measured(float newAngle, float newTranslation, float newForce) {
    angle = newAngle;
    translation = newTranslation;
    force = newForce;
  }

  /** A number that changes with each edit. */
  @Internal
  public int edits() {
    return edits;
  }

  @Override
  public String toString() {
    return word() + (other == WORLD ? " to the world" : " to entity " + other);
  }

  private Joint place(String what, Vector2 point, float x, float y) {
    if (!Float.isFinite(x) || !Float.isFinite(y)) {
      Require.finite(named(what), x, y, 0);
    }
    point.set(edit(point.x, x), edit(point.y, y));
    return this;
  }

  private float edit(float before, float now) {
    edits += before == now ? 0 : 1;
    return now;
  }

  private boolean edit(boolean before, boolean now) {
    edits += before == now ? 0 : 1;
    return now;
  }

  // These word their messages only for a bad value, since a game calls setters in each frame.
  private float finite(String what, float value) {
    return Float.isFinite(value) ? value : Require.finite(named(what), value);
  }

  private float amount(String what, float value) {
    return finite(what, value) >= 0 ? value : Require.atLeast(named(what), value, 0);
  }

  private float bound(String what, float value) {
    return value >= 0 ? value : amount(what, value);
  }

  private void requireMovable(String what) {
    require(type == JointType.HINGE || type.hasAxis(), what, "a hinge, a slider or a wheel");
  }

  private void require(boolean applies, String what, String types) {
    if (!applies) {
      throw new IllegalArgumentException(
          "a " + word() + " joint has no " + what + "; " + types + " joint does");
    }
  }

  private String named(String what) {
    return "the " + word() + " joint's " + what;
  }

  private String word() {
    return type.name().toLowerCase(Locale.ROOT);
  }
}
