package dev.linecraft.physics;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.ComponentMapper;
import com.artemis.EntitySubscription;
import com.artemis.annotations.Wire;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.component.Joints;
import dev.linecraft.component.Name;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.joint.Joint;
import dev.linecraft.loop.EntityFaults;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.FrameEnd;
import dev.linecraft.loop.RunsIn;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Box2D's joints equal to the entities' {@link Joints}. {@link PhysicsSystem} calls it on
 * both sides of a step, so an edit made at any other time, as in a listener, touches no native
 * code.
 */
@Internal
@RunsIn({})
public final class JointSystem extends BaseSystem implements FrameEnd {
  /**
   * Box2D starts each step from the forces of the last. New joints, as in a world that was just
   * loaded, have none, and need this many times the passes to find them.
   */
  private static final int COLD_START = 25;

  /** The usual passes are enough for a chain of fewer new joints than this. */
  private static final int FEW = 4;

  /** The times the usual passes while a rope moves. With fewer, a bridge is springy. */
  private static final int ROPE_PASSES = 4;

  private final ColliderSystem colliders;
  private final IdentityHashMap<Joint, Tie> known = new IdentityHashMap<>();
  private final Array<Tie> ties = new Array<>();
  private final EntityQueue deleted = new EntityQueue();
  @Wire private ComponentMapper<Joints> lists;
  @Wire private ComponentMapper<Name> names;
  @Wire private EntityRegistry registry;
  @Wire private Events events;
  @Wire private RopeSystem ropes;
  private EntitySubscription jointed;
  private EntityFaults faults;
  private long step;
  private boolean isRopeAwake;

  /** Makes the system. {@code LinecraftPlugin.physics} adds one to its world. */
  public JointSystem(ColliderSystem colliders) {
    this.colliders = colliders;
  }

  @Override
  public void endFrame() {
    IntBag entities = jointed.getEntities();
    // The ids are about to be used again.
    for (int i = 0; deleted.size() > 0 && i < entities.size(); i++) {
      Joints list = lists.get(entities.get(i));
      for (int index = list == null ? -1 : list.count() - 1; index >= 0; index--) {
        int other = list.get(index).other();
        if (other != Joint.WORLD && deleted.contains(other)) {
          list.remove(list.get(index));
        }
      }
    }
    deleted.clear();
  }

  @Override
  protected void initialize() {
    jointed = world.getAspectSubscriptionManager().get(Aspect.all(Joints.class));
    faults = new EntityFaults(world);
    Subscriptions.onRemoved(world, Aspect.all(), deleted::add);
  }

  @Override
  protected void processSystem() {}

  /**
   * Adds a joint that is in no list to this step alone. What it bears counts towards the force on
   * another, which it relieves.
   */
  void tether(int entity, Joint joint, Joint relieved) {
    push(entity, -1, joint);
    Tie tie = known.get(joint);
    if (tie != null) {
      tie.relieved = known.get(relieved);
      isRopeAwake |= tie.seen == step && tie.isAwake();
    }
  }

  /** The number of joints that the game has made directly in Box2D. */
  public int rawJointCount() {
    int count = colliders.box2d().getJointCount();
    for (int i = 0; i < ties.size; i++) {
      count -= ties.get(i).box2dJointCount();
    }
    return count;
  }

  /** Takes in the edits before a step, and returns how many times the usual passes that needs. */
  int push() {
    step++;
    isRopeAwake = false;
    int before = ties.size;
    IntBag entities = jointed.getEntities();
    for (int i = 0; i < entities.size(); i++) {
      push(entities.get(i));
    }
    ropes.tether();
    boolean isCold = ties.size - before >= Math.max(FEW, before);
    int kept = 0;
    for (int i = 0; i < ties.size; i++) {
      Tie tie = ties.get(i);
      if (tie.seen == step) {
        ties.set(kept++, tie);
      } else {
        tie.release();
        known.remove(tie.joint);
      }
    }
    ties.truncate(kept);
    return isCold ? COLD_START : isRopeAwake ? ROPE_PASSES : 1;
  }

  /** Takes the readings and posts the breaks, after a step. */
  void pull() {
    for (int i = 0; i < ties.size; i++) {
      ties.get(i).pull(world.getDelta());
    }
    for (int i = 0; i < ties.size; i++) {
      Tie tie = ties.get(i);
      if (tie.relieved != null) {
        tie.relieved.force.add(tie.force);
      }
    }
    for (int i = 0; i < ties.size; i++) {
      Tie tie = ties.get(i);
      if (tie.breaks()) {
        events.post(EventType.JOINT_BROKEN, tie.entity, tie.joint.other(), tie.index);
      }
    }
  }

  /** Takes all that it made out of a Box2D world that is to live on. */
  void release() {
    for (int i = 0; i < ties.size; i++) {
      ties.get(i).release();
    }
    ties.clear();
    known.clear();
  }

  private void push(int entity) {
    Joints list = lists.get(entity);
    String fault = null;
    for (int index = 0; list != null && index < list.count(); index++) {
      Joint joint = list.get(index);
      String cause = joint.isBroken() ? null : push(entity, index, joint);
      if (cause != null && fault == null) {
        fault = "joints[" + index + "], the " + joint + nameOf(joint.other()) + ", " + cause;
      }
    }
    if (fault != null) {
      faults.report(entity, new IllegalArgumentException(fault));
    }
  }

  /** Returns what is wrong with the joint, if anything. */
  private @Nullable String push(int entity, int index, Joint joint) {
    int other = joint.other();
    Actor own = colliders.actor(entity);
    Actor far = colliders.actor(other);
    if (own == null || (far == null && other != Joint.WORLD)) {
      // One that has been made waits for its bodies to come back.
      return !Float.isNaN(joint.referenceAngle()) || (other >= 0 && deleted.contains(other))
          ? null
          : own == null
              ? "has nothing to hold; give its entity a body or a collider"
              : registry.isAlive(other)
                  ? "has nothing at the other end; give that entity a body or a collider"
                  : "has nothing at the other end, since that entity does not exist";
    }
    if (far != null && own.body == far.body) {
      return "has both ends on one body; join it to another, or to the world";
    }
    Tie tie = known.get(joint);
    if (tie == null) {
      tie = new Tie(joint, colliders.box2d(), colliders.unitsPerMeter);
      known.put(joint, tie);
      ties.add(tie);
    } else if (tie.seen == step) {
      return "belongs to entity " + tie.entity + " too; give each entity a copy of its own";
    }
    tie.seen = step;
    tie.entity = entity;
    tie.index = index;
    tie.push(own, far);
    return null;
  }

  private String nameOf(int entity) {
    return entity >= 0 && registry.isAlive(entity) && names.has(entity)
        ? " (\"" + names.get(entity).value + "\")"
        : "";
  }
}
