package dev.linecraft.component;

import com.artemis.Component;
import dev.linecraft.change.Changes;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;

/**
 * Fades an entity's line, dots and fill with their distance from the camera. Their own colours are
 * left alone.
 */
public final class Fog extends Component {
  private final transient Changes changes = new Changes();
  private boolean smooth;
  private float brightness = 1;

  /** Whether each pixel has its own brightness. */
  public boolean isSmooth() {
    return smooth;
  }

  /**
   * Gives each pixel its own brightness, with no levels and no interval, as a long line needs. By
   * default the entity has one.
   */
  public Fog smooth(boolean perPixel) {
    smooth = perPixel;
    changes.announce();
    return this;
  }

  /** The entity's brightness at the last refresh, from 0 to 1. */
  public float brightness() {
    return brightness;
  }

  /** Sets the brightness until the next refresh, which the system does. */
  @Internal
  public Fog brightness(float level) {
    if (Require.fraction("brightness", level) != brightness) {
      brightness = level;
      changes.announce();
    }
    return this;
  }

  /** Announces each edit. */
  public Changes changes() {
    return changes;
  }
}
