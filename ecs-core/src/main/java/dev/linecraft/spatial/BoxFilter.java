package dev.linecraft.spatial;

import dev.linecraft.geometry.Bounds;

/**
 * Says which boxes a search goes into. One that accepts a box must accept every box that holds it.
 */
@FunctionalInterface
public interface BoxFilter {
  /**
   * Whether something in a box may be wanted. On screen it reaches some logical pixels and some
   * world units beyond the box.
   */
  boolean accepts(
      float minX,
      float minY,
      float minZ,
      float maxX,
      float maxY,
      float maxZ,
      float pixels,
      float units);

  /** Accepts the boxes that overlap one, whatever their reach. The box stays live. */
  static BoxFilter overlapping(Bounds box) {
    return (minX, minY, minZ, maxX, maxY, maxZ, pixels, units) ->
        minX <= box.maxX
            && maxX >= box.minX
            && minY <= box.maxY
            && maxY >= box.minY
            && minZ <= box.maxZ
            && maxZ >= box.minZ;
  }
}
