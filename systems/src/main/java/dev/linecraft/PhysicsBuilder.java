package dev.linecraft;

import static java.util.Objects.requireNonNull;

import dev.linecraft.component.Collider;
import dev.linecraft.component.Joints;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Rope;
import dev.linecraft.internal.Require;
import dev.linecraft.joint.Joint;

/**
 * The calls of {@link LineBuilder} for colliders and bodies. They take effect in a world with
 * physics.
 */
public interface PhysicsBuilder extends EntityBuilder {
  /** Makes it solid as it is drawn. */
  default LineBuilder collider() {
    obtainCollider();
    return builder();
  }

  /** Makes it solid, with a copy of a collider's values. */
  default LineBuilder collider(Collider values) {
    requireNonNull(values, "values");
    obtainCollider().set(values);
    return builder();
  }

  /** Makes it report the bodies that overlap it, and stop none. */
  default LineBuilder sensor() {
    obtainCollider().sensor(true);
    return builder();
  }

  /** Makes it a solid part of the nearest body above it in the transform hierarchy. */
  default LineBuilder attached() {
    obtainCollider().attached(true);
    return builder();
  }

  /** Gives it a collider with a {@link Collider#friction(float) friction}. */
  default LineBuilder friction(float coefficient) {
    Require.atLeast("friction", coefficient, 0);
    obtainCollider().friction(coefficient);
    return builder();
  }

  /** Gives it a collider with a {@link Collider#restitution(float) restitution}. */
  default LineBuilder restitution(float share) {
    Require.atLeast("restitution", share, 0);
    obtainCollider().restitution(share);
    return builder();
  }

  /** Makes it a dynamic body in the shape that it is drawn with. */
  default LineBuilder body() {
    obtainBody();
    return builder();
  }

  /** Makes it a body, with a copy of another's settings and velocities. */
  default LineBuilder body(RigidBody values) {
    requireNonNull(values, "values");
    obtainBody().set(values);
    return builder();
  }

  /** Makes it a dynamic ball with a radius in world units, however it is drawn. */
  default LineBuilder ball(float radius) {
    Require.positive("the radius", radius);
    obtainBody().radius(radius);
    return builder();
  }

  /** Makes it a body with a velocity in units a second. */
  default LineBuilder velocity(float x, float y) {
    Require.finite("the velocity", x, y, 0);
    obtainBody().velocity(x, y);
    return builder();
  }

  /**
   * Ties it to another entity or to the world. It needs a body or a collider too. The joint is not
   * copied, so a game can keep it to edit and to read.
   */
  default LineBuilder joint(Joint joint) {
    requireNonNull(joint, "joint");
    if (joint.other() == id()) {
      throw new IllegalArgumentException(
          "the " + joint + " has both ends on one body; join it to another, or to the world");
    }
    if (joint.other() != Joint.WORLD) {
      lines().edit(joint.other());
    }
    lines().obtain(id(), Joints.class).add(joint);
    return builder();
  }

  /**
   * Turns its line into a {@link Rope} or a bridge of hinged bodies. Each end is tied to an entity,
   * to {@link Joint#WORLD}, or is {@link Rope#LOOSE}.
   */
  default LineBuilder rope(int links, int from, int to) {
    Rope checked = new Rope().links(links).from(from).to(to);
    for (int end : new int[] {checked.from(), checked.to()}) {
      if (end >= 0) {
        lines().edit(end);
      }
    }
    lines().obtain(id(), Rope.class).links(links).from(from).to(to);
    return builder();
  }

  /** Turns its line into a {@link Rope} of hinged bodies, with both ends tied to the world. */
  default LineBuilder bridge(int links) {
    return rope(links, Joint.WORLD, Joint.WORLD);
  }

  private Collider obtainCollider() {
    return lines().obtain(id(), Collider.class);
  }

  private RigidBody obtainBody() {
    obtainCollider();
    lines().transform(id());
    return lines().obtain(id(), RigidBody.class);
  }
}
