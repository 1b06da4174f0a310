package dev.linecraft.style;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link Styled} that gives colours, and says how they are blended. For dots, read
 * "dot" for "segment".
 *
 * @param <S> the implementing type
 */
public interface StyledColor<S> extends StyleHolder {
  /** Writes the colour of segments that have none of their own to {@code out}, and returns that. */
  default Color getColor(Color out) {
    return out.set(style().color);
  }

  /** Gives the whole line one colour, by copying it. The default is white. */
  default S color(Color color) {
    return color(color.r, color.g, color.b, color.a);
  }

  /** Like {@link #color(Color)}, from parts that run from 0 to 1. */
  default S color(float r, float g, float b, float a) {
    Require.finite("a part of the colour", r + g + b + a);
    StrokeStyle style = style();
    style.color.set(r, g, b, a);
    style.colors = null;
    return style.changed(this);
  }

  /** Whether any segment has a colour of its own. */
  default boolean hasSegmentColors() {
    return style().colors != null;
  }

  /** Writes a segment's colour to {@code out} and returns that. */
  default Color getSegmentColor(int segment, Color out) {
    style().requireSegments(segment, segment + 1);
    return style().colorOf(segment, out);
  }

  /** Colours one segment. The colour stays with that index when points are inserted or removed. */
  default S segmentColor(int segment, Color color) {
    return segmentColors(segment, segment + 1, color);
  }

  /** Colours the segments from {@code from} up to, but not including, {@code to}. */
  default S segmentColors(int from, int to, Color color) {
    StrokeStyle style = style();
    style.requireSegments(from, to);
    Require.finite("a part of the colour", color.r + color.g + color.b + color.a);
    boolean isFirst = style.colors == null;
    if (style.colors == null) {
      style.colors = new SegmentValues(4);
    }
    for (int segment = from; segment < to; segment++) {
      style.colors.set(segment, color);
    }
    return style.segmentsChanged(this, isFirst ? 0 : from, isFirst ? Integer.MAX_VALUE : to);
  }

  /**
   * Colours every segment: there must be one colour for each. Segments added later have {@link
   * #getColor}.
   */
  default S colors(Color... colors) {
    StrokeStyle style = style();
    SegmentValues.requireCount("colours", colors.length, style.segmentCount());
    for (Color color : colors) {
      Require.finite("a part of a colour", color.r + color.g + color.b + color.a);
    }
    style.colors = SegmentValues.listOf(style.colors, 4, colors.length);
    for (int segment = 0; segment < colors.length; segment++) {
      style.colors.set(segment, colors[segment]);
    }
    return style.segmentsChanged(this, 0, Integer.MAX_VALUE);
  }

  /** Whether each segment's colour blends into the next one's. */
  default boolean isSmoothColor() {
    return style().smoothColor;
  }

  /**
   * Blends each segment from its own colour to the next one's, or steps between them, which is the
   * default.
   */
  default S smoothColor(boolean smooth) {
    style().smoothColor = smooth;
    return style().segmentsChanged(this, 0, Integer.MAX_VALUE);
  }

  /** The gradient, if any. */
  default @Nullable ColorGradient gradient() {
    return style().gradient;
  }

  /** Multiplies the colours by a gradient along the whole length, or by none. */
  default S gradient(@Nullable ColorGradient gradient) {
    style().gradient = gradient;
    return style().changed(this);
  }

  /** The materials, in drawing order. The list cannot be changed. */
  default List<StrokeMaterial> materials() {
    return style().materials;
  }

  /**
   * Draws the line once with each material, in turn. The default is {@link StrokeMaterial#ALPHA}
   * alone.
   */
  default S materials(StrokeMaterial... materials) {
    Require.atLeast("the number of materials", materials.length, 1);
    for (StrokeMaterial material : materials) {
      requireNonNull(material, "material");
    }
    style().materials = Collections.unmodifiableList(Arrays.asList(materials.clone()));
    return style().changed(this);
  }

  /** Takes the materials of another style. */
  @Internal
  default S materials(StyleHolder other) {
    style().materials = other.style().materials;
    return style().changed(this);
  }

  /** How the line is blended where it lies over itself. */
  default Overlap overlap() {
    return style().overlap;
  }

  /**
   * Sets how the line is blended where it lies over itself. The default is {@link Overlap#AUTO}.
   */
  default S overlap(Overlap overlap) {
    style().overlap = requireNonNull(overlap, "overlap");
    return style().changed(this);
  }
}
