package dev.linecraft.style;

/** Something that has a style. {@link Styled} gives it the methods to read and set that. */
public interface StyleHolder {
  /** The live style that the other methods work on. */
  StrokeStyle style();
}
