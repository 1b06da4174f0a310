package dev.linecraft;

import static java.util.Objects.requireNonNull;

import dev.linecraft.component.AutoDraw;
import dev.linecraft.component.Fog;
import dev.linecraft.component.Visibility;
import dev.linecraft.placement.VisibilityMode;

/** The calls of {@link LineBuilder} for visibility, fog and automatic drawing. */
public interface VisibilityBuilder extends EntityBuilder {
  /** Sets how it is decided whether the entity is in view. */
  default LineBuilder visibility(VisibilityMode mode) {
    requireNonNull(mode, "mode");
    lines().obtain(id(), Visibility.class).mode(mode);
    return builder();
  }

  /** Fades the whole entity with its distance from the camera. */
  default LineBuilder fog() {
    lines().obtain(id(), Fog.class).smooth(false);
    return builder();
  }

  /** Fades each pixel of the entity with its own distance from the camera. */
  default LineBuilder smoothFog() {
    lines().obtain(id(), Fog.class).smooth(true);
    return builder();
  }

  /**
   * With false, the entity keeps the picture of its next frame until {@code AutoDrawSystem} is
   * asked to draw it.
   */
  default LineBuilder autoDraw(boolean running) {
    lines().obtain(id(), AutoDraw.class).running = running;
    return builder();
  }
}
