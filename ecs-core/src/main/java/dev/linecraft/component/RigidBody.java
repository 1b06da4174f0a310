package dev.linecraft.component;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.change.Changes;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;

/**
 * Keeps an entity's {@link Transform} and a Box2D body in step. Its shape is a ball, or else its
 * {@link Collider}'s. Lengths are in world units, angles in degrees and masses in kilograms. An
 * edit holds from the next step.
 */
public final class RigidBody extends Component {
  private final transient Changes changes = new Changes();
  private final Vector2 velocity = new Vector2();
  private final Vector2 force = new Vector2();
  private final Vector2 impulse = new Vector2();
  private final Vector2 constantForce = new Vector2();
  private float constantTorque;
  private BodyKind kind = BodyKind.DYNAMIC;
  private float radius;
  private float angularVelocity;
  private float torque;
  private float linearDamping;
  private float angularDamping;
  private float gravityScale = 1;
  private boolean fixedRotation;
  private boolean bullet;

  /** How it moves. */
  public BodyKind kind() {
    return kind;
  }

  /** Sets how it moves. The default is {@link BodyKind#DYNAMIC}. */
  public RigidBody kind(BodyKind newKind) {
    kind = requireNonNull(newKind, "kind");
    return changed();
  }

  /** Whether it falls and is pushed about. */
  public boolean isDynamic() {
    return kind == BodyKind.DYNAMIC;
  }

  /** The ball's radius, or 0 if it is no ball. */
  public float radius() {
    return radius;
  }

  /**
   * Makes it a ball about its transform's origin, at any scale. The default, 0, takes the
   * collider's shape.
   */
  public RigidBody radius(float units) {
    radius = Require.atLeast("the radius", units, 0);
    return changed();
  }

  /**
   * Writes the velocity of its centre of mass, in units a second, to {@code out} and returns that.
   */
  public Vector2 getVelocity(Vector2 out) {
    return out.set(velocity);
  }

  /** Sets the velocity in units a second. */
  public RigidBody velocity(float x, float y) {
    Require.finite("the velocity", x, y, 0);
    velocity.set(x, y);
    return this;
  }

  /** Degrees a second, anticlockwise. */
  public float angularVelocity() {
    return angularVelocity;
  }

  /** Sets the degrees a second, anticlockwise. */
  public RigidBody angularVelocity(float degrees) {
    angularVelocity = Require.finite("the angular velocity", degrees);
    return this;
  }

  /** Writes the force that lasts to {@code out}, and returns that. */
  public Vector2 getConstantForce(Vector2 out) {
    return out.set(constantForce);
  }

  /**
   * Pushes its centre of mass in every step until this is called again, so the push is the same at
   * any frame rate. It is in kilogram units a second squared, along the world's axes.
   */
  public RigidBody constantForce(float x, float y) {
    Require.finite("the constant force", x, y, 0);
    constantForce.set(x, y);
    return this;
  }

  /** The torque that lasts. */
  public float constantTorque() {
    return constantTorque;
  }

  /** Like {@link #constantForce}, for a twist anticlockwise: a force times a lever in units. */
  public RigidBody constantTorque(float amount) {
    constantTorque = Require.finite("the constant torque", amount);
    return this;
  }

  /**
   * Pushes its centre of mass throughout the next step, in kilogram units a second squared. Calls
   * add up, so this is for a system that runs once a step. Elsewhere use {@link #constantForce}.
   */
  public RigidBody applyForce(float x, float y) {
    return add("the force", force, x, y);
  }

  /** Kicks its centre of mass at the next step: the velocity grows by this over the mass. */
  public RigidBody applyImpulse(float x, float y) {
    return add("the impulse", impulse, x, y);
  }

  /** Twists it anticlockwise throughout the next step, by a force times a lever in units. */
  public RigidBody applyTorque(float amount) {
    torque = Require.finite("the torque", torque + amount);
    return this;
  }

  /** Writes the sum of the forces that wait for the next step to {@code out}, and returns that. */
  @Internal
  public Vector2 getForce(Vector2 out) {
    return out.set(force);
  }

  /** Like {@link #getForce}, for the impulses. */
  @Internal
  public Vector2 getImpulse(Vector2 out) {
    return out.set(impulse);
  }

  /** Like {@link #getForce}, for the torques. */
  @Internal
  public float torque() {
    return torque;
  }

  /** Drops the forces, impulses and torques that wait, as each step does. */
  @Internal
  public RigidBody clearForces() {
    force.setZero();
    impulse.setZero();
    torque = 0;
    return this;
  }

  /** The rate at which its speed dies away, a second. */
  public float linearDamping() {
    return linearDamping;
  }

  /** The rate at which its spin dies away, a second. */
  public float angularDamping() {
    return angularDamping;
  }

  /** Sets the rates at which its speed and its spin die away, a second. Both are 0 by default. */
  public RigidBody damping(float linear, float angular) {
    Require.atLeast("the linear damping", linear, 0);
    angularDamping = Require.atLeast("the angular damping", angular, 0);
    linearDamping = linear;
    return changed();
  }

  /** What gravity is multiplied by. */
  public float gravityScale() {
    return gravityScale;
  }

  /** Sets what gravity is multiplied by. The default is 1. */
  public RigidBody gravityScale(float factor) {
    gravityScale = Require.finite("the gravity scale", factor);
    return changed();
  }

  /** Whether collisions leave its angle alone. */
  public boolean isFixedRotation() {
    return fixedRotation;
  }

  /** Keeps collisions from turning it. By default they do turn it. */
  public RigidBody fixedRotation(boolean fixed) {
    fixedRotation = fixed;
    return changed();
  }

  /** Whether it is swept against other dynamic bodies. */
  public boolean isBullet() {
    return bullet;
  }

  /**
   * Keeps it from passing through other dynamic bodies at speed, at some cost. It never passes
   * through the other kinds.
   */
  public RigidBody bullet(boolean isBullet) {
    bullet = isBullet;
    return changed();
  }

  /** Copies another body's settings, velocities, and constant force and torque. */
  public RigidBody set(RigidBody other) {
    velocity.set(other.velocity);
    angularVelocity = other.angularVelocity;
    constantForce.set(other.constantForce);
    constantTorque = other.constantTorque;
    radius = other.radius;
    linearDamping = other.linearDamping;
    angularDamping = other.angularDamping;
    gravityScale = other.gravityScale;
    fixedRotation = other.fixedRotation;
    bullet = other.bullet;
    return kind(other.kind);
  }

  /** Announces each edit but those of velocities and forces. */
  public Changes changes() {
    return changes;
  }

  private RigidBody add(String what, Vector2 sum, float x, float y) {
    Require.finite(what, sum.x + x, sum.y + y, 0);
    sum.add(x, y);
    return this;
  }

  private RigidBody changed() {
    changes.announce();
    return this;
  }
}
