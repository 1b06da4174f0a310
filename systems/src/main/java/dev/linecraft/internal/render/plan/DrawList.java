package dev.linecraft.internal.render.plan;

import dev.linecraft.internal.render.geometry.Block;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Blocks to draw, in order, each with what it needs and its mask. */
final class DrawList {
  Block[] blocks = {};
  int[] needs = {};
  int[] weights = {};
  @Nullable Cutout[] cutouts = {};
  int size;

  /** The weight of them all. */
  long weight;

  /** Empties it, and lets go of the blocks that an earlier, longer list left behind. */
  void clear() {
    for (int i = size; i < blocks.length && blocks[i] != null; i++) {
      blocks[i] = null;
    }
    size = 0;
    weight = 0;
  }

  void add(Block block, int features, @Nullable Cutout cutout) {
    if (size == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * size + 16);
      needs = Arrays.copyOf(needs, blocks.length);
      weights = Arrays.copyOf(weights, blocks.length);
      cutouts = Arrays.copyOf(cutouts, blocks.length);
    }
    // Most frames draw what the last one did, and a store of a reference costs more than a load.
    if (blocks[size] != block) {
      blocks[size] = block;
    }
    if (cutouts[size] != cutout) {
      cutouts[size] = cutout;
    }
    needs[size] = features;
    weights[size] = block.weight();
    weight += weights[size++];
  }

  void add(DrawList other, int index) {
    add(other.blocks[index], other.needs[index], other.cutouts[index]);
  }
}
