package dev.linecraft.style;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.internal.Require;

/**
 * Reads and sets how a line or a set of dots looks. A bad value throws and changes nothing.
 *
 * @param <S> the implementing type, which setters return for chaining
 */
public interface Styled<S extends Styled<S>> {
  /** The live style that the other methods work on. */
  StrokeStyle style();

  /** Copies every setting from a preset. Later changes to either leave the other alone. */
  default S style(Styled<?> preset) {
    style().copyFrom(preset.style());
    return changed();
  }

  /** Writes the colour to {@code out} and returns that. */
  default Color getColor(Color out) {
    return out.set(style().color);
  }

  /** Sets the colour, by copying it. The default is white. */
  default S color(Color color) {
    return color(color.r, color.g, color.b, color.a);
  }

  /** Sets the colour from parts that run from 0 to 1. */
  default S color(float r, float g, float b, float a) {
    Require.finite("a part of the colour", r + g + b + a);
    style().color.set(r, g, b, a);
    return changed();
  }

  /** The width, in {@link #unit()}. */
  default float width() {
    return style().width;
  }

  /** Sets the width: 0 or more, 1 by default. Under one pixel a line fades instead of thinning. */
  default S width(float width) {
    style().width = Require.atLeast("width", width, 0);
    return changed();
  }

  /** What the width is measured in. */
  default WidthUnit unit() {
    return style().unit;
  }

  /** Sets what the width is measured in. The default is {@link WidthUnit#PIXELS}. */
  default S unit(WidthUnit unit) {
    style().unit = requireNonNull(unit, "unit");
    return changed();
  }

  /** The shape of corners. */
  default Join join() {
    return style().join;
  }

  /**
   * Sets the shape of corners, and of the places where consecutive discrete segments touch. The
   * default is {@link Join#MITER}.
   */
  default S join(Join join) {
    style().join = requireNonNull(join, "join");
    return changed();
  }

  /** The longest miter, in widths. */
  default float miterLimit() {
    return style().miterLimit;
  }

  /** Sets the longest miter, from inner to outer corner, in widths: 1 or more, 4 by default. */
  default S miterLimit(float limit) {
    style().miterLimit = Require.atLeast("miter limit", limit, 1);
    return changed();
  }

  /** The shape of ends. */
  default Cap cap() {
    return style().cap;
  }

  /** Sets the shape of ends and dots. The default is {@link Cap#BUTT}. */
  default S cap(Cap cap) {
    style().cap = requireNonNull(cap, "cap");
    return changed();
  }

  @SuppressWarnings("unchecked") // S is the implementing type.
  private S changed() {
    style().changes().announce();
    return (S) this;
  }
}
