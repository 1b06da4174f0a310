package dev.linecraft.style;

/** How a material's colour meets what is behind it. */
public enum Blending {
  /** Laid over it, by the colour's alpha. */
  ALPHA,
  /** Added to it, as light is. */
  ADDITIVE,
  /** In its place, whatever the colour's alpha. Edges are still smooth. */
  OPAQUE
}
