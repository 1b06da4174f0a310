package dev.linecraft.internal.entity;

import com.artemis.Aspect;
import com.artemis.BaseEntitySystem;
import com.artemis.World;

/**
 * Counts the entities of an aspect. artemis-odb reads a bit for each entity of the world to find
 * that there are none. For Linecraft's systems.
 */
public final class Headcount {
  private int count;

  /** Starts counting. */
  public Headcount(World world, Aspect.Builder aspect) {
    Subscriptions.onRemoved(world, aspect, entity -> count--);
    Subscriptions.onInserted(world, aspect, entity -> count++);
  }

  /** Starts counting a system's entities. */
  public Headcount(World world, BaseEntitySystem system) {
    this(world, system.getSubscription().getAspectBuilder());
  }

  /** Whether no entity matches, as last announced. */
  public boolean isZero() {
    return count == 0;
  }
}
