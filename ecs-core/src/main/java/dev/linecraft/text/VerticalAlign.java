package dev.linecraft.text;

/** Which level of a text lies at its position. Ascenders and descenders do not count. */
public enum VerticalAlign {
  /** The baseline of the first line. */
  BASELINE,
  /** The top of the first line's capitals. */
  TOP,
  /** Halfway between {@link #TOP} and {@link #BOTTOM}. */
  MIDDLE,
  /** The baseline of the last line. */
  BOTTOM
}
