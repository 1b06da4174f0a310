package dev.linecraft.render;

import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.style.StrokeStyle;

/**
 * A line, or a set of dots, that a {@link LineRenderer} keeps and draws. Edits to its points and
 * its style show in the next draw.
 */
public final class RetainedLine extends Retained<RetainedLine> {
  private final LineItem line;

  RetainedLine(LineItem line) {
    super(line);
    this.line = line;
  }

  /** The live style. */
  public StrokeStyle style() {
    return line.style;
  }

  /** Follows another style from now on. Its lists of colours and widths must suit the line. */
  public RetainedLine style(StrokeStyle newStyle) {
    live();
    line.style(newStyle);
    return this;
  }
}
