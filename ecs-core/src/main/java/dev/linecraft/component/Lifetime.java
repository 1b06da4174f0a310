package dev.linecraft.component;

import com.artemis.Component;
import dev.linecraft.internal.Internal;

/**
 * Deletes an entity after a time, and can fade it out first. Setting {@link #age} to 0 renews it.
 */
public final class Lifetime extends Component {
  /** The age in seconds at which the entity is deleted. The default is 1. */
  public float seconds = 1;

  /**
   * For how many of its last seconds the entity fades, through its {@link Placement#opacity}. The
   * default is 0.
   */
  public float fade;

  /** The seconds lived so far. The system adds to it. */
  public double age;

  /** The factor that the fade has put on the opacity so far. The system sets it. */
  @Internal public float faded = 1;
}
