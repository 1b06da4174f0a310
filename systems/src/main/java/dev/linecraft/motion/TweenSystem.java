package dev.linecraft.motion;

import com.artemis.BaseSystem;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;

/** Eases transforms, colours and draw ranges. */
@RunsIn(Phase.SIMULATE)
public final class TweenSystem extends BaseSystem {
  @Override
  protected void processSystem() {}
}
