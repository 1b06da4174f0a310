package dev.linecraft.physics;

import com.artemis.utils.Bag;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.component.Rope;
import dev.linecraft.joint.Joint;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a rope from stretching away from one of its tied ends. Box2D passes a pull along only a few
 * light links in a step, so each link is also held straight from the end, at the length of the rope
 * between them. That forbids no pose that the rope could take.
 */
final class Tethers {
  private final RopeLinks links;
  private final JointSystem joints;

  /** -1 for the rope's start and 1 for its end. */
  private final int side;

  private final Bag<@Nullable Joint> tethers = new Bag<>(0);
  private final Vector2 point = new Vector2();

  Tethers(RopeLinks links, JointSystem joints, int side) {
    this.links = links;
    this.joints = joints;
    this.side = side;
  }

  /** Holds all that hangs from the end, for this step. */
  void hold(Rope rope) {
    int count = rope.links();
    int index = side < 0 ? 0 : count - 1;
    Joint knot = links.hinge(rope.link(index), side);
    if (knot == null || knot.getToAnchor(point) == null) {
      return;
    }
    float length = 2 * links.half(rope.link(index));
    while (links.goesOn(rope, side < 0 ? index + 1 : index)) {
      index -= side;
      float half = links.half(rope.link(index));
      length += 2 * half;
      joints.tether(rope.link(index), tether(index, knot, length).anchor(-side * half, 0), knot);
    }
    Joint far = index == (side < 0 ? count - 1 : 0) ? links.hinge(rope.link(index), -side) : null;
    if (far != null && far.other() != Joint.WORLD && (side < 0 || knot.other() == Joint.WORLD)) {
      Joint load = tether(count, knot, length);
      if (far.getToAnchor(point) != null) {
        joints.tether(far.other(), load.anchor(point.x, point.y), knot);
      }
    }
  }

  private Joint tether(int index, Joint knot, float length) {
    Joint tether = index < tethers.size() ? tethers.get(index) : null;
    if (tether == null || tether.other() != knot.other()) {
      tether = Joint.rope(knot.other()).collide(true);
      tethers.set(index, tether);
    }
    knot.getToAnchor(point);
    return tether.toAnchor(point.x, point.y).length(Safe.within(length, Float.MAX_VALUE));
  }
}
