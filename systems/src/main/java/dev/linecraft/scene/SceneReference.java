package dev.linecraft.scene;

/**
 * What a value in a scene file points at: another entity, which exists once the scene is added to a
 * world.
 */
@FunctionalInterface
public interface SceneReference {
  /** The entity's id among those that one {@link Scene#addTo} made. */
  int in(SceneInstance instance);
}
