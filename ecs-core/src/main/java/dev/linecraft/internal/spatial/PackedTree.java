package dev.linecraft.internal.spatial;

import dev.linecraft.geometry.Bounds;
import java.util.Arrays;

/**
 * A tree of boxes in one array, over numbered items. The items fill slots, in their own order or
 * sorted by place, and a leaf holds a run of slots. Node 1 is the root, node n has the children 2n
 * and 2n + 1, and the leaves come last.
 */
public abstract class PackedTree {
  private static final int AXIS_BITS = 12;
  private static final int ITEM_BITS = 63 - 3 * AXIS_BITS;
  private static final int[] UNSORTED = {};

  /** Six numbers for each node: the least x, y and z, and the greatest. */
  public float[] boxes = {};

  /** The number of leaves, which is also the first leaf's node. */
  public int leaves;

  /** The number of items. */
  protected int count;

  /** The items as they were last sorted. Those added since follow in their own order. */
  int[] sorted = UNSORTED;

  /** Says where items lie, for them to be sorted. */
  protected interface Places {
    /** An item's x, y or z. */
    double of(int item, int axis);
  }

  /** The most slots in a leaf. */
  protected abstract int leafSize();

  /** Grows a leaf's box, which is empty, round its items. */
  protected abstract void fill(int leaf);

  /** Grows a leaf's box round two points of an array of x, y and z. */
  protected final void include(int leaf, float[] xyz, int one, int other) {
    grow(6 * leaf, xyz[3 * one], xyz[3 * other]);
    grow(6 * leaf + 1, xyz[3 * one + 1], xyz[3 * other + 1]);
    grow(6 * leaf + 2, xyz[3 * one + 2], xyz[3 * other + 2]);
  }

  /** The item in a slot. */
  protected final int itemAt(int slot) {
    return slot < sorted.length ? sorted[slot] : slot;
  }

  /** A leaf's first slot. */
  public int firstOf(int leaf) {
    return (leaf - leaves) * leafSize();
  }

  /** One past a leaf's last slot. */
  public final int endOf(int leaf) {
    return Math.min(count, firstOf(leaf + 1));
  }

  /** The first leaf that a filter accepts after another, or after 0; 0 if there is none. */
  protected final int nextLeaf(int after, BoxFilter filter, float pixels, float units) {
    int node = after == 0 ? 1 : past(after);
    while (node > 0) {
      if (!passes(node, filter, pixels, units)) {
        node = past(node);
      } else if (node < leaves) {
        node *= 2;
      } else {
        break;
      }
    }
    return node;
  }

  /** Whether a node holds no item. */
  protected final boolean isEmpty(int node) {
    return boxes[6 * node] > boxes[6 * node + 3];
  }

  /** Puts the items, which lie in a box, in the order of a Morton curve. */
  protected final void sort(Bounds whole, Places places) {
    float[] least = {whole.minX, whole.minY, whole.minZ};
    double scale = ((1 << AXIS_BITS) - 1) / (double) whole.diagonal();
    long[] keys = new long[Math.min(count, 1 << ITEM_BITS)];
    for (int item = 0; item < keys.length; item++) {
      keys[item] = item;
      for (int axis = 0; axis < 3; axis++) {
        long cell = (long) ((places.of(item, axis) - least[axis]) * scale);
        keys[item] |= spread(cell) << (ITEM_BITS + axis);
      }
    }
    Arrays.sort(keys);
    sorted = new int[keys.length];
    Arrays.setAll(sorted, slot -> (int) (keys[slot] & ((1 << ITEM_BITS) - 1)));
    fitAll();
  }

  /** Puts the items back in their own order. The boxes must then be fitted. */
  final void unsort() {
    sorted = UNSORTED;
  }

  /** Fits every box. It allocates only when the array is too small. */
  protected final void fitAll() {
    leaves = count <= leafSize() ? 1 : 2 * Integer.highestOneBit((count - 1) / leafSize());
    if (boxes.length < 12 * leaves) {
      boxes = new float[12 * leaves];
    }
    for (int node = 2 * leaves - 1; node > 0; node--) {
      fit(node);
    }
  }

  /** Fits a leaf's box to its items, or another node's to its children. */
  final void fit(int node) {
    int at = 6 * node;
    if (node >= leaves) {
      for (int i = 0; i < 6; i++) {
        boxes[at + i] = i < 3 ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
      }
      fill(node);
      return;
    }
    for (int i = 0; i < 3; i++) {
      boxes[at + i] = Math.min(boxes[2 * at + i], boxes[2 * at + 6 + i]);
      boxes[at + 3 + i] = Math.max(boxes[2 * at + 3 + i], boxes[2 * at + 9 + i]);
    }
  }

  private void grow(int at, float a, float b) {
    boxes[at] = Math.min(boxes[at], Math.min(a, b));
    boxes[at + 3] = Math.max(boxes[at + 3], Math.max(a, b));
  }

  private boolean passes(int node, BoxFilter filter, float pixels, float units) {
    float[] b = boxes;
    int at = 6 * node;
    return !isEmpty(node)
        && filter.accepts(
            b[at], b[at + 1], b[at + 2], b[at + 3], b[at + 4], b[at + 5], pixels, units);
  }

  /** The node that a walk comes to after all that is under one; 0 at the end. */
  private static int past(int node) {
    int next = (node + 1) >> Integer.numberOfTrailingZeros(node + 1);
    return next == 1 ? 0 : next;
  }

  private static long spread(long cell) {
    long bits = 0;
    for (int bit = 0; bit < AXIS_BITS; bit++) {
      bits |= ((cell >> bit) & 1) << (3 * bit);
    }
    return bits;
  }
}
