package dev.linecraft.physics;

import com.artemis.utils.Bag;
import dev.linecraft.component.Transform;
import dev.linecraft.internal.entity.EntityQueue;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the body that an attached collider is part of. */
final class Carriers {
  /** The attached entities that have to be looked at again, after all the others. */
  final EntityQueue waiting = new EntityQueue();

  private final Bag<@Nullable Entry> byEntity = new Bag<>();
  private final IdentityHashMap<Transform, Entry> byTransform = new IdentityHashMap<>();

  /** An actor that is a body, or is attached, or both. */
  private record Entry(Actor actor, Transform transform, boolean isBody, boolean isAttached) {}

  /** Takes note of what an actor's components now say. */
  void file(Actor actor) {
    Transform transform = actor.solid.transform;
    boolean isBody = actor.solid.rigid != null;
    boolean isAttached = actor.solid.collider.isAttached();
    Entry old = entryOf(actor);
    if (old != null
        && old.transform() == transform
        && old.isBody() == isBody
        && old.isAttached() == isAttached) {
      return;
    }
    forget(actor);
    if (transform != null && (isBody || isAttached)) {
      Entry entry = new Entry(actor, transform, isBody, isAttached);
      byEntity.set(actor.entity(), entry);
      byTransform.put(transform, entry);
      if (isBody) {
        alertBelow(transform);
      }
    }
  }

  void forget(Actor actor) {
    Entry old = entryOf(actor);
    if (old != null) {
      byEntity.set(actor.entity(), null);
      byTransform.remove(old.transform());
      alertPartsOf(actor);
    }
  }

  /** Makes what is attached to an actor wait. */
  void alertPartsOf(Actor actor) {
    for (int i = 1; i < actor.members.size; i++) {
      actor.members.get(i).solid.isMoved = true;
      waiting.add(actor.members.get(i).entity());
    }
  }

  boolean isAttached(Actor actor) {
    Entry entry = entryOf(actor);
    return entry != null && entry.isAttached();
  }

  /** The nearest body above an attached actor that is not itself part of another, if any. */
  @Nullable Actor carrierOf(Actor actor) {
    Entry own = entryOf(actor);
    Actor found = null;
    Transform above = own == null || !own.isAttached() ? null : own.transform().parent();
    while (above != null) {
      Entry entry = byTransform.get(above);
      if (entry != null && entry.isBody()) {
        found = entry.actor();
        if (!entry.isAttached()) {
          break;
        }
      }
      above = above.parent();
    }
    return found;
  }

  void clear() {
    byEntity.clear();
    byTransform.clear();
  }

  private @Nullable Entry entryOf(Actor actor) {
    return actor.entity() < byEntity.size() ? byEntity.get(actor.entity()) : null;
  }

  private void alertBelow(Transform transform) {
    for (int i = 0; i < transform.childCount(); i++) {
      Entry entry = byTransform.get(transform.child(i));
      if (entry != null && entry.isAttached()) {
        waiting.add(entry.actor().entity());
      }
      alertBelow(transform.child(i));
    }
  }
}
