package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.render.model.FillItem;
import dev.linecraft.region.FillRule;

/**
 * The inside of a line, which a {@link LineRenderer} keeps and draws. Edits to the line show in the
 * next draw.
 */
public final class RetainedFill extends Retained<RetainedFill> {
  private final FillItem fill;

  RetainedFill(FillItem fill) {
    super(fill);
    this.fill = fill;
  }

  /** Sets the colour, by copying it. The default is white. */
  public RetainedFill color(Color newColor) {
    live();
    Require.finite("a part of the colour", newColor.r + newColor.g + newColor.b + newColor.a);
    fill.color(newColor);
    return this;
  }

  /** Sets what counts as inside. The default is {@link FillRule#NON_ZERO}. */
  public RetainedFill rule(FillRule newRule) {
    live();
    fill.rule(requireNonNull(newRule, "rule"));
    return this;
  }

  /**
   * Smooths its edge, which is the default, or leaves it hard, so that fills which share an edge
   * leave no seam.
   */
  public RetainedFill smooth(boolean smooth) {
    live();
    fill.smooth(smooth);
    return this;
  }
}
