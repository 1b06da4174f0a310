package dev.linecraft.change;

import dev.linecraft.internal.Failures;
import org.jspecify.annotations.Nullable;

/** The listeners to one editable object. Joining and leaving take constant time. */
public final class Changes {
  private @Nullable Subscription first;

  /** Tells {@code listener} of every edit until the subscription is cancelled. */
  public Subscription subscribe(ChangeListener listener) {
    Subscription subscription = new Subscription(listener);
    subscription.next = first;
    if (first != null) {
      first.previous = subscription;
    }
    first = subscription;
    return subscription;
  }

  /** Whether anything listens. */
  public boolean hasListeners() {
    return first != null;
  }

  /**
   * Announces an edit of the items from {@code from} up to, but not including, {@code to}. Every
   * listener hears of it, even if one throws.
   */
  public void announce(int from, int to) {
    Throwable failures = null;
    for (Subscription each = first; each != null; each = each.next) {
      try {
        each.listener.changed(from, to);
      } catch (Throwable failure) {
        failures = Failures.join(failures, failure);
      }
    }
    if (failures != null) {
      Failures.report(failures);
    }
  }

  /** Announces an edit that is not to single points or segments. */
  public void announce() {
    announce(0, 0);
  }

  /** One listener's place among the others. */
  public final class Subscription {
    private final ChangeListener listener;
    private @Nullable Subscription previous;
    private @Nullable Subscription next;

    private Subscription(ChangeListener listener) {
      this.listener = listener;
    }

    /** Stops the calls. Cancelling twice is harmless. */
    public void cancel() {
      if (previous != null) {
        previous.next = next;
      } else if (first == this) {
        first = next;
      } else {
        return;
      }
      if (next != null) {
        next.previous = previous;
      }
      previous = null;
    }
  }
}
