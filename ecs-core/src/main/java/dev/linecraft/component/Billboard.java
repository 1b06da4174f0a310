package dev.linecraft.component;

import com.artemis.Component;
import dev.linecraft.change.Changes;
import dev.linecraft.internal.Require;

/**
 * Keeps an entity's XY plane facing the main camera, upright on the screen, by setting the rotation
 * of its {@link Transform}. An entity with a {@link Collider} or a {@link RigidBody} is left alone,
 * so that the camera cannot change the physics.
 */
public final class Billboard extends Component {
  private final transient Changes changes = new Changes();
  private float pixelsPerUnit;

  /** The logical pixels that one of the entity's units spans, or 0. */
  public float pixelsPerUnit() {
    return pixelsPerUnit;
  }

  /**
   * Holds the entity at one size on screen, by setting its scale too. At 0, the default, it keeps
   * its size in the world.
   */
  public Billboard pixelsPerUnit(float pixels) {
    pixelsPerUnit = Require.atLeast("pixels per unit", pixels, 0);
    changes.announce();
    return this;
  }

  /** Announces each edit. */
  public Changes changes() {
    return changes;
  }
}
