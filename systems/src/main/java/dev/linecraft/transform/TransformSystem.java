package dev.linecraft.transform;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.ComponentMapper;
import com.artemis.annotations.Wire;
import com.artemis.utils.Bag;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.entity.EntityGroups;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.ComponentTracker;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Deletes the entities below a deleted one, and records how transforms move so that drawing can
 * blend between steps. It looks only at transforms that changed.
 */
@RunsIn({Phase.UPDATE, Phase.SIMULATE, Phase.PREPARE})
public final class TransformSystem extends BaseSystem {
  private final Bag<@Nullable Motion> motions = new Bag<>();

  /**
   * Entities by their transforms' identity hashes. A map that held the transforms would lead the
   * garbage collector to scatter them in memory, which slows every pass over them.
   */
  private final EntityGroups owners = new EntityGroups();

  private final EntityQueue changed = new EntityQueue();
  private final EntityQueue gliding = new EntityQueue();
  private final EntityQueue redrawn = new EntityQueue();
  private final Matrices recorded = new Matrices();
  private final Matrix4 matrix = new Matrix4();
  private final IntMap<Affine3> held = new IntMap<>();
  private final boolean blends;

  /** Children of a deleted entity that are so new that their own entities are not known yet. */
  private final Set<Transform> doomed = Collections.newSetFromMap(new IdentityHashMap<>());

  @Wire private ComponentMapper<Transform> mapper;
  @Wire private StepClock clock;
  private ComponentTracker<Transform> transforms;

  /**
   * Makes the system. {@code LinecraftPlugin} adds one to its world.
   *
   * @param blends whether to record motion; a world that is not drawn need not
   */
  @Internal
  public TransformSystem(boolean blends) {
    this.blends = blends;
  }

  /**
   * Writes the world matrix that an entity is drawn with in this frame, as for its sprite. It is
   * blended between steps in a world with {@code rendering()}, and otherwise is the latest.
   */
  public Affine3 drawnMatrix(int entity, Affine3 out) {
    Affine3 fixed = held.isEmpty() ? null : held.get(entity);
    if (fixed != null) {
      return out.set(fixed);
    }
    Motion motion = motionOf(entity);
    if (motion != null) {
      return gliding.contains(entity) || changed.contains(entity)
          ? motion.at(clock.alpha(), out)
          : recorded.get(entity, out);
    }
    Transform transform = mapper.get(entity);
    return transform == null ? out.idt() : transform.getWorldMatrix(out);
  }

  /**
   * Keeps an entity's {@link #drawnMatrix} at its transform's present value until it is released.
   */
  @Internal
  public void hold(int entity) {
    Transform transform = mapper.get(entity);
    Affine3 fixed = held.containsKey(entity) ? held.get(entity) : new Affine3();
    held.put(entity, transform == null ? fixed.idt() : transform.getWorldMatrix(fixed));
    redraw(entity);
  }

  /** Undoes {@link #hold}, if it was called. */
  @Internal
  public void release(int entity) {
    if (held.remove(entity) != null) {
      redraw(entity);
    }
  }

  private void redraw(int entity) {
    if (blends) {
      redrawn.add(entity);
    }
  }

  /** Names each entity whose {@link #drawnMatrix} changed since the last call. For the renderer. */
  @Internal
  public void drainRedrawn(IntConsumer action) {
    for (int i = 0; i < gliding.size(); i++) {
      redrawn.add(gliding.get(i));
    }
    for (int i = 0; i < redrawn.size(); i++) {
      action.accept(redrawn.get(i));
    }
    redrawn.clear();
  }

  @Override
  protected void initialize() {
    transforms = new ComponentTracker<>(world, Transform.class, this::swapped);
    Subscriptions.onRemoved(world, Aspect.all(), this::deleteChildren);
  }

  @Override
  protected void processSystem() {
    boolean inStep = clock.isStepping();
    if (inStep) {
      restAll();
    } else {
      transforms.sweep();
      if (!doomed.isEmpty()) {
        doomed.clear();
      }
    }
    for (int i = 0; i < changed.size(); i++) {
      int entity = changed.get(i);
      Motion motion = motionOf(entity);
      if (motion != null) {
        motion.record(inStep);
      }
      (inStep ? gliding : redrawn).add(entity);
    }
    changed.clear();
  }

  private void restAll() {
    for (int i = 0; i < gliding.size(); i++) {
      Motion motion = motionOf(gliding.get(i));
      if (motion != null) {
        motion.rest();
      }
      redrawn.add(gliding.get(i));
    }
    gliding.clear();
  }

  private void swapped(int entity, @Nullable Transform before, @Nullable Transform now) {
    owners.file(entity, now == null ? -1 : hashOf(now));
    if (now != null) {
      now.joinFamily();
    }
    if (before != null) {
      detach(before, now);
    }
    if (now != null && doomed.remove(now)) {
      world.delete(entity);
    }
    if (blends) {
      Motion old = motionOf(entity);
      if (old != null) {
        old.close();
      }
      motions.set(entity, now == null ? null : new Motion(entity, now, changed, recorded));
      changed.add(entity);
    }
  }

  private void deleteChildren(int entity) {
    Transform transform = mapper.get(entity);
    for (int i = 0; transform != null && i < transform.childCount(); i++) {
      int owner = ownerOf(transform.child(i));
      if (owner < 0) {
        doomed.add(transform.child(i));
      } else {
        world.delete(owner);
      }
    }
    // One that is deleted in the turn that made it is never announced, and would stay among its
    // parent's children.
    if (transform != null && transforms.get(entity) != transform) {
      transform.parent(null);
    }
  }

  /** The entity that is known to have a transform, or -1. */
  private int ownerOf(Transform transform) {
    int entity = owners.first(hashOf(transform));
    while (entity >= 0 && transforms.get(entity) != transform) {
      entity = owners.next(entity);
    }
    return entity;
  }

  private static int hashOf(Transform transform) {
    return System.identityHashCode(transform) & Integer.MAX_VALUE;
  }

  /** Children pass to the transform that replaces their parent, or else stay where they are. */
  private void detach(Transform transform, @Nullable Transform heir) {
    transform.parent(null);
    while (transform.childCount() > 0) {
      Transform child = transform.child(0);
      if (heir != null && heir != child) {
        child.parent(heir);
      } else {
        child.worldMatrix().toMatrix4(matrix);
        child.parent(null);
        // A chain of scales can overflow, and the child then keeps its own values.
        if (Float.isFinite(
            matrix.det()
                + matrix.val[Matrix4.M03]
                + matrix.val[Matrix4.M13]
                + matrix.val[Matrix4.M23])) {
          child.matrix(matrix);
        }
      }
    }
  }

  private @Nullable Motion motionOf(int entity) {
    return entity < motions.size() ? motions.get(entity) : null;
  }
}
