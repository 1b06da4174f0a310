package dev.linecraft.loop;

import dev.linecraft.internal.Internal;

/**
 * A system that holds entity ids, and must let go of the deleted ones before they are used again.
 */
@Internal
public interface FrameEnd {
  /** Called after all phases, just before artemis-odb frees the ids of deleted entities. */
  void endFrame();
}
