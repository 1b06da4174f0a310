package dev.linecraft.scene;

/** Reads the keys of visibility, fog and automatic drawing. */
final class VisibilityKeys {
  private VisibilityKeys() {}

  static void register(SceneFields entity, EntityDraft draft) {}

  static void fog(SceneValue object, Scene scene) {}
}
