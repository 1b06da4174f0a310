package dev.linecraft.physics;

import com.artemis.Aspect;
import com.artemis.BaseEntitySystem;
import com.artemis.ComponentMapper;
import com.artemis.annotations.All;
import com.artemis.annotations.Wire;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.component.Line;
import dev.linecraft.component.Rope;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.collision.RopeCurve;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.internal.entity.Headcount;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.ComponentTracker;
import dev.linecraft.loop.EntityFaults;
import dev.linecraft.loop.FrameEnd;
import dev.linecraft.loop.Idling;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;
import dev.linecraft.transform.TransformSystem;
import org.jspecify.annotations.Nullable;

/**
 * Makes each {@link Rope}'s links, and draws its line through them: at the step's poses for the
 * simulation, and at the frame's for drawing.
 */
@Internal
@All(Rope.class)
@RunsIn({Phase.SIMULATE, Phase.PREPARE})
public final class RopeSystem extends BaseEntitySystem implements FrameEnd, Idling {
  private final IntMap<Tethers[]> tethers = new IntMap<>();
  private final EntityQueue deleted = new EntityQueue();
  private final RopeCurve curve = new RopeCurve();
  private final Affine3 toLocal = new Affine3();
  private final Affine3 matrix = new Affine3();
  private final Vector3 from = new Vector3();
  private final Vector3 to = new Vector3();
  @Wire private ComponentMapper<Rope> ropes;
  @Wire private ComponentMapper<Line> lines;
  @Wire private ComponentMapper<Transform> transforms;
  @Wire private TransformSystem motion;
  @Wire private JointSystem joints;
  @Wire private ColliderSystem colliders;
  @Wire private StepClock clock;
  private ComponentTracker<Rope> tracker;
  private RopeLinks links;
  private Ballast ballast;
  private Headcount headcount;
  private EntityFaults faults;

  @Override
  public boolean isIdle() {
    return headcount.isZero();
  }

  @Override
  public void endFrame() {
    IntBag entities = getEntityIds();
    // The ids are about to be used again.
    for (int i = 0; deleted.size() > 0 && i < entities.size(); i++) {
      Rope rope = ropes.get(entities.get(i));
      if (rope != null) {
        forgetDeleted(rope);
      }
    }
    deleted.clear();
  }

  @Override
  protected void initialize() {
    links = new RopeLinks(world);
    ballast = new Ballast(links, colliders);
    faults = new EntityFaults(world);
    headcount = new Headcount(world, this);
    tracker = new ComponentTracker<>(world, Rope.class, (entity, old, now) -> drop(entity, old));
    Subscriptions.onRemoved(world, Aspect.all(), this::gone);
  }

  @Override
  protected void processSystem() {
    tracker.sweep();
    IntBag entities = getEntityIds();
    for (int i = 0; i < entities.size(); i++) {
      int entity = entities.get(i);
      Rope rope = ropes.get(entity);
      try {
        if (clock.isStepping()) {
          step(entity, rope);
        }
        if (rope.isMade() && lines.has(entity)) {
          draw(entity, rope);
        }
      } catch (IllegalArgumentException failure) {
        faults.report(entity, failure);
      }
    }
  }

  /** Tethers the links for a step, once their hinges are made. */
  void tether() {
    IntBag entities = getEntityIds();
    for (int i = 0; isEnabled() && i < entities.size(); i++) {
      int entity = entities.get(i);
      Rope rope = ropes.get(entity);
      if (rope == null || !rope.isMade()) {
        continue;
      }
      if (!tethers.containsKey(entity)) {
        tethers.put(
            entity, new Tethers[] {new Tethers(links, joints, -1), new Tethers(links, joints, 1)});
      }
      for (Tethers end : tethers.get(entity)) {
        end.hold(rope);
      }
    }
  }

  private void step(int entity, Rope rope) {
    if (!rope.isMade()) {
      links.make(entity, rope);
    }
    ballast.weigh(rope);
  }

  private void draw(int entity, Rope rope) {
    if (!toLocal.setToInverse(poseOf(entity))) {
      return;
    }
    curve.clear();
    for (int i = 0; i < rope.links(); i++) {
      int link = rope.link(i);
      if (links.exists(link)) {
        matrix.setToProduct(toLocal, poseOf(link));
        matrix.applyTo(from.set(-links.half(link), 0, 0));
        curve.add(from, matrix.applyTo(to.set(links.half(link), 0, 0)), links.goesOn(rope, i));
      }
    }
    curve.writeTo(lines.get(entity).path());
  }

  private Affine3 poseOf(int entity) {
    return clock.isStepping() && transforms.has(entity)
        ? transforms.get(entity).getWorldMatrix(matrix)
        : motion.drawnMatrix(entity, matrix);
  }

  /** A loaded rope that is deleted in the turn that made it is never announced. */
  private void gone(int entity) {
    deleted.add(entity);
    drop(entity, ropes.get(entity));
  }

  private void drop(int entity, @Nullable Rope rope) {
    tethers.remove(entity);
    while (rope != null && rope.isMade()) {
      int link = rope.made().pop();
      if (link >= 0 && !deleted.contains(link)) {
        world.delete(link);
      }
    }
  }

  private void forgetDeleted(Rope rope) {
    for (int i = 0; i < rope.made().size; i++) {
      if (isDeleted(rope.link(i))) {
        rope.made().set(i, -1);
      }
    }
    rope.from(isDeleted(rope.from()) ? Rope.LOOSE : rope.from());
    rope.to(isDeleted(rope.to()) ? Rope.LOOSE : rope.to());
  }

  private boolean isDeleted(int entity) {
    return entity >= 0 && deleted.contains(entity);
  }
}
