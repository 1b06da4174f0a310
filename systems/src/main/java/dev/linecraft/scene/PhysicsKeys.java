package dev.linecraft.scene;

/** Reads the keys of colliders and bodies. */
final class PhysicsKeys {
  private PhysicsKeys() {}

  static void register(SceneFields entity, EntityDraft draft) {}
}
