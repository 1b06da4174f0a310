package dev.linecraft.style;

/** The shape of an end. Dots are round with {@link #ROUND}, and square with the others. */
public enum Cap {
  /** Cut off at the point. */
  BUTT,
  /** A half circle beyond the point. */
  ROUND,
  /** A half square beyond the point. */
  SQUARE
}
