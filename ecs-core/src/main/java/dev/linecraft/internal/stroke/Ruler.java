package dev.linecraft.internal.stroke;

/**
 * Measures a line for a {@link StrokeWalker}, in the space where its ink is laid out: on screen, in
 * a body's plane, or in the world. A place is a share of the way along the segment last entered.
 */
public interface Ruler {
  /**
   * Goes to a segment, narrows its part to what lies in this space, and says whether it is a point.
   * Returns whether any is left.
   */
  boolean enter(Part part);

  /** Whether a segment whose points differ has a length here too. If not, it is passed over. */
  boolean hasLength(int segment);

  /** Finds the turn at an end that has a neighbour. Returns whether the two can share a corner. */
  boolean turn(End end);

  /** The pixels in a unit of width at a place. */
  double pixelsAt(double along);

  /**
   * How far into the dash pattern a place is.
   *
   * @param segment the entered one, or any if the place is one of its ends
   */
  double distanceAt(int segment, double along);

  /** The place that is a share of the pattern's way between two others. */
  default double placeBetween(double from, double to, double share) {
    return from + (to - from) * share;
  }
}
