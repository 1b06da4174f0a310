package dev.linecraft.region;

/** Which places count as inside where closed lines overlap or cross. */
public enum FillRule {
  /** Those that the lines wind round. A hole must run against the line that holds it. */
  NON_ZERO,
  /** Those that the lines wind round an odd number of times, in whichever direction. */
  EVEN_ODD;

  boolean fills(int winding) {
    return this == NON_ZERO ? winding != 0 : winding % 2 != 0;
  }
}
