package dev.linecraft.motion;

import com.artemis.BaseSystem;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;

/** Leaves points behind moving entities. */
@RunsIn(Phase.SIMULATE)
public final class TrailSystem extends BaseSystem {
  @Override
  protected void processSystem() {}
}
