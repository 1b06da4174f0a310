package dev.linecraft.component;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.saving.Unsavable;
import dev.linecraft.joint.Joint;

/**
 * The {@link Joint}s that tie an entity's body to others. A broken one stays in the list, and one
 * whose other entity is deleted leaves it at the end of that frame.
 */
public final class Joints extends Component {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(Joints.class);

  private final transient Array<Joint> joints = new Array<>(2);

  /** Adds a joint itself, not a copy, so that a game can keep it to edit and to read. */
  public Joints add(Joint joint) {
    if (joints.contains(requireNonNull(joint, "joint"), true)) {
      throw new IllegalArgumentException(
          "the " + joint + " is in the list already; add a copy for a second one");
    }
    joints.add(joint);
    return this;
  }

  /** The number of joints. */
  public int count() {
    return joints.size;
  }

  /** One of the joints, which are in the order that they were added. */
  public Joint get(int index) {
    return joints.get(Require.index("joint", index, joints.size));
  }

  /** Takes a joint away, with no event, if it is in the list. */
  public Joints remove(Joint joint) {
    joints.removeValue(joint, true);
    return this;
  }

  /** Takes all away, with no events. */
  public Joints clear() {
    joints.clear();
    return this;
  }
}
