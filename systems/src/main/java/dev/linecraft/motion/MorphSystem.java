package dev.linecraft.motion;

import com.artemis.BaseSystem;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;

/** Eases points into others. */
@RunsIn(Phase.SIMULATE)
public final class MorphSystem extends BaseSystem {
  @Override
  protected void processSystem() {}
}
