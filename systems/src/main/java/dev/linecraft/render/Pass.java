package dev.linecraft.render;

import dev.linecraft.geometry.Bounds;

/** A run of a plan's batches that go to the same target in the same way. */
final class Pass {
  /** What a pass does with its batches. */
  enum Kind {
    /** Draws them. */
    DIRECT,
    /** Draws them through a coverage pass. No two of its lines may touch. */
    ONCE,
    /** Draws them into the mask that later passes read. */
    MASK
  }

  Kind kind = Kind.DIRECT;
  int firstBatch;
  int endBatch;

  /** For {@link Kind#MASK}: whether what it covers is hidden. */
  boolean hides;

  /** For {@link Kind#ONCE}: the logical pixels of the viewport that it can touch. */
  final Bounds area = new Bounds();
}
