package dev.linecraft.surface.system;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.ComponentMapper;
import com.artemis.EntitySubscription;
import com.artemis.annotations.Wire;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.surface.component.SurfaceLine;
import dev.linecraft.waypoint.Facing;
import org.jspecify.annotations.Nullable;

/**
 * Gives each follower of a line on a surface a facing whose up is the normal, and its own back when
 * it leaves.
 */
@RunsIn({Phase.SIMULATE, Phase.PREPARE})
final class UprightSystem extends BaseSystem {
  private final IntMap<Loan> loans = new IntMap<>();
  @Wire private ComponentMapper<WaypointFollower> followers;
  @Wire private SurfaceLineSystem layout;
  private EntitySubscription members;

  /** A follower's own facing may be shared with those of other lines, so it is not edited. */
  private record Loan(SurfaceLine line, Facing lent, @Nullable Facing own) {}

  @Override
  protected void initialize() {
    members = world.getAspectSubscriptionManager().get(Aspect.all(WaypointFollower.class));
    Subscriptions.onRemoved(world, Aspect.all(WaypointFollower.class), loans::remove);
  }

  @Override
  protected void processSystem() {
    IntBag entities = members.getEntities();
    for (int i = 0; i < entities.size(); i++) {
      int entity = entities.get(i);
      if (followers.has(entity)) {
        stand(entity, followers.get(entity));
      }
    }
  }

  private void stand(int entity, WaypointFollower follower) {
    SurfaceLine line = layout.writerOf(follower.path);
    Loan loan = loans.get(entity);
    if (loan != null) {
      boolean isInUse = loan.lent.equals(follower.facing);
      if (isInUse && loan.line.equals(line)) {
        return;
      }
      follower.facing = isInUse ? loan.own : follower.facing;
      loans.remove(entity);
    }
    if (line != null && line.normals().pointCount() > 0) {
      Facing own = follower.facing;
      Facing lent = new Facing().damping(own == null ? 0 : own.damping()).ups(line.normals());
      loans.put(entity, new Loan(line, lent, own));
      follower.facing = lent;
    }
  }
}
