package dev.linecraft.loop;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.Component;
import com.artemis.ComponentMapper;
import com.artemis.ComponentType;
import com.artemis.EntitySubscription;
import com.artemis.PooledComponent;
import com.artemis.annotations.Wire;
import com.artemis.utils.ImmutableBag;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.internal.entity.Subscriptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows two things that entity ids do not tell, since they are used again: which entities are
 * alive, and in which order they were made. Those made straight through artemis-odb within one
 * system's turn are ranked by id.
 */
@Internal
@RunsIn({})
public final class EntityRegistry extends BaseSystem implements FrameEnd {
  /** Deleted in this frame. artemis-odb counts them as active until its end. */
  private final EntityQueue deleted = new EntityQueue();

  /** 0 for an entity that has no rank yet. */
  private long[] ranks = new long[0];

  private final Array<ComponentTracker<?>> trackers = new Array<>();
  @Wire private ComponentMapper<Line> lines;
  @Wire private ComponentMapper<Points> dots;
  @Wire private Lifecycle lifecycle;
  private long count;
  private int idLimit;

  /**
   * Whether an id is that of an entity. One that is deleted counts until the current system ends.
   */
  public boolean isAlive(int entity) {
    lifecycle.requireOpen();
    try {
      return world.getEntity(entity) != null
          && world.getEntityManager().isActive(entity)
          && !deleted.contains(entity);
    } catch (IndexOutOfBoundsException neverMade) {
      return false;
    }
  }

  /** Whether an id is that of no entity, or of one whose deletion has yet to take effect. */
  public boolean isDeleted(int entity) {
    if (!isAlive(entity)) {
      return true;
    }
    // artemis-odb shows that only by refusing the entity a new component.
    ComponentMapper<Probe> probes = world.getMapper(Probe.class);
    int composition = world.compositionId(entity);
    probes.create(entity);
    boolean isRefused = world.compositionId(entity) == composition;
    probes.remove(entity);
    return isRefused;
  }

  /** Returns an id if it is that of an entity, and otherwise throws. */
  public int requireAlive(int entity) {
    if (!isAlive(entity)) {
      throw missing(entity);
    }
    return entity;
  }

  /** Throws if the entity that had a rank is gone, even if another now has its id. */
  public void requireRank(int entity, long rank) {
    lifecycle.requireOpen();
    if (ranks[entity] != rank) {
      throw missing(entity);
    }
  }

  /** The entity's rank: greater for later entities. The first call for an entity fixes it. */
  public long rankOf(int entity) {
    if (entity >= ranks.length) {
      ranks = Arrays.copyOf(ranks, 2 * entity + 1);
    }
    if (ranks[entity] == 0) {
      ranks[entity] = ++count;
      idLimit = Math.max(idLimit, entity + 1);
    }
    return ranks[entity];
  }

  /** No entity that has a rank has this id or a greater one. */
  public int idLimit() {
    return idLimit;
  }

  /**
   * Has all who track an entity's component see at once that it has been replaced. artemis-odb
   * announces nothing of that.
   */
  public void recheck(int entity, Class<? extends Component> type) {
    for (int i = 0; i < trackers.size; i++) {
      if (trackers.get(i).type == type) {
        trackers.get(i).recheck(entity);
      }
    }
  }

  /** Writes an entity's rank on its points, with which artemis-odb's serializer saves it. */
  public void stamp(int entity) {
    PointList points = pointsOf(entity);
    if (points != null && hasRank(entity)) {
      points.rank(ranks[entity]);
    }
  }

  void register(ComponentTracker<?> tracker) {
    trackers.add(tracker);
  }

  @Override
  protected void initialize() {
    world.getAspectSubscriptionManager().get(Aspect.all()).addSubscriptionListener(new Arrivals());
    Subscriptions.onInserted(world, Aspect.one(Line.class, Points.class), this::stamp);
    Subscriptions.onRemoved(world, Aspect.all(), this::forget);
  }

  @Override
  protected void processSystem() {}

  @Override
  public void endFrame() {
    // artemis-odb leaves a component that was given to a deleted entity for the next one with its
    // id.
    ImmutableBag<ComponentType> types = world.getComponentManager().getComponentTypes();
    for (int type = 0; deleted.size() > 0 && type < types.size(); type++) {
      ComponentMapper<?> mapper = world.getMapper(types.get(type).getType());
      for (int i = 0; i < deleted.size(); i++) {
        mapper.remove(deleted.get(i));
      }
    }
    deleted.clear();
  }

  private static IllegalArgumentException missing(int entity) {
    return new IllegalArgumentException(
        "entity " + entity + " does not exist, or has been deleted");
  }

  private void forget(int entity) {
    deleted.add(entity);
    if (entity < ranks.length) {
      ranks[entity] = 0;
    }
  }

  private boolean hasRank(int entity) {
    return entity < ranks.length && ranks[entity] != 0;
  }

  private @Nullable PointList pointsOf(int entity) {
    EditablePoints<?> own = lines.has(entity) ? lines.get(entity) : dots.get(entity);
    return own == null ? null : own.points();
  }

  /** The rank that a new entity had when it was saved, or 0. */
  private long savedRank(int entity) {
    PointList points = hasRank(entity) ? null : pointsOf(entity);
    return points == null ? 0 : points.rank();
  }

  /** Given to an entity and taken back at once. artemis-odb needs it to be public. */
  @Internal
  public static final class Probe extends PooledComponent {
    @Override
    protected void reset() {}
  }

  /** Ranks new entities by id, except that loaded ones come first, in the order that they had. */
  private final class Arrivals implements EntitySubscription.SubscriptionListener {
    private final List<Integer> loaded = new ArrayList<>();

    @Override
    public void inserted(IntBag entities) {
      for (int i = 0; i < entities.size(); i++) {
        if (savedRank(entities.get(i)) != 0) {
          loaded.add(entities.get(i));
        }
      }
      if (!loaded.isEmpty()) {
        loaded.sort(Comparator.comparingLong(EntityRegistry.this::savedRank));
        loaded.forEach(EntityRegistry.this::rankOf);
        loaded.clear();
      }
      for (int i = 0; i < entities.size(); i++) {
        rankOf(entities.get(i));
      }
    }

    @Override
    public void removed(IntBag entities) {}
  }
}
