package dev.linecraft;

import dev.linecraft.component.Lifetime;
import dev.linecraft.internal.Require;

/** The calls of {@link LineBuilder} for lifetimes, trails, morphs, tweens and billboards. */
public interface MotionBuilder extends EntityBuilder {
  /** Deletes the entity some seconds from now, through a {@link Lifetime}. */
  default LineBuilder lifetime(float seconds) {
    return lifetime(seconds, 0);
  }

  /** Like {@link #lifetime(float)}, and fades the entity out over the last {@code fade} seconds. */
  default LineBuilder lifetime(float seconds, float fade) {
    Require.atLeast("the lifetime", seconds, 0);
    Require.atLeast("the fade", fade, 0);
    Lifetime lifetime = lines().obtain(id(), Lifetime.class);
    lifetime.seconds = seconds;
    lifetime.fade = fade;
    lifetime.age = 0;
    return builder();
  }
}
