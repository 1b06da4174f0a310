package dev.linecraft.physics;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.physics.box2d.Body;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.internal.collision.BodyFrame;
import dev.linecraft.internal.collision.Inertia;

/** Keeps an entity's transform and velocities in step with its body. */
final class Drive {
  /** Where the body's anchor was before the step, in metres. Kept only while there are sensors. */
  final Vector2 origin = new Vector2();

  /** Whether the transform is being set from the body. */
  boolean isWriting;

  /** Whether the body has yet to go where the transform is. */
  boolean isBehind;

  /** Whether a step has found it in its place. Until then a move only places it. */
  boolean isStarted;

  private final Actor actor;

  /** The transform's own rotation when the solid's frame was set. */
  private final Quaternion rotation = new Quaternion();

  /** The component's velocities that the body has; NaN if it has others. */
  private final Vector2 velocity = new Vector2();

  private float spin;
  private int jumps;
  private boolean isGliding;
  private boolean wasAwake;
  private double poseX;
  private double poseY;
  private double poseAngle;

  Drive(Actor actor) {
    this.actor = actor;
  }

  /** Makes the next step set the body's velocity. */
  void forgetVelocity() {
    spin = Float.NaN;
  }

  /** Starts again with a new body. */
  void restart() {
    isStarted = false;
    isBehind = false;
    forgetVelocity();
  }

  /**
   * Whether the solid's new pose is one to move to at a speed, as opposed to the same one or a
   * jump.
   */
  boolean isGlide() {
    BodyFrame frame = actor.solid.frame;
    Transform transform = actor.solid.transform;
    double dx = frame.x() - poseX;
    double dy = frame.y() - poseY;
    double turn = Math.abs(wrapped(frame.angle() - poseAngle));
    return isStarted
        && transform != null
        && transform.jumps() == jumps
        && dx * dx + dy * dy <= Safe.STEP_LENGTH * Safe.STEP_LENGTH
        && turn <= Safe.STEP_TURN
        && (dx != 0 || dy != 0 || turn != 0);
  }

  /** Takes the solid's new pose: at once, or by a glide in the next step. */
  void moved(boolean glides) {
    Solid solid = actor.solid;
    BodyFrame frame = solid.frame;
    isBehind = glides;
    if (solid.transform != null) {
      jumps = solid.transform.jumps();
      solid.transform.getRotation(rotation);
    }
    if (!glides) {
      poseX = frame.x();
      poseY = frame.y();
      poseAngle = frame.angle();
      actor.body.setTransform((float) poseX, (float) poseY, (float) poseAngle);
      actor.body.setAwake(true);
      for (int i = 0; i < actor.members.size; i++) {
        actor.members.get(i).wakeOthers();
      }
    }
  }

  /**
   * Gives the body its velocity for a step, and returns whether it needs attention in the next one
   * too.
   */
  boolean push(float seconds, Scratch scratch) {
    Body body = actor.body;
    BodyFrame frame = actor.solid.frame;
    RigidBody rigid = actor.solid.rigid;
    actor.checkMass();
    isGliding = isBehind;
    isBehind = false;
    if (isGliding) {
      Vector2 at = body.getPosition();
      body.setLinearVelocity(
          Safe.rate((frame.x() - at.x) / seconds), Safe.rate((frame.y() - at.y) / seconds));
      body.setAngularVelocity(Safe.rate(wrapped(frame.angle() - body.getAngle()) / seconds));
      poseX = frame.x();
      poseY = frame.y();
      poseAngle = frame.angle();
      forgetVelocity();
    } else if (rigid == null || actor.kind == BodyKind.STATIC) {
      body.setLinearVelocity(0, 0);
      body.setAngularVelocity(0);
      forgetVelocity();
    } else {
      accelerate(rigid, seconds, scratch.vector);
    }
    if (rigid != null) {
      rigid.clearForces();
    }
    return isGliding || (rigid != null && actor.kind != BodyKind.STATIC);
  }

  /** Sets the components from the body after a step, and returns whether it may have moved. */
  boolean pull(Scratch scratch) {
    Body body = actor.body;
    RigidBody rigid = actor.solid.rigid;
    if (isGliding || rigid == null || actor.kind == BodyKind.STATIC) {
      return isGliding;
    }
    boolean isAwake = body.isAwake();
    if (!isAwake && !wasAwake) {
      return false;
    }
    wasAwake = isAwake;
    report(rigid, body.getLinearVelocity());
    write(scratch);
    return true;
  }

  /** Gives an attached entity's own body component the velocities to break away with. */
  void ride(Scratch scratch) {
    RigidBody rigid = actor.solid.rigid;
    if (rigid != null) {
      Inertia shape = actor.solid.outline.inertia();
      scratch.vector.set((float) shape.x(), (float) shape.y());
      report(rigid.clearForces(), actor.body.getLinearVelocityFromLocalPoint(scratch.vector));
    }
  }

  /** Puts the transform where the body is. It keeps its depth, its scale and any tilt. */
  void write(Scratch scratch) {
    BodyFrame frame = actor.solid.frame;
    Transform transform = requireNonNull(actor.solid.transform);
    Transform parent = transform.parent();
    Vector2 at = actor.body.getPosition();
    poseX = at.x;
    poseY = at.y;
    poseAngle = actor.body.getAngle();
    Vector3 position = frame.translationAt(poseX, poseY, scratch.position);
    double half = frame.handedness() * (poseAngle - frame.angle()) / 2;
    Quaternion turn = scratch.turn.set(0, 0, (float) Math.sin(half), (float) Math.cos(half));
    if (!Float.isFinite(position.x + position.y + position.z + turn.w)) {
      return;
    }
    isWriting = true;
    if (parent == null) {
      transform.position(position).rotation(turn.mul(rotation));
    } else if (scratch.toParent.setToInverse(parent.worldMatrix())) {
      Affine3 placed = scratch.placed.idt().setLinear(turn, scratch.one);
      placed
          .setToProduct(placed, frame.matrix())
          .setTranslation(position.x, position.y, position.z);
      scratch.toParent.setToProduct(scratch.toParent, placed).toMatrix4(scratch.matrix);
      if (Float.isFinite(scratch.matrix.det() + scratch.matrix.getTranslation(position).len2())) {
        transform.matrix(scratch.matrix);
      }
    }
    isWriting = false;
  }

  private void report(RigidBody rigid, Vector2 meters) {
    double units = actor.solid.frame.unitsPerMeter();
    velocity.set(
        Safe.within(meters.x * units, Float.MAX_VALUE),
        Safe.within(meters.y * units, Float.MAX_VALUE));
    spin = Safe.rate(Math.toDegrees(actor.body.getAngularVelocity()));
    rigid.velocity(velocity.x, velocity.y).angularVelocity(spin);
  }

  private void accelerate(RigidBody rigid, float seconds, Vector2 vector) {
    Body body = actor.body;
    double units = actor.solid.frame.unitsPerMeter();
    rigid.getVelocity(vector);
    if (vector.x != velocity.x || vector.y != velocity.y || rigid.angularVelocity() != spin) {
      velocity.set(vector);
      spin = rigid.angularVelocity();
      wasAwake = true;
      body.setLinearVelocity(Safe.rate(velocity.x / units), Safe.rate(velocity.y / units));
      body.setAngularVelocity(Safe.rate(Math.toRadians(spin)));
    }
    double x = rigid.getForce(vector).x * (double) seconds;
    double y = vector.y * (double) seconds;
    x += rigid.getConstantForce(vector).x * (double) seconds;
    y += vector.y * (double) seconds;
    x += rigid.getImpulse(vector).x;
    y += vector.y;
    double torque = (double) rigid.torque() + rigid.constantTorque();
    if (rigid.isDynamic() && (x != 0 || y != 0 || torque != 0)) {
      double mass = body.getMass();
      Vector2 meters = body.getLinearVelocity();
      wasAwake = true;
      body.setLinearVelocity(
          Safe.rate(meters.x + x / units / mass), Safe.rate(meters.y + y / units / mass));
      body.applyAngularImpulse(Safe.within(torque / units / units * seconds, 1e3 * mass), true);
    }
  }

  private static double wrapped(double radians) {
    return radians - 2 * Math.PI * Math.rint(radians / (2 * Math.PI));
  }

  /** Working values that all of a world's drives share. */
  static final class Scratch {
    final Vector2 vector = new Vector2();
    final Vector3 position = new Vector3();
    final Vector3 one = new Vector3(1, 1, 1);
    final Quaternion turn = new Quaternion();
    final Affine3 placed = new Affine3();
    final Affine3 toParent = new Affine3();
    final Matrix4 matrix = new Matrix4();
  }
}
