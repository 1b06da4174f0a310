package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.math.MathUtils;
import java.util.Arrays;

/** Which cells of a coarse grid are taken, as a long for each row. */
final class Occupancy {
  /** The columns, and the rows. */
  static final int CELLS = Long.SIZE;

  final long[] rows = new long[CELLS];

  /** The bits from one column to another, both included. */
  static long columns(int first, int last) {
    return (-1L << first) & (-1L >>> (CELLS - 1 - last));
  }

  /** The cell that holds a place, or the nearest one. */
  static int cellOf(float place, float cellSize) {
    return MathUtils.clamp((int) (place / cellSize), 0, CELLS - 1);
  }

  void clear() {
    Arrays.fill(rows, 0);
  }

  void take(long columns, int firstRow, int lastRow) {
    for (int row = firstRow; row <= lastRow; row++) {
      rows[row] |= columns;
    }
  }

  boolean hasAny(long columns, int firstRow, int lastRow) {
    long taken = 0;
    for (int row = firstRow; row <= lastRow; row++) {
      taken |= rows[row];
    }
    return (taken & columns) != 0;
  }
}
