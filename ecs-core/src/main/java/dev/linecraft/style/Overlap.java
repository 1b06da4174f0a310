package dev.linecraft.style;

/** How a translucent line is blended where it lies over itself. */
public enum Overlap {
  /**
   * {@link #ONCE} for a line of one translucent colour, and for a line's glow; otherwise {@link
   * #PLAIN}, as for fades, textures, additive lines and dots.
   */
  AUTO,
  /** One alpha throughout, at the cost of a coverage pass. */
  ONCE,
  /** Each segment is blended by itself, so crossings are denser. Ordinary corners still are not. */
  PLAIN
}
