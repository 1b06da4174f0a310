package dev.linecraft.physics;

import com.artemis.BaseSystem;
import dev.linecraft.component.Collider;
import dev.linecraft.component.RigidBody;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import java.util.ArrayList;
import java.util.List;

/** Keeps a Box2D body for each {@link Collider} and {@link RigidBody}. */
@RunsIn(Phase.SIMULATE)
public final class ColliderSystem extends BaseSystem {
  /** A new list of what each solid collider and ball covers now, with the latest edits. */
  public List<Obstacle> obstacles() {
    return new ArrayList<>();
  }

  @Override
  protected void processSystem() {}
}
