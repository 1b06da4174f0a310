package dev.linecraft.loop;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import java.util.Arrays;

/**
 * Knows two things that entity ids do not tell, since they are used again: which entities are
 * alive, and in which order they were made. Those made straight through artemis-odb within one
 * system's turn are ranked by id.
 */
@RunsIn({})
public final class EntityRegistry extends BaseSystem implements FrameEnd {
  /** Deleted in this frame. artemis-odb counts them as active until its end. */
  private final EntityQueue deleted = new EntityQueue();

  /** 0 for an entity that has no rank yet. */
  private long[] ranks = new long[0];

  private long count;
  private int idLimit;

  /**
   * Whether an id is that of an entity. One that is deleted counts until the current system ends.
   */
  public boolean isAlive(int entity) {
    try {
      return world.getEntity(entity) != null
          && world.getEntityManager().isActive(entity)
          && !deleted.contains(entity);
    } catch (IndexOutOfBoundsException neverMade) {
      return false;
    }
  }

  /** Returns an id if it is that of an entity, and otherwise throws. */
  public int requireAlive(int entity) {
    if (!isAlive(entity)) {
      throw new IllegalArgumentException(
          "entity " + entity + " does not exist, or has been deleted");
    }
    return entity;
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

  @Override
  protected void initialize() {
    Subscriptions.onInserted(world, Aspect.all(), this::rankOf);
    Subscriptions.onRemoved(world, Aspect.all(), this::forget);
  }

  @Override
  protected void processSystem() {}

  @Override
  public void endFrame() {
    deleted.clear();
  }

  private void forget(int entity) {
    deleted.add(entity);
    if (entity < ranks.length) {
      ranks[entity] = 0;
    }
  }
}
