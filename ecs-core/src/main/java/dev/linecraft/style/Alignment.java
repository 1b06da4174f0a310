package dev.linecraft.style;

/** Which way a line's breadth lies. */
public enum Alignment {
  /** Facing the camera. */
  VIEW,
  /**
   * Flat in the transform's XY plane, like paint on a road. A width in pixels is the one seen face
   * on.
   */
  FLAT
}
