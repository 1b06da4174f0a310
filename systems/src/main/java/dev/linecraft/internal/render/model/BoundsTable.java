package dev.linecraft.internal.render.model;

import dev.linecraft.geometry.Bounds;
import java.util.Arrays;

/** A box for each slot, in one array: a pass over many lines then reads memory in order. */
final class BoundsTable {
  private static final int FLOATS = 6;

  private final Bounds last = new Bounds();
  private float[] values = new float[0];

  /** A slot's box, valid until the next call. */
  Bounds get(int slot) {
    int at = FLOATS * slot;
    last.minX = values[at];
    last.minY = values[at + 1];
    last.minZ = values[at + 2];
    last.maxX = values[at + 3];
    last.maxY = values[at + 4];
    last.maxZ = values[at + 5];
    return last;
  }

  void set(int slot, Bounds box) {
    int at = FLOATS * slot;
    if (at >= values.length) {
      values = Arrays.copyOf(values, 2 * (at + FLOATS));
    }
    values[at] = box.minX;
    values[at + 1] = box.minY;
    values[at + 2] = box.minZ;
    values[at + 3] = box.maxX;
    values[at + 4] = box.maxY;
    values[at + 5] = box.maxZ;
  }
}
