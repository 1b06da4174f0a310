package dev.linecraft.style;

import static java.util.Objects.requireNonNull;

import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link Styled} that gives widths. For dots, read "dot" for "segment".
 *
 * @param <S> the implementing type
 */
public interface StyledWidth<S> extends StyleHolder {
  /** The width of segments that have none of their own, in {@link #unit()}. */
  default float width() {
    return style().width;
  }

  /**
   * Gives the whole line one width: 0 or more, 1 by default. Under one pixel a line fades instead
   * of thinning.
   */
  default S width(float width) {
    StrokeStyle style = style();
    style.width = Require.atLeast("width", width, 0);
    style.widths = null;
    return style.changed(this);
  }

  /** What widths, dashes and materials are measured in. */
  default WidthUnit unit() {
    return style().unit;
  }

  /**
   * Sets what widths, dashes and materials are measured in. The default is {@link
   * WidthUnit#PIXELS}.
   */
  default S unit(WidthUnit unit) {
    style().unit = requireNonNull(unit, "unit");
    return style().changed(this);
  }

  /** Whether any segment has a width of its own. */
  default boolean hasSegmentWidths() {
    return style().widths != null;
  }

  /** A segment's width. */
  default float segmentWidth(int segment) {
    style().requireSegments(segment, segment + 1);
    return style().widthOf(segment);
  }

  /** Sets one segment's width. It stays with that index when points are inserted or removed. */
  default S segmentWidth(int segment, float width) {
    return segmentWidths(segment, segment + 1, width);
  }

  /** Sets the width of the segments from {@code from} up to, but not including, {@code to}. */
  default S segmentWidths(int from, int to, float width) {
    StrokeStyle style = style();
    style.requireSegments(from, to);
    Require.atLeast("width", width, 0);
    boolean isFirst = style.widths == null;
    if (style.widths == null) {
      style.widths = new SegmentValues(1);
    }
    for (int segment = from; segment < to; segment++) {
      style.widths.set(segment, width);
    }
    return style.segmentsChanged(this, isFirst ? 0 : from, isFirst ? Integer.MAX_VALUE : to);
  }

  /**
   * Sets every segment's width: there must be one for each. Segments added later have {@link
   * #width()}.
   */
  default S widths(float... widths) {
    StrokeStyle style = style();
    SegmentValues.requireCount("widths", widths.length, style.segmentCount());
    for (float width : widths) {
      Require.atLeast("a width", width, 0);
    }
    style.widths = SegmentValues.listOf(style.widths, 1, widths.length);
    for (int segment = 0; segment < widths.length; segment++) {
      style.widths.set(segment, widths[segment]);
    }
    return style.segmentsChanged(this, 0, Integer.MAX_VALUE);
  }

  /** Whether each segment's width blends into the next one's. */
  default boolean isSmoothWidth() {
    return style().smoothWidth;
  }

  /**
   * Tapers each segment from its own width to the next one's, or steps between them, which is the
   * default.
   */
  default S smoothWidth(boolean smooth) {
    style().smoothWidth = smooth;
    return style().segmentsChanged(this, 0, Integer.MAX_VALUE);
  }

  /** The width curve, if any. */
  default @Nullable WidthCurve widthCurve() {
    return style().widthCurve;
  }

  /** Multiplies the widths by a curve along the whole length, or by none. */
  default S widthCurve(@Nullable WidthCurve curve) {
    style().widthCurve = curve;
    return style().changed(this);
  }

  /** What the gradient, the width curve and a stretched texture are spread over. */
  default CurveSpan curveSpan() {
    return style().curveSpan;
  }

  /**
   * Sets what the gradient, the width curve and a stretched texture are spread over. The default is
   * {@link CurveSpan#WHOLE}.
   */
  default S curveSpan(CurveSpan span) {
    style().curveSpan = requireNonNull(span, "span");
    return style().changed(this);
  }

  /** Which way the line's breadth lies. */
  default Alignment alignment() {
    return style().alignment;
  }

  /** Sets which way the line's breadth lies. The default is {@link Alignment#VIEW}. */
  default S alignment(Alignment alignment) {
    style().alignment = requireNonNull(alignment, "alignment");
    return style().changed(this);
  }

  /** Whether odd widths are shifted by half a pixel. */
  default boolean isCrisp() {
    return style().crisp;
  }

  /**
   * Shifts a line that is an odd number of pixels wide up and right by half a pixel, so that level
   * and upright segments between whole coordinates fill whole pixels. The default is not to.
   */
  default S crisp(boolean crisp) {
    style().crisp = crisp;
    return style().changed(this);
  }
}
