package dev.linecraft.bench;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.Sculpt;
import dev.linecraft.terrain.TerrainEditor;
import java.util.Arrays;
import java.util.List;

/**
 * Raises the inside of a 134-point loop on a 1025 by 1025 height map. Linecraft also keeps what is
 * needed to undo it.
 */
final class LassoWorkload {
  private static final int SIDE = 1025;
  private static final int POINTS = 134;
  private static final int UNDO_LIMIT = 4;

  private LassoWorkload() {}

  /** One frame's work for Linecraft, and then for the baseline. */
  static List<Runnable> subjects() {
    float[] xs = new float[POINTS];
    float[] zs = new float[POINTS];
    LinePath loop = new LinePath();
    for (int i = 0; i < POINTS; i++) {
      double angle = 2 * Math.PI * i / POINTS;
      double radius = 320 + 90 * Math.sin(5 * angle) + 40 * Math.cos(13 * angle);
      xs[i] = (float) (512 + radius * Math.cos(angle));
      zs[i] = (float) (512 + radius * Math.sin(angle));
      loop.add(xs[i], 0, zs[i]);
    }
    HeightMap map = new HeightMap(SIDE, SIDE, 1);
    TerrainEditor editor = new TerrainEditor(map).undoLimit(UNDO_LIMIT);
    Sculpt raise = Sculpt.raise(1);
    float[] heights = new float[SIDE * SIDE];
    Runnable linecraft = () -> editor.lasso(loop, raise);
    Runnable baseline = () -> raiseNaively(heights, xs, zs);
    linecraft.run();
    baseline.run();
    if (!Arrays.equals(map.toArray(), heights)) {
      throw new IllegalStateException("the lasso and its baseline raised different cells");
    }
    // The history allocates until it is full.
    for (int i = 0; i <= UNDO_LIMIT; i++) {
      linecraft.run();
    }
    return List.of(linecraft, baseline);
  }

  private static void raiseNaively(float[] heights, float[] xs, float[] zs) {
    int left = SIDE;
    int right = 0;
    int top = SIDE;
    int bottom = 0;
    for (int i = 0; i < POINTS; i++) {
      left = Math.min(left, (int) xs[i]);
      right = Math.max(right, (int) xs[i]);
      top = Math.min(top, (int) zs[i]);
      bottom = Math.max(bottom, (int) zs[i]);
    }
    for (int z = top; z <= bottom; z++) {
      for (int x = left; x <= right; x++) {
        if (contains(xs, zs, x, z)) {
          heights[z * SIDE + x] += 1;
        }
      }
    }
  }

  private static boolean contains(float[] xs, float[] zs, double x, double z) {
    boolean inside = false;
    int j = POINTS - 1;
    for (int i = 0; i < POINTS; i++) {
      if ((zs[i] > z) != (zs[j] > z)
          && x < ((double) xs[j] - xs[i]) * (z - zs[i]) / ((double) zs[j] - zs[i]) + xs[i]) {
        inside = !inside;
      }
      j = i;
    }
    return inside;
  }
}
