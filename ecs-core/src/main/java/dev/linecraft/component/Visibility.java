package dev.linecraft.component;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import dev.linecraft.change.Changes;
import dev.linecraft.placement.VisibilityMode;

/**
 * How it is decided whether an entity is in view. Without it an entity is {@link
 * VisibilityMode#DYNAMIC}.
 */
public final class Visibility extends Component {
  private final transient Changes changes = new Changes();
  private VisibilityMode mode = VisibilityMode.DYNAMIC;

  /** The mode. */
  public VisibilityMode mode() {
    return mode;
  }

  /**
   * Sets the mode. Setting {@link VisibilityMode#STATIC} again reads the transform again, in the
   * next frame.
   */
  public Visibility mode(VisibilityMode newMode) {
    mode = requireNonNull(newMode, "mode");
    changes.announce();
    return this;
  }

  /** Announces each edit. */
  public Changes changes() {
    return changes;
  }
}
