package dev.linecraft.component;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.change.Changes;
import dev.linecraft.internal.Require;
import dev.linecraft.region.FillRule;

/**
 * Paints the inside of the entity's {@link Line}, under its stroke. An open line is filled as if it
 * were closed.
 */
public final class Fill extends Component {
  private final Color color = new Color(Color.WHITE);
  private final transient Changes changes = new Changes();
  private FillRule rule = FillRule.NON_ZERO;
  private boolean isSmooth = true;

  /** Writes the colour to {@code out} and returns that. */
  public Color getColor(Color out) {
    return out.set(color);
  }

  /** Sets the colour, by copying it. The default is white. */
  public Fill color(Color newColor) {
    Require.finite("a part of the colour", newColor.r + newColor.g + newColor.b + newColor.a);
    color.set(newColor);
    changes.announce();
    return this;
  }

  /** What counts as inside. */
  public FillRule rule() {
    return rule;
  }

  /** Sets what counts as inside. The default is {@link FillRule#NON_ZERO}. */
  public Fill rule(FillRule newRule) {
    rule = requireNonNull(newRule, "rule");
    changes.announce();
    return this;
  }

  /** Whether its edges are smoothed. */
  public boolean isSmooth() {
    return isSmooth;
  }

  /**
   * Sets whether its edges are smoothed, as they are by default. With false, each pixel is wholly
   * inside or outside, so that fills which share an edge leave no seam.
   */
  public Fill smooth(boolean smooth) {
    isSmooth = smooth;
    changes.announce();
    return this;
  }

  /** Announces each edit. */
  public Changes changes() {
    return changes;
  }
}
