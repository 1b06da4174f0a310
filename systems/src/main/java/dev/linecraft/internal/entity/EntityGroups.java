package dev.linecraft.internal.entity;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntIntMap;

/**
 * Entities filed under numbers, each under one at most. Filing takes constant time. For Linecraft's
 * systems.
 */
public final class EntityGroups {
  /** The head of each key's list. */
  private final IntIntMap firsts = new IntIntMap();

  // These three are by entity, and hold -1 for none.
  private final IntArray keys = new IntArray();
  private final IntArray previous = new IntArray();
  private final IntArray next = new IntArray();

  /** The first entity under a key, or -1. They are in no fixed order. */
  public int first(int key) {
    return firsts.get(key, -1);
  }

  /** The entity after one that is filed, under the same key, or -1. */
  public int next(int entity) {
    return next.get(entity);
  }

  /** Files an entity under a key in place of its last. A negative key takes it out. */
  public void file(int entity, int key) {
    while (keys.size <= entity) {
      keys.add(-1);
      previous.add(-1);
      next.add(-1);
    }
    int before = keys.get(entity);
    if (key == before) {
      return;
    }
    if (before >= 0) {
      unlink(entity, before);
    }
    keys.set(entity, key);
    if (key >= 0) {
      link(entity, key);
    }
  }

  private void link(int entity, int key) {
    int first = first(key);
    previous.set(entity, -1);
    next.set(entity, first);
    if (first >= 0) {
      previous.set(first, entity);
    }
    firsts.put(key, entity);
  }

  private void unlink(int entity, int key) {
    int before = previous.get(entity);
    int after = next.get(entity);
    if (after >= 0) {
      previous.set(after, before);
    }
    if (before >= 0) {
      next.set(before, after);
    } else if (after >= 0) {
      firsts.put(key, after);
    } else {
      firsts.remove(key, -1);
    }
  }
}
