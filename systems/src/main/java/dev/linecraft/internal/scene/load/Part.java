package dev.linecraft.internal.scene.load;

import dev.linecraft.LineBuilder;

/** What one key, read and checked, gives to any number of entities. */
@FunctionalInterface
public interface Part {
  void addTo(LineBuilder entity, Instance instance);
}
