package dev.linecraft.scene;

import dev.linecraft.component.Lifetime;
import dev.linecraft.internal.Require;

/** Reads the keys of lifetimes, trails, morphs, tweens and billboards. */
final class AnimationKeys {
  private AnimationKeys() {}

  static void register(SceneFields entity, EntityDraft draft) {
    entity.on("lifetime", value -> lifetime(value, draft));
  }

  private static void lifetime(SceneValue given, EntityDraft draft) {
    Lifetime model = new Lifetime();
    if (given.isObject()) {
      given
          .fields()
          .on(
              "seconds",
              value -> model.seconds = Require.atLeast("the lifetime", value.number(), 0))
          .on("fade", value -> model.fade = Require.atLeast("the fade", value.number(), 0))
          .read();
    } else {
      model.seconds = Require.atLeast("the lifetime", given.number(), 0);
    }
    draft.parts.add((entity, instance) -> entity.lifetime(model.seconds, model.fade));
  }
}
