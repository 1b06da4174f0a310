package dev.linecraft.geometry;

/** What a point's coordinates mean. */
public enum Space {
  /** World units, seen through the camera. */
  WORLD,
  /** Logical pixels from the bottom left of the viewport. */
  SCREEN,
  /** Fractions of the viewport: (0, 0) is its bottom left and (1, 1) its top right. */
  VIEWPORT
}
