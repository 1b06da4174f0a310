package dev.linecraft.scene;

/** Reads the keys of lifetimes, trails, morphs, tweens and billboards. */
final class AnimationKeys {
  private AnimationKeys() {}

  static void register(SceneFields entity, EntityDraft draft) {}
}
