package dev.linecraft.style;

/** What a width is measured in. A transform never changes a width. */
public enum WidthUnit {
  /** Logical pixels: the same at any zoom or depth. */
  PIXELS,
  /** World units: thinner with distance. In screen and viewport space, a unit is a pixel. */
  WORLD
}
