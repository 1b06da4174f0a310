package dev.linecraft.internal.entity;

import com.badlogic.gdx.utils.Bits;
import com.badlogic.gdx.utils.IntArray;

/** Entities that wait for a system's attention, each once, in the order they came. */
public final class EntityQueue {
  private final IntArray entities = new IntArray();
  private final Bits present = new Bits();

  /** Adds an entity, unless it is there. */
  public void add(int entity) {
    if (!present.getAndSet(entity)) {
      entities.add(entity);
    }
  }

  /** Whether an entity is in the queue. */
  public boolean contains(int entity) {
    return present.get(entity);
  }

  /** The number of entities. */
  public int size() {
    return entities.size;
  }

  /** The entity at a place in the queue. */
  public int get(int index) {
    return entities.get(index);
  }

  /** Empties the queue. */
  public void clear() {
    if (entities.size > present.numBits() / Long.SIZE) {
      present.clear();
    } else {
      for (int i = 0; i < entities.size; i++) {
        present.clear(entities.get(i));
      }
    }
    entities.clear();
  }
}
