package dev.linecraft.internal.spatial;

import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.PointList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Items in the order of a Morton curve, so that neighbours in it lie near each other. Items added
 * later follow in their own order.
 */
final class SpatialOrder {
  private static final int BITS = 13;
  private static final int ITEM_BITS = 63 - 3 * BITS;
  private final int[] items;
  private final int[] slots;

  SpatialOrder(PointList points, int count, IntUnaryOperator pointOf, Bounds whole) {
    long[] keys = new long[Math.min(count, 1 << ITEM_BITS)];
    double scale = ((1 << BITS) - 1) / (double) whole.diagonal();
    for (int item = 0; item < keys.length; item++) {
      int point = pointOf.applyAsInt(item);
      long code =
          spread((points.x(point) - whole.minX) * scale)
              | spread((points.y(point) - whole.minY) * scale) << 1
              | spread((points.z(point) - whole.minZ) * scale) << 2;
      keys[item] = code << ITEM_BITS | item;
    }
    Arrays.sort(keys);
    items = new int[keys.length];
    slots = new int[keys.length];
    for (int slot = 0; slot < keys.length; slot++) {
      items[slot] = (int) (keys[slot] & ((1 << ITEM_BITS) - 1));
      slots[items[slot]] = slot;
    }
  }

  int size() {
    return items.length;
  }

  int itemAt(int slot) {
    return slot < items.length ? items[slot] : slot;
  }

  int slotOf(int item) {
    return item < slots.length ? slots[item] : item;
  }

  private static long spread(double cell) {
    long bits = 0;
    for (int bit = 0; bit < BITS; bit++) {
      bits |= (((long) cell >> bit) & 1) << (3 * bit);
    }
    return bits;
  }
}
