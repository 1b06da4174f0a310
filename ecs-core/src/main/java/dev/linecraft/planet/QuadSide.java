package dev.linecraft.planet;

/**
 * A side of a quad, seen from outside the sphere with its face's columns going right and rows going
 * up. The order is anticlockwise.
 */
public enum QuadSide {
  /** Towards row 0. */
  BOTTOM,
  /** Away from column 0. */
  RIGHT,
  /** Away from row 0. */
  TOP,
  /** Towards column 0. */
  LEFT;

  @SuppressWarnings("ImmutableEnumChecker")
  static final QuadSide[] ALL = values();
}
