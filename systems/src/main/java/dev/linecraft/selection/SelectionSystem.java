package dev.linecraft.selection;

import com.artemis.BaseSystem;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;

/** Finds what is under the pointer. */
@RunsIn(Phase.PREPARE)
public final class SelectionSystem extends BaseSystem {
  @Override
  protected void processSystem() {}
}
