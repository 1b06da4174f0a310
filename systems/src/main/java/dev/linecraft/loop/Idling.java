package dev.linecraft.loop;

import dev.linecraft.internal.Internal;

/**
 * A system that can tell cheaply that it has nothing to do, and is then passed over. That spares
 * the look for changed entities after its turn, in which artemis-odb reads a bit for each entity of
 * the world.
 */
@Internal
public interface Idling {
  /** Whether processing it now would do nothing. */
  boolean isIdle();
}
