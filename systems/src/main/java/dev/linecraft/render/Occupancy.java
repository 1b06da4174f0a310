package dev.linecraft.render;

import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.View;
import java.util.Arrays;

/** Which cells of a coarse grid over the viewport are taken by the lines of one coverage pass. */
final class Occupancy {
  private static final int CELLS = Long.SIZE;

  private final long[] rows = new long[CELLS];

  void clear() {
    Arrays.fill(rows, 0);
  }

  /** Takes the cells under an area of a view. Returns whether all were free. */
  boolean claim(Bounds area, View view) {
    long columns =
        (-1L << cell(area.minX, view.width()))
            & (-1L >>> (CELLS - 1 - cell(area.maxX, view.width())));
    long clash = 0;
    for (int row = cell(area.minY, view.height()); row <= cell(area.maxY, view.height()); row++) {
      clash |= rows[row] & columns;
      rows[row] |= columns;
    }
    return clash == 0;
  }

  private static int cell(float place, float size) {
    return MathUtils.clamp((int) (place / size * CELLS), 0, CELLS - 1);
  }
}
