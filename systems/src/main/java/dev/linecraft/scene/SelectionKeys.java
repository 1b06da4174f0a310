package dev.linecraft.scene;

/** Reads the keys of selection. */
final class SelectionKeys {
  private SelectionKeys() {}

  static void register(SceneFields entity, EntityDraft draft) {}
}
