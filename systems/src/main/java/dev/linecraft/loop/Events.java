package dev.linecraft.loop;

import static java.util.Objects.requireNonNull;

import com.artemis.BaseSystem;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.SnapshotArray;
import dev.linecraft.internal.Internal;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Delivers events after the step or phase that caused them, in order, so that a listener may create
 * and delete entities freely.
 */
@RunsIn({})
public final class Events extends BaseSystem {
  private final Map<EventType, SnapshotArray<Consumer<Event>>> listeners =
      new EnumMap<>(EventType.class);
  private final Array<Event> queue = new Array<>();
  private final StepClock clock;
  @Wire private Lifecycle lifecycle;
  private int queued;

  /** Makes the system. {@code LinecraftPlugin} adds one to its world. */
  @Internal
  public Events(StepClock clock) {
    this.clock = clock;
  }

  /**
   * Calls a listener for each event of a type. What it throws leaves {@code world.process()} at the
   * frame's end.
   */
  public void on(EventType type, Consumer<Event> listener) {
    lifecycle.requireOpen();
    listeners.computeIfAbsent(type, unused -> new SnapshotArray<>()).add(requireNonNull(listener));
  }

  /** Calls a listener for every event. */
  public void onAny(Consumer<Event> listener) {
    for (EventType type : EventType.values()) {
      on(type, listener);
    }
  }

  /** Stops all calls to a listener. */
  public void off(Consumer<Event> listener) {
    for (SnapshotArray<Consumer<Event>> each : listeners.values()) {
      for (int i = each.size - 1; i >= 0; i--) {
        if (each.get(i) == listener) {
          each.removeIndex(i);
        }
      }
    }
  }

  /**
   * Whether anything listens for a type, so that a system can spare itself the search for such
   * events.
   */
  @Internal
  public boolean isHeard(EventType type) {
    SnapshotArray<Consumer<Event>> audience = listeners.get(type);
    return audience != null && audience.notEmpty();
  }

  /** Queues an event, if its type has a listener. */
  @Internal
  public void post(EventType type, int entity, int other, int index) {
    if (isHeard(type)) {
      enqueue(type, entity, other, index);
    }
  }

  /** Queues a {@link EventType#CONTACT}, if that has a listener. */
  @Internal
  public void postContact(
      int entity, int other, int index, Vector2 point, Vector2 normal, float impulse) {
    if (isHeard(EventType.CONTACT)) {
      Event event = enqueue(EventType.CONTACT, entity, other, index);
      event.point.set(point);
      event.normal.set(normal);
      event.impulse = impulse;
    }
  }

  private Event enqueue(EventType type, int entity, int other, int index) {
    if (queued == queue.size) {
      queue.add(new Event());
    }
    Event event = queue.get(queued++);
    event.type = type;
    event.time = clock.time();
    event.entity = entity;
    event.other = other;
    event.index = index;
    event.point.setZero();
    event.normal.setZero();
    event.impulse = 0;
    return event;
  }

  @Override
  protected void processSystem() {}

  /** Returns whether there was any. */
  boolean deliver() {
    boolean any = queued > 0;
    for (int i = 0; i < queued; i++) {
      tell(queue.get(i));
    }
    queued = 0;
    return any;
  }

  @SuppressWarnings("unchecked") // The snapshot holds what on() put there.
  private void tell(Event event) {
    SnapshotArray<Consumer<Event>> audience = requireNonNull(listeners.get(event.type));
    int count = audience.size;
    Object[] snapshot = audience.begin();
    for (int i = 0; i < count && !lifecycle.isDisposed(); i++) {
      try {
        ((Consumer<Event>) snapshot[i]).accept(event);
      } catch (Throwable failure) {
        lifecycle.failures().add(failure);
      }
    }
    audience.end();
  }
}
