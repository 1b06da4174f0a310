package dev.linecraft.internal.spatial;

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
}
