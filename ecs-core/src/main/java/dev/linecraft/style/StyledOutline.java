package dev.linecraft.style;

import static java.util.Objects.requireNonNull;

import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link Styled} that shapes corners and ends.
 *
 * @param <S> the implementing type
 */
public interface StyledOutline<S> extends StyleHolder {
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
    return style().changed(this);
  }

  /** The longest miter, in widths. */
  default float miterLimit() {
    return style().miterLimit;
  }

  /** Sets the longest miter, from inner to outer corner, in widths: 1 or more, 4 by default. */
  default S miterLimit(float limit) {
    style().miterLimit = Require.atLeast("miter limit", limit, 1);
    return style().changed(this);
  }

  /** The farthest that a miter's tip may be from its point, in pixels. */
  default float maxWeldDistance() {
    return style().maxWeldDistance;
  }

  /**
   * Bevels the miters whose tip would be more than some pixels from their point. The default is
   * infinity.
   */
  default S maxWeldDistance(float pixels) {
    style().maxWeldDistance =
        pixels == Float.POSITIVE_INFINITY
            ? pixels
            : Require.atLeast("the weld distance", pixels, 0);
    return style().changed(this);
  }

  /** The vertices in each round corner; 0 if corners are true arcs. */
  default int cornerVertices() {
    return style().cornerVertices;
  }

  /**
   * Draws round corners as polygons with this many more vertices than a bevel. Above 0, the
   * default, it also sets {@link Join#ROUND}.
   */
  default S cornerVertices(int vertices) {
    style().cornerVertices = Require.atLeast("the number of corner vertices", vertices, 0);
    return join(vertices > 0 ? Join.ROUND : join());
  }

  /** The shape of ends. */
  default Cap cap() {
    return style().cap;
  }

  /** Sets the shape of ends, dashes and dots. The default is {@link Cap#BUTT}. */
  default S cap(Cap cap) {
    style().cap = requireNonNull(cap, "cap");
    return style().changed(this);
  }

  /** The vertices in each round cap; 0 if caps are true arcs. */
  default int capVertices() {
    return style().capVertices;
  }

  /**
   * Draws round caps as polygons with this many more vertices than a butt. Above 0, the default, it
   * also sets {@link Cap#ROUND}.
   */
  default S capVertices(int vertices) {
    style().capVertices = Require.atLeast("the number of cap vertices", vertices, 0);
    return cap(vertices > 0 ? Cap.ROUND : cap());
  }

  /** The pixels added at each end. */
  default float capLength() {
    return style().capLength;
  }

  /**
   * Lengthens both ends of the line, and of each segment that is not joined there, by some pixels.
   * The default is 0.
   */
  default S capLength(float pixels) {
    style().capLength = Require.atLeast("cap length", pixels, 0);
    return style().changed(this);
  }

  /** The arrowheads or other tips, if any. */
  default @Nullable EndCap endCap() {
    return style().endCap;
  }

  /** Puts tips on the ends of the line's drawn part, or takes them off. */
  default S endCap(@Nullable EndCap endCap) {
    style().endCap = endCap;
    return style().changed(this);
  }
}
