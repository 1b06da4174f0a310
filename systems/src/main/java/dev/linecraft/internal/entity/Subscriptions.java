package dev.linecraft.internal.entity;

import com.artemis.Aspect;
import com.artemis.EntitySubscription;
import com.artemis.World;
import com.artemis.utils.IntBag;
import java.util.function.IntConsumer;

/** Listens to entities joining and leaving an aspect, one at a time. For Linecraft's systems. */
public final class Subscriptions {
  private Subscriptions() {}

  /** Calls an action for each entity that matches now, and for each that comes to match. */
  public static void onInserted(World world, Aspect.Builder aspect, IntConsumer action) {
    forEach(listen(world, aspect, action, entity -> {}).getEntities(), action);
  }

  /** Calls an action for each entity that stops matching. {@code Aspect.all()} gives deletions. */
  public static void onRemoved(World world, Aspect.Builder aspect, IntConsumer action) {
    listen(world, aspect, entity -> {}, action);
  }

  private static EntitySubscription listen(
      World world, Aspect.Builder aspect, IntConsumer inserted, IntConsumer removed) {
    EntitySubscription subscription = world.getAspectSubscriptionManager().get(aspect);
    subscription.addSubscriptionListener(
        new EntitySubscription.SubscriptionListener() {
          @Override
          public void inserted(IntBag entities) {
            forEach(entities, inserted);
          }

          @Override
          public void removed(IntBag entities) {
            forEach(entities, removed);
          }
        });
    return subscription;
  }

  private static void forEach(IntBag entities, IntConsumer action) {
    for (int i = 0; i < entities.size(); i++) {
      action.accept(entities.get(i));
    }
  }
}
