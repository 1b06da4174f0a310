package dev.linecraft.motion;

import com.artemis.Aspect;
import com.artemis.BaseEntitySystem;
import com.artemis.ComponentMapper;
import com.artemis.annotations.All;
import com.artemis.annotations.Wire;
import com.artemis.utils.Bag;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.component.Trail;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.internal.entity.Headcount;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.EntityFaults;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.FrameEnd;
import dev.linecraft.loop.Idling;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;
import dev.linecraft.transform.TransformSystem;
import org.jspecify.annotations.Nullable;

/**
 * Grows and shortens each {@link Trail} at the fixed step. For drawing it moves the ends to the
 * frame's own time, and afterwards puts them back, so that the simulation does not depend on the
 * frame rate.
 */
@All(Trail.class)
@RunsIn({Phase.SIMULATE, Phase.PREPARE})
public final class TrailSystem extends BaseEntitySystem implements FrameEnd, Idling {
  private final Bag<Wake> wakes = new Bag<>();
  private final EntityQueue deleted = new EntityQueue();
  private final EntityQueue shown = new EntityQueue();
  private final Vector3 place = new Vector3();
  private final Vector3 drawn = new Vector3();
  private final Affine3 matrix = new Affine3();
  @Wire private ComponentMapper<Trail> trails;
  @Wire private ComponentMapper<Line> lines;
  @Wire private ComponentMapper<Points> dots;
  @Wire private ComponentMapper<Transform> transforms;
  @Wire private TransformSystem motion;
  @Wire private EntityRegistry registry;
  @Wire private StepClock clock;
  @Wire private Events events;
  private Headcount headcount;
  private EntityFaults faults;

  @Override
  public boolean isIdle() {
    return headcount.isZero();
  }

  @Override
  protected void initialize() {
    Subscriptions.onRemoved(world, Aspect.all(), deleted::add);
    faults = new EntityFaults(world);
    headcount = new Headcount(world, this);
  }

  @Override
  protected void inserted(int entity) {
    Wake wake = new Wake();
    wakes.set(entity, wake);
    if (trails.has(entity)) {
      wake.startAt(locate(entity, trails.get(entity)), place);
    }
  }

  @Override
  protected void removed(int entity) {
    if (entity < wakes.size()) {
      wakes.set(entity, null);
    }
  }

  @Override
  protected void processSystem() {
    IntBag entities = getEntityIds();
    for (int i = 0; i < entities.size(); i++) {
      int entity = entities.get(i);
      Trail trail = trails.get(entity);
      try {
        Require.atLeast("Trail.seconds", trail.seconds, 0);
        Require.atLeast("Trail.spacing", trail.spacing, 0);
        if (clock.isStepping()) {
          step(entity, trail);
        } else {
          show(entity, trail);
        }
      } catch (IllegalArgumentException failure) {
        faults.report(entity, failure);
      }
    }
  }

  @Override
  public void endFrame() {
    if (!isIdle()) {
      settle();
    }
    shown.clear();
    deleted.clear();
  }

  private void settle() {
    IntBag entities = getEntityIds();
    for (int i = 0; i < entities.size(); i++) {
      int entity = entities.get(i);
      Trail trail = trails.get(entity);
      if (shown.contains(entity) && lines.has(entity)) {
        wakes.get(entity).restore(trail, lines.get(entity).path());
      }
      // The id is about to be used again.
      if (trail.source >= 0 && deleted.contains(trail.source)) {
        trail.source = -1;
      }
    }
  }

  private void step(int entity, Trail trail) {
    LinePath line = lines.create(entity).path();
    if (!hasSource(trail)) {
      trail.source = -1;
    } else {
      EditablePoints<?> own =
          lines.has(trail.source) ? lines.get(trail.source) : dots.get(trail.source);
      if (own != null && own.space() != line.space()) {
        line.space(own.space());
      }
    }
    wakes.get(entity).step(trail, line, locate(entity, trail), place, clock.stepSeconds());
    if (trail.source < 0 && line.pointCount() == 0) {
      events.post(EventType.EXPIRED, entity, -1, -1);
      world.delete(entity);
    }
  }

  private void show(int entity, Trail trail) {
    Line line = lines.get(entity);
    if (line == null || line.type() != LineType.DISCRETE || line.pointCount() != trail.times.size) {
      return;
    }
    Transform source = locate(entity, trail);
    if (source != null) {
      toLocal(entity, motion.drawnMatrix(trail.source, matrix).getTranslation(drawn));
    }
    wakes
        .get(entity)
        .show(trail, line.path(), source, place, drawn, (1 - clock.alpha()) * clock.stepSeconds());
    shown.add(entity);
  }

  /** Returns the source's transform, if it has one, and writes where that is to {@link #place}. */
  private @Nullable Transform locate(int entity, Trail trail) {
    Transform source = hasSource(trail) ? transforms.get(trail.source) : null;
    if (source != null) {
      toLocal(entity, source.getWorldPosition(place));
    }
    return source;
  }

  private boolean hasSource(Trail trail) {
    return trail.source >= 0 && registry.isAlive(trail.source);
  }

  private void toLocal(int entity, Vector3 point) {
    if (transforms.has(entity) && matrix.setToInverse(transforms.get(entity).worldMatrix())) {
      matrix.applyTo(point);
    }
  }
}
