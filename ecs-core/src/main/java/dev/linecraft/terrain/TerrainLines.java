package dev.linecraft.terrain;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Require;

/**
 * The lines of one tile of a height map. Each method replaces {@code out} with a discrete line, and
 * returns it. The tiles' lines meet exactly, and none is made twice.
 */
public final class TerrainLines {
  /** The most contours that cross one facet. */
  private static final int MOST_LEVELS = 256;

  private TerrainLines() {}

  /** The lines along every {@code step}th row and column, and round the map's rim. */
  public static LinePath grid(HeightMap map, int tile, int step, LinePath out) {
    Require.atLeast("the grid's step", step, 1);
    int left = map.firstColumn(tile);
    int top = map.firstRow(tile);
    int lastColumn = map.columns() - 1;
    int lastRow = map.rows() - 1;
    int right = Math.min(left + HeightMap.TILE_CELLS, lastColumn);
    int bottom = Math.min(top + HeightMap.TILE_CELLS, lastRow);
    out.clear().type(LineType.DISCRETE);
    for (int row = top; row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        if (column < right && (row == lastRow || (row < bottom && row % step == 0))) {
          addSample(map, column, row, out);
          addSample(map, column + 1, row, out);
        }
        if (row < bottom && (column == lastColumn || (column < right && column % step == 0))) {
          addSample(map, column, row, out);
          addSample(map, column, row + 1, out);
        }
      }
    }
    return out;
  }

  /**
   * The level lines at each multiple of {@code interval}. A facet that over 256 of them cross shows
   * only some.
   */
  public static LinePath contours(HeightMap map, int tile, float interval, LinePath out) {
    Require.positive("the contours' interval", interval);
    int left = map.firstColumn(tile);
    int top = map.firstRow(tile);
    int columns = map.columns();
    out.clear().type(LineType.DISCRETE);
    for (int row = top; row < Math.min(top + HeightMap.TILE_CELLS, map.rows() - 1); row++) {
      for (int column = left;
          column < Math.min(left + HeightMap.TILE_CELLS, columns - 1);
          column++) {
        int i = row * columns + column;
        cutFacet(map, i, i + 1, i + columns + 1, interval, out);
        cutFacet(map, i, i + columns, i + columns + 1, interval, out);
      }
    }
    return out;
  }

  private static void addSample(HeightMap map, int column, int row, LinePath out) {
    out.add(map.place(column), map.height(column, row), map.place(row));
  }

  private static void cutFacet(HeightMap map, int a, int b, int c, float interval, LinePath out) {
    float[] heights = map.heights;
    int low = heights[a] <= heights[b] ? a : b;
    int high = low == a ? b : a;
    low = heights[c] < heights[low] ? c : low;
    high = heights[c] > heights[high] ? c : high;
    int middle = a + b + c - low - high;
    double first = Math.floor(heights[low] / (double) interval);
    double count = Math.ceil(heights[high] / (double) interval) - first;
    double stride = Math.max(1, Math.ceil(count / MOST_LEVELS));
    for (int i = 0; i * stride <= count; i++) {
      float level = (float) ((first + i * stride) * interval);
      // A sample on a level counts as above it, and a facet that only touches the level has no
      // line.
      if (level > heights[low] && (level < heights[high] || level == heights[middle])) {
        addCut(map, low, high, level, out);
        boolean below = level <= heights[middle];
        addCut(map, below ? low : middle, below ? middle : high, level, out);
      }
    }
  }

  private static void addCut(HeightMap map, int low, int high, float level, LinePath out) {
    double t =
        ((double) level - map.heights[low]) / ((double) map.heights[high] - map.heights[low]);
    int columns = map.columns();
    out.add(
        between(map, low % columns, high % columns, t),
        level,
        between(map, low / columns, high / columns, t));
  }

  private static float between(HeightMap map, int from, int to, double t) {
    return (float) (map.place(from) * (1 - t) + map.place(to) * t);
  }
}
