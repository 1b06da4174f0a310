package dev.linecraft.transform;

import dev.linecraft.geometry.Affine3;
import java.util.Arrays;

/** A matrix for each entity, in one array: a pass over many then reads memory in order. */
final class Matrices {
  private static final int FLOATS = 12;

  /** For callers to work in. */
  final Affine3 scratch = new Affine3();

  private float[] values = new float[0];

  Affine3 get(int entity, Affine3 out) {
    System.arraycopy(values, FLOATS * entity, out.val, 0, FLOATS);
    return out;
  }

  void set(int entity, Affine3 matrix) {
    if (FLOATS * entity >= values.length) {
      values = Arrays.copyOf(values, 2 * FLOATS * (entity + 1));
    }
    for (int i = 0; i < FLOATS; i++) {
      values[FLOATS * entity + i] = matrix.val[i];
    }
  }
}
