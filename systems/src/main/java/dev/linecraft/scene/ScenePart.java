package dev.linecraft.scene;

import dev.linecraft.LineBuilder;

/** One key of a scene's entity, read and checked, that can be given to any number of entities. */
@FunctionalInterface
public interface ScenePart {
  /** Adds this part's components to an entity. */
  void addTo(LineBuilder entity, SceneInstance instance);
}
