package dev.linecraft.terrain;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.region.FillRule;
import java.util.Arrays;

/**
 * Finds the runs of samples inside a loop, from where its edges cross the rows. The crossings are
 * ordered by two bucket passes, with no comparing.
 */
final class LoopScan {
  private static final int NEXT = 0;
  private static final int PLACE = 1;
  private static final int TURN = 2;

  /** Pairs of a first sample and the one after the last, in the order of the heights. */
  final IntArray runs = new IntArray();

  private final HeightMap map;

  /** Linked lists, first by column with the row as the place, and then the other way round. */
  private final IntArray crossings = new IntArray();

  private final int[] byColumn;
  private final int[] byRow;

  LoopScan(HeightMap map) {
    this.map = map;
    byColumn = new int[map.columns() + 1];
    byRow = new int[map.rows()];
  }

  void scan(EditablePoints<?> loop, FillRule rule) {
    crossings.clear();
    runs.clear();
    Arrays.fill(byColumn, -1);
    Arrays.fill(byRow, -1);
    for (int a = 0; a < loop.pointCount(); a++) {
      int b = (a + 1) % loop.pointCount();
      if (loop.z(a) < loop.z(b)) {
        cross(loop, a, b, 1);
      } else {
        cross(loop, b, a, -1);
      }
    }
    int[] items = crossings.items;
    for (int column = byColumn.length - 1; column >= 0; column--) {
      int at = byColumn[column];
      while (at >= 0) {
        int next = items[at + NEXT];
        int row = items[at + PLACE];
        items[at + NEXT] = byRow[row];
        items[at + PLACE] = column;
        byRow[row] = at;
        at = next;
      }
    }
    int mask = rule == FillRule.EVEN_ODD ? 1 : -1;
    for (int row = 0; row < byRow.length; row++) {
      int winding = 0;
      int from = 0;
      for (int at = byRow[row]; at >= 0; at = items[at + NEXT]) {
        int to = row * map.columns() + items[at + PLACE];
        if ((winding & mask) != 0 && to > from) {
          runs.add(from, to);
        }
        winding += items[at + TURN];
        from = to;
      }
    }
  }

  private void cross(EditablePoints<?> loop, int low, int high, int turn) {
    double x = loop.x(low);
    double z = loop.z(low);
    double alongX = loop.x(high) - x;
    double alongZ = loop.z(high) - z;
    int end = map.firstFrom(loop.z(high), map.rows());
    for (int row = map.firstFrom(z, map.rows()); row < end; row++) {
      int column = map.firstFrom(alongX * (map.place(row) - z) / alongZ + x, map.columns());
      crossings.add(byColumn[column], row, turn);
      byColumn[column] = crossings.size - 3;
    }
  }
}
