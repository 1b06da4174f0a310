package dev.linecraft.scene;

/** Reads the value of one key of a scene's entity. */
@FunctionalInterface
public interface KeyReader {
  /**
   * Checks the value, with no world and no GL. The part may be added to many worlds, and must give
   * each a component of its own.
   */
  ScenePart read(SceneValue value);
}
