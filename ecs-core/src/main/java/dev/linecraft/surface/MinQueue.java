package dev.linecraft.surface;

import java.util.Arrays;

/** A binary heap of ints by keys, which allocates only to grow. */
final class MinQueue {
  private double[] keys = new double[256];
  private int[] items = new int[256];
  private int size;

  void clear() {
    size = 0;
  }

  /** The least key; infinite if it is empty. */
  double leastKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  void add(double key, int item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int at = size++;
    for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
      keys[at] = keys[(at - 1) / 2];
      items[at] = items[(at - 1) / 2];
    }
    keys[at] = key;
    items[at] = item;
  }

  int pop() {
    int least = items[0];
    double key = keys[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      int lesser = child + 1 < size && keys[child + 1] < keys[child] ? child + 1 : child;
      if (keys[lesser] >= key) {
        break;
      }
      keys[at] = keys[lesser];
      items[at] = items[lesser];
      at = lesser;
    }
    keys[at] = key;
    items[at] = items[size];
    return least;
  }
}
