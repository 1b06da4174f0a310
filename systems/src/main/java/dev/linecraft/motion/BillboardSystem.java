package dev.linecraft.motion;

import com.artemis.BaseSystem;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;

/** Turns entities to face the camera. */
@RunsIn(Phase.PREPARE)
public final class BillboardSystem extends BaseSystem {
  @Override
  protected void processSystem() {}
}
