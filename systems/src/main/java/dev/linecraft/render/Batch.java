package dev.linecraft.render;

import dev.linecraft.geometry.Space;
import org.jspecify.annotations.Nullable;

/** One draw call: a stretch of a plan's indices, and the state that it needs. */
final class Batch {
  @Nullable Page page;
  Space space = Space.WORLD;
  int variant;
  int firstIndex;
  int indexCount;

  boolean isRibbon() {
    return (variant & Shaders.RIBBON) != 0;
  }
}
