package dev.linecraft.motion;

import com.artemis.ComponentMapper;
import com.artemis.annotations.All;
import com.artemis.annotations.Wire;
import dev.linecraft.component.Lifetime;
import dev.linecraft.component.Placement;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.Seconds;
import dev.linecraft.loop.EntityFaults;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;

/** Deletes entities whose time has run out, and fades those that are near it. */
@All(Lifetime.class)
@RunsIn(Phase.SIMULATE)
public final class LifetimeSystem extends IdlingSystem {
  @Wire private ComponentMapper<Lifetime> lifetimes;
  @Wire private ComponentMapper<Placement> placements;
  @Wire private StepClock clock;
  @Wire private Events events;
  private EntityFaults faults;

  @Override
  protected void initialize() {
    super.initialize();
    faults = new EntityFaults(world);
  }

  @Override
  protected void process(int entity) {
    try {
      age(entity, lifetimes.get(entity));
    } catch (IllegalArgumentException failure) {
      faults.report(entity, failure);
    }
  }

  private void age(int entity, Lifetime lifetime) {
    Require.number("Lifetime.seconds", lifetime.seconds);
    Require.number("Lifetime.age", lifetime.age);
    lifetime.age += clock.stepSeconds();
    if (Seconds.reached(lifetime.age, lifetime.seconds)) {
      events.post(EventType.EXPIRED, entity, -1, -1);
      world.delete(entity);
    } else {
      fade(entity, lifetime);
    }
  }

  /** Swaps the last factor for the new one, so that the entity's own opacity still counts. */
  private void fade(int entity, Lifetime lifetime) {
    Require.number("Lifetime.fade", lifetime.fade);
    double left = lifetime.seconds - lifetime.age;
    float fade = Math.min(lifetime.fade, lifetime.seconds);
    float factor = left < fade ? (float) (left / fade) : 1;
    if (factor != lifetime.faded) {
      Placement placement = placements.create(entity);
      placement.opacity(Math.min(1, placement.opacity() / lifetime.faded * factor));
      lifetime.faded = factor;
    }
  }
}
