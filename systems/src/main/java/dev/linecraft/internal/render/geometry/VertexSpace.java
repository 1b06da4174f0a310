package dev.linecraft.internal.render.geometry;

import dev.linecraft.internal.render.model.Allocator;
import dev.linecraft.internal.render.model.Counts;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the records of the one vertex buffer. There is only one, so that where things lie in
 * it never ends a batch. When it changes its size, what is in view is sent again.
 */
public final class VertexSpace {
  /** Four vertices, each of x, y, z and a tag. */
  public static final int RECORD_BYTES = 64;

  private static final int LEAST_CAPACITY = 1024;

  /** Below this many records, holes are not worth sending everything again for. */
  private static final int WORTH_PACKING = 1 << 15;

  /** A vertex reads this many records past its index. */
  private static final int READ_AHEAD = 3;

  /** The records that the buffer must have room for. */
  public int capacity = LEAST_CAPACITY;

  /** Differs whenever the buffer's contents count for nothing any more. */
  public int generation = 1;

  private final Allocator records = new Allocator();
  private final Counts counts;
  private int epoch = 1;

  VertexSpace(Counts counts) {
    this.counts = counts;
  }

  /** Starts afresh if the buffer is mostly holes. Blocks get new addresses as they are drawn. */
  public void pack() {
    if (records.top() > WORTH_PACKING && records.used() < records.top() / 4) {
      clear();
    }
  }

  /** Takes every block's room back. */
  public void clear() {
    counts.held(-(long) records.used() * RECORD_BYTES);
    capacity = LEAST_CAPACITY;
    records.clear();
    epoch++;
    generation++;
  }

  /** Makes the capacity enough for every block. */
  public void fit() {
    int needed = records.top() + READ_AHEAD;
    if (needed > capacity) {
      capacity = needed + (needed < WORTH_PACKING ? needed : needed / 3);
      generation++;
    }
  }

  /** Notes that the buffer has gone with its GL context. */
  void forget() {
    generation++;
  }

  /** Gives a block room for some records, where it is if that suits. */
  void reserve(Block block, int count) {
    if (block.epoch != epoch || count > block.capacity || count <= block.capacity / 4) {
      free(block);
      block.capacity = Allocator.blockSize(count);
      block.address = records.allocate(block.capacity);
      block.epoch = epoch;
      block.changed();
      counts.held((long) block.capacity * RECORD_BYTES);
    }
  }

  void free(@Nullable Block block) {
    if (block != null && block.epoch == epoch) {
      records.free(block.address, block.capacity);
      counts.held(-(long) block.capacity * RECORD_BYTES);
      block.epoch = 0;
    }
  }
}
