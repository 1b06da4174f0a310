package dev.linecraft.scene;

import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Something that can be edited, of which each {@link Scene#addTo} gets its own, for all of its
 * entities.
 */
final class PerInstance<T> {
  private final Map<SceneInstance, T> made = new WeakHashMap<>();
  private final Function<SceneInstance, T> maker;

  PerInstance(Supplier<T> maker) {
    this(unused -> maker.get());
  }

  PerInstance(Function<SceneInstance, T> maker) {
    this.maker = maker;
  }

  synchronized T of(SceneInstance instance) {
    return made.computeIfAbsent(instance, maker);
  }
}
