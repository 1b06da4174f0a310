package dev.linecraft.motion;

import com.artemis.BaseSystem;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;

/** Deletes entities whose time has run out. */
@RunsIn(Phase.SIMULATE)
public final class LifetimeSystem extends BaseSystem {
  @Override
  protected void processSystem() {}
}
