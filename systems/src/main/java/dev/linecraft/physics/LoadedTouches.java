package dev.linecraft.physics;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The touches of one kind that a save had announced, until the first step gives them bodies. */
final class LoadedTouches {
  private final IntMap<IntArray> othersByEntity = new IntMap<>();
  private final Touches touches;
  private final boolean isSensed;

  LoadedTouches(Touches touches, boolean isSensed) {
    this.touches = touches;
    this.isSensed = isSensed;
  }

  void add(int entity, int other) {
    if (!othersByEntity.containsKey(entity)) {
      othersByEntity.put(entity, new IntArray(2));
    }
    if (entity != other && !othersByEntity.get(entity).contains(other)) {
      othersByEntity.get(entity).add(other);
    }
  }

  void addOthersOf(int entity, IntArray out) {
    if (othersByEntity.containsKey(entity)) {
      out.addAll(othersByEntity.get(entity));
    }
  }

  /** Hands them over to be ended or carried on by the coming step. */
  void resume(IntFunction<@Nullable Actor> actors) {
    if (othersByEntity.isEmpty()) {
      return;
    }
    for (IntMap.Entry<IntArray> entry : othersByEntity) {
      for (int other : entry.value.toArray()) {
        Actor one = actors.apply(entry.key);
        Actor two = actors.apply(other);
        if (one == null || two == null) {
          touches.postEnd(entry.key, other, isSensed);
        } else {
          touches.resume(one, two, isSensed);
        }
      }
    }
    othersByEntity.clear();
  }

  /** Ends those of an entity that is deleted. */
  void forget(int entity) {
    if (othersByEntity.isEmpty()) {
      return;
    }
    for (IntMap.Entry<IntArray> entry : othersByEntity) {
      for (int i = entry.value.size - 1; i >= 0; i--) {
        if (entry.key == entity || entry.value.get(i) == entity) {
          touches.postEnd(entry.key, entry.value.removeIndex(i), isSensed);
        }
      }
    }
  }
}
