package dev.linecraft.internal;

import java.util.Arrays;

/** Finds the points that lie in the same place. */
public final class Welding {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private Welding() {}

  /** For each of the first {@code count} x, y, z triples, the index of the first that equals it. */
  public static int[] firsts(float[] xyz, int count) {
    int[] table = new int[Integer.highestOneBit(Math.max(1, count)) * 4];
    Arrays.fill(table, -1);
    int mask = table.length - 1;
    int[] firsts = new int[count];
    for (int i = 0; i < count; i++) {
      int slot = hash(xyz, i) & mask;
      while (table[slot] >= 0 && !same(xyz, table[slot], i)) {
        slot = (slot + 1) & mask;
      }
      if (table[slot] < 0) {
        table[slot] = i;
      }
      firsts[i] = table[slot];
    }
    return firsts;
  }

  /** Whether two of the triples are equal. */
  public static boolean same(float[] xyz, int a, int b) {
    return xyz[3 * a] == xyz[3 * b]
        && xyz[3 * a + 1] == xyz[3 * b + 1]
        && xyz[3 * a + 2] == xyz[3 * b + 2];
  }

  private static int hash(float[] xyz, int index) {
    long hash = 0;
    for (int i = 3 * index; i < 3 * index + 3; i++) {
      // Adding zero turns -0 into 0, whose bits differ.
      hash = (hash ^ (hash >>> 29) ^ Float.floatToIntBits(xyz[i] + 0f)) * MIX;
    }
    return (int) (((hash ^ (hash >>> 32)) * MIX) >>> 32);
  }
}
