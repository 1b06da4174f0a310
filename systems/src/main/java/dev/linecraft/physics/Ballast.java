package dev.linecraft.physics;

import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.JointEdge;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Rope;
import dev.linecraft.joint.Joint;
import org.jspecify.annotations.Nullable;

/**
 * Gives a rope's links their mass. Box2D lets a heavy body sink through light ones, so a bridge
 * that is given no mass takes on enough for its load. Between fixed ends, it hangs the same at any
 * mass.
 */
final class Ballast {
  /** The least share of its load's mass that one link of a bridge has. */
  private static final float SHARE = 0.1f;

  private final RopeLinks links;
  private final ColliderSystem colliders;

  Ballast(RopeLinks links, ColliderSystem colliders) {
    this.links = links;
    this.colliders = colliders;
  }

  void weigh(Rope rope) {
    boolean isSet = rope.mass() > 0;
    float wanted = isSet ? rope.mass() / rope.links() : isBridge(rope) ? SHARE * load(rope) : 0;
    for (int i = 0; wanted > 0 && i < rope.links(); i++) {
      Actor link = colliders.actor(rope.link(i));
      float ratio = link == null ? 1 : link.body.getMass() / wanted;
      if (link != null && (ratio < 0.999f || (isSet && ratio > 1.001f))) {
        double area = link.solid.outline.inertia().area();
        float density = Safe.within(wanted / area, Float.MAX_VALUE);
        if (area > 0 && density != link.solid.collider.density()) {
          link.solid.collider.density(density);
        }
      }
    }
  }

  /** One that can break is left alone, since its own weight would break it. */
  private boolean isBridge(Rope rope) {
    for (int i = 1; i < rope.links(); i++) {
      if (!links.goesOn(rope, i)) {
        return false;
      }
    }
    return isFixed(links.hinge(rope.link(0), -1))
        && isFixed(links.hinge(rope.link(rope.links() - 1), 1));
  }

  private boolean isFixed(@Nullable Joint knot) {
    Actor post = knot == null ? null : colliders.actor(knot.other());
    return knot != null
        && Float.isInfinite(knot.breakForce())
        && (post == null || post.kind != BodyKind.DYNAMIC);
  }

  /**
   * The greatest mass that touches it, with what is jointed to that, as a chassis is to a wheel.
   */
  private float load(Rope rope) {
    float most = 0;
    for (int i = 0; i < rope.links(); i++) {
      Actor link = colliders.actor(rope.link(i));
      for (int k = 0; link != null && k < link.touches.size; k++) {
        Actor other = link.touches.get(k).otherThan(link);
        if (other.kind == BodyKind.DYNAMIC && !other.values.isSensor()) {
          most = Math.max(most, other.body.getMass() + heaviestJointedTo(other.body));
        }
      }
    }
    return most;
  }

  private static float heaviestJointedTo(Body body) {
    Array<JointEdge> edges = body.getJointList();
    float most = 0;
    for (int i = 0; i < edges.size; i++) {
      most = Math.max(most, edges.get(i).other.getMass());
    }
    return most;
  }
}
