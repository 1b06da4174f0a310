package dev.linecraft.motion;

import com.artemis.systems.IteratingSystem;
import dev.linecraft.internal.entity.Headcount;
import dev.linecraft.loop.Idling;

/** Processes each of its entities, and is passed over while it has none. */
abstract class IdlingSystem extends IteratingSystem implements Idling {
  private Headcount headcount;

  @Override
  public boolean isIdle() {
    return headcount.isZero();
  }

  @Override
  protected void initialize() {
    headcount = new Headcount(world, this);
  }
}
