package dev.linecraft.loop;

import com.artemis.AspectSubscriptionManager;
import com.artemis.BaseSystem;
import com.artemis.ComponentManager;
import com.artemis.EntityManager;
import com.artemis.SystemInvocationStrategy;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import java.util.EnumMap;
import java.util.Map;

/** Runs a world's systems phase by phase. {@code LinecraftPlugin} installs it. */
public final class PhasedInvocation extends SystemInvocationStrategy {
  private final Map<Phase, IntArray> members = new EnumMap<>(Phase.class);
  private final StepClock clock;
  private final Events events;
  private final Array<FrameEnd> frameEnds = new Array<>();

  /** Whether entities may have changed since the subscriptions last heard. */
  private boolean isStale;

  /** Makes the strategy for a world that has these among its systems. */
  public PhasedInvocation(StepClock clock, Events events) {
    this.clock = clock;
    this.events = events;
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
    float delta = world.getDelta();
    clock.beginFrame(delta);
    isStale = true;
    run(Phase.UPDATE);
    try {
      world.setDelta((float) clock.stepSeconds());
      while (clock.beginStep()) {
        run(Phase.SIMULATE);
      }
    } finally {
      clock.endStep();
      world.setDelta(delta);
    }
    run(Phase.PREPARE);
    run(Phase.DRAW);
    for (int i = 0; i < frameEnds.size; i++) {
      frameEnds.get(i).endFrame();
    }
  }

  private void run(Phase phase) {
    IntArray indices = members.get(phase);
    for (int i = 0; indices != null && i < indices.size; i++) {
      if (!disabled.get(indices.get(i))) {
        run(systems.get(indices.get(i)));
      }
    }
    announceChanges();
    isStale = events.deliver();
    announceChanges();
  }

  private void run(BaseSystem system) {
    announceChanges();
    if (!(system instanceof Idling idling && idling.isIdle())) {
      system.process();
      isStale = true;
    }
  }

  private void announceChanges() {
    if (isStale) {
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
