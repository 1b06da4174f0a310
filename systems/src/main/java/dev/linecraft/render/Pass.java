package dev.linecraft.render;

import dev.linecraft.geometry.Bounds;
import dev.linecraft.placement.LineMask;
import org.jspecify.annotations.Nullable;

/**
 * A run of a plan's batches. Either they are a mask's shape, which later passes read, or they are
 * drawn. Those that are drawn and blend once do not touch each other, and so share one coverage
 * pass, made first.
 */
final class Pass {
  int firstBatch;
  int endBatch;

  /** The mask that it is the shape of, if any. */
  @Nullable LineMask mask;

  /**
   * The logical pixels of the viewport that its coverage pass can touch; empty if it needs none.
   */
  final Bounds area = new Bounds();
}
