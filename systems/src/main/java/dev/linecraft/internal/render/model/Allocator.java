package dev.linecraft.internal.render.model;

import com.badlogic.gdx.utils.LongArray;
import java.util.Arrays;

/**
 * Shares out a run of addresses in blocks of a few sizes. A freed block serves the next of its
 * size, and freeing one allocates nothing.
 */
public final class Allocator {
  /** The sizes between one power of two and the next. */
  private static final int STEPS = 8;

  /** For each size, the last free block's node; 0 for none. */
  private final int[] lastFree = new int[STEPS * Integer.SIZE];

  /** A node is two ints, the node before it and an address. There is one for every block made. */
  private int[] nodes = new int[16];

  private int nodeInts = 2;

  /** The last of the nodes that hold no block. */
  private int lastSpare;

  private int top;
  private int used;

  /** Rounds up to one of the sizes, wasting at most an eighth. */
  public static int blockSize(int count) {
    int grain = grainOf(count);
    return (count + grain - 1) / grain * grain;
  }

  /** One past the last address that may be in use. */
  public int top() {
    return top;
  }

  /** The number of addresses in use. */
  public int used() {
    return used;
  }

  /** Returns the first address of a block, whose size is one that {@link #blockSize} gives. */
  public int allocate(int size) {
    used += size;
    int node = lastFree[indexOf(size)];
    if (node == 0) {
      nodes = nodeInts < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * nodeInts);
      spare(nodeInts);
      nodeInts += 2;
      top += size;
      return top - size;
    }
    lastFree[indexOf(size)] = nodes[node];
    spare(node);
    return nodes[node + 1];
  }

  /** Takes a block back. */
  public void free(int address, int size) {
    used -= size;
    int node = lastSpare;
    lastSpare = nodes[node];
    nodes[node] = lastFree[indexOf(size)];
    nodes[node + 1] = address;
    lastFree[indexOf(size)] = node;
  }

  /**
   * Lowers the top past the free blocks that lie under it. It is slow, and for when room runs out.
   */
  public void trim() {
    LongArray blocks = new LongArray();
    for (int size = 1; size <= top && size > 0; size += grainOf(size)) {
      while (lastFree[indexOf(size)] != 0) {
        blocks.add((long) allocate(size) << Integer.SIZE | size);
      }
    }
    blocks.sort();
    for (int i = blocks.size - 1; i >= 0; i--) {
      int address = (int) (blocks.get(i) >>> Integer.SIZE);
      int size = (int) blocks.get(i);
      if (address + size == top) {
        top = address;
        used -= size;
      } else {
        free(address, size);
      }
    }
  }

  /** Takes every block back. */
  public void clear() {
    Arrays.fill(lastFree, 0);
    nodeInts = 2;
    lastSpare = 0;
    top = 0;
    used = 0;
  }

  private void spare(int node) {
    nodes[node] = lastSpare;
    lastSpare = node;
  }

  private static int grainOf(int count) {
    return Math.max(1, Integer.highestOneBit(count) / STEPS);
  }

  private static int indexOf(int size) {
    int grain = grainOf(size);
    return STEPS * Integer.numberOfTrailingZeros(grain) + size / grain;
  }
}
