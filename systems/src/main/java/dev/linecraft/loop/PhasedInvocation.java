package dev.linecraft.loop;

import com.artemis.AspectSubscriptionManager;
import com.artemis.BaseSystem;
import com.artemis.ComponentManager;
import com.artemis.EntityManager;
import com.artemis.SystemInvocationStrategy;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.Internal;
import java.util.EnumMap;
import java.util.Map;

/**
 * Runs a world's systems phase by phase. A frame runs to its end whatever is thrown in it, and then
 * throws that. {@code LinecraftPlugin} installs it.
 */
@Internal
public final class PhasedInvocation extends SystemInvocationStrategy {
  private final Map<Phase, IntArray> members = new EnumMap<>(Phase.class);
  private final StepClock clock;
  private final Events events;
  private final Array<FrameEnd> frameEnds = new Array<>();
  private final Runnable frame = this::runFrame;
  private final Lifecycle lifecycle;
  private final SubscriptionGuard guard;
  private boolean isRunning;
  private boolean isFreeingIds;

  /** Whether entities may have changed since the subscriptions last heard. */
  private boolean isStale;

  /** Makes the strategy for a world that has these among its systems. */
  public PhasedInvocation(StepClock clock, Events events, Lifecycle lifecycle) {
    this.lifecycle = lifecycle;
    this.clock = clock;
    this.events = events;
    guard = new SubscriptionGuard(lifecycle);
  }

  @Override
  protected void initialize() {
    for (int i = 0; i < systems.size(); i++) {
      if (systems.get(i) instanceof FrameEnd frameEnd) {
        frameEnds.add(frameEnd);
      }
      if (isManager(systems.get(i))) {
        continue;
      }
      RunsIn place = systems.get(i).getClass().getAnnotation(RunsIn.class);
      for (Phase phase : place == null ? new Phase[] {Phase.UPDATE} : place.value()) {
        members.computeIfAbsent(phase, unused -> new IntArray()).add(i);
      }
    }
  }

  @Override
  protected void process() {
    if (isFreeingIds) {
      return;
    }
    lifecycle.requireOpen();
    if (isRunning) {
      throw new IllegalStateException(
          "world.process() was called from within itself; call it once the frame has ended");
    }
    clock.beginFrame(world.getDelta());
    isRunning = true;
    try {
      lifecycle.failures().run(frame);
    } finally {
      isRunning = false;
    }
  }

  private void runFrame() {
    float delta = world.getDelta();
    isStale = true;
    run(Phase.UPDATE);
    try {
      world.setDelta((float) clock.stepSeconds());
      while (!lifecycle.isDisposed() && clock.beginStep()) {
        run(Phase.SIMULATE);
      }
    } finally {
      clock.endStep();
      world.setDelta(delta);
    }
    run(Phase.PREPARE);
    run(Phase.DRAW);
    for (int i = 0; i < frameEnds.size && !lifecycle.isDisposed(); i++) {
      try {
        frameEnds.get(i).endFrame();
      } catch (Throwable failure) {
        lifecycle.failures().add(failure);
      }
    }
    if (lifecycle.failures().any()) {
      freeIds();
    }
  }

  /**
   * artemis-odb frees the ids of deleted entities only after a frame that returns, so it is given
   * an empty one.
   */
  private void freeIds() {
    isFreeingIds = true;
    try {
      world.process();
    } finally {
      isFreeingIds = false;
    }
  }

  private void run(Phase phase) {
    IntArray indices = members.get(phase);
    for (int i = 0; indices != null && i < indices.size; i++) {
      if (!disabled.get(indices.get(i))) {
        run(systems.get(indices.get(i)));
      }
    }
    // What a listener deletes causes events too, and they must come while its id is not in use
    // again.
    do {
      announceChanges();
      isStale = events.deliver();
    } while (isStale);
  }

  private void run(BaseSystem system) {
    announceChanges();
    try {
      if (!lifecycle.isDisposed() && !(system instanceof Idling idling && idling.isIdle())) {
        isStale = true;
        system.process();
      }
    } catch (Throwable failure) {
      lifecycle.failures().add(failure);
    }
  }

  private void announceChanges() {
    if (isStale) {
      guard.update(world);
      updateEntityStates();
      isStale = false;
    }
  }

  /** These are in every world, and do nothing in their turn. */
  private static boolean isManager(BaseSystem system) {
    return system instanceof ComponentManager
        || system instanceof EntityManager
        || system instanceof AspectSubscriptionManager;
  }
}
