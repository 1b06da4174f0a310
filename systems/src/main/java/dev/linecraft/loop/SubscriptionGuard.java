package dev.linecraft.loop;

import com.artemis.EntitySubscription;
import com.artemis.EntitySubscription.SubscriptionExtra;
import com.artemis.EntitySubscription.SubscriptionListener;
import com.artemis.World;
import com.artemis.utils.Bag;
import com.artemis.utils.ImmutableBag;
import com.artemis.utils.IntBag;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one subscription listener's exception from the others. artemis-odb forgets a batch of
 * changes before it announces them, so every later listener would miss the batch for good. It has
 * no hook for this, so each subscription's list of listeners is replaced.
 */
final class SubscriptionGuard {
  private final Field extraField = fieldOf(EntitySubscription.class, SubscriptionExtra.class);
  private final Field listenersField = fieldOf(SubscriptionExtra.class, Bag.class);
  private final Lifecycle lifecycle;
  private int guarded;

  SubscriptionGuard(Lifecycle lifecycle) {
    this.lifecycle = lifecycle;
  }

  /** Guards the subscriptions that are new since the last call. */
  void update(World world) {
    ImmutableBag<EntitySubscription> subscriptions =
        world.getAspectSubscriptionManager().getSubscriptions();
    while (guarded < subscriptions.size()) {
      try {
        Object extra = extraField.get(subscriptions.get(guarded++));
        Listeners listeners = new Listeners();
        for (Object listener : (Bag<?>) listenersField.get(extra)) {
          listeners.add((SubscriptionListener) listener);
        }
        listenersField.set(extra, listeners);
      } catch (IllegalAccessException refused) {
        throw new IllegalStateException("artemis-odb's subscriptions cannot be reached", refused);
      }
    }
  }

  /** By type, since a shrinker may have changed the name. */
  private static Field fieldOf(Class<?> owner, Class<?> type) {
    for (Field field : owner.getDeclaredFields()) {
      if (field.getType() == type) {
        field.setAccessible(true);
        return field;
      }
    }
    throw new IllegalStateException(
        owner.getName() + " has no " + type.getSimpleName() + "; use artemis-odb 2.3.0");
  }

  /**
   * Holds the listeners themselves, so that they can be removed, and stands in for each as it is
   * fetched to be called.
   */
  private final class Listeners extends Bag<SubscriptionListener> implements SubscriptionListener {
    /** Null if an earlier listener has just removed one. */
    private @Nullable SubscriptionListener called;

    @Override
    public SubscriptionListener get(int index) {
      called = super.get(index);
      return this;
    }

    @Override
    public void inserted(IntBag entities) {
      try {
        if (called != null && !lifecycle.isDisposed()) {
          called.inserted(entities);
        }
      } catch (Throwable failure) {
        lifecycle.failures().add(failure);
      }
    }

    @Override
    public void removed(IntBag entities) {
      try {
        if (called != null && !lifecycle.isDisposed()) {
          called.removed(entities);
        }
      } catch (Throwable failure) {
        lifecycle.failures().add(failure);
      }
    }
  }
}
