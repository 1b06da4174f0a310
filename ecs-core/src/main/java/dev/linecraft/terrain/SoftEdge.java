package dev.linecraft.terrain;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.EditablePoints;
import java.util.Arrays;

/**
 * The distance from each sample inside a loop to its outline. Samples beside an edge are given that
 * edge, and sweeps down and up hand the nearest edges on, so the cost does not depend on the soft
 * edge's width.
 */
final class SoftEdge {
  private static final int OUTSIDE = -2;
  private static final int UNKNOWN = -1;
  private final HeightMap map;
  private final int[] nearest;
  private final float[] distances;
  private final Interval within = new Interval();

  /** The start and the vector of each edge: x, z, x, z. */
  private double[] edges = new double[0];

  SoftEdge(HeightMap map) {
    this.map = map;
    nearest = new int[map.heights.length];
    distances = new float[nearest.length];
    Arrays.fill(nearest, OUTSIDE);
  }

  /**
   * Measures the samples of a {@link LoopScan}'s runs. Edges over {@code reach} off the map are
   * left out.
   */
  void measure(EditablePoints<?> loop, IntArray runs, float reach) {
    int count = loop.pointCount();
    if (edges.length < 4 * count) {
      edges = new double[8 * count];
    }
    for (int i = 0; i < runs.size; i += 2) {
      Arrays.fill(nearest, runs.get(i), runs.get(i + 1), UNKNOWN);
      Arrays.fill(distances, runs.get(i), runs.get(i + 1), Float.POSITIVE_INFINITY);
    }
    for (int a = 0; a < count; a++) {
      int edge = 4 * a;
      edges[edge] = loop.x(a);
      edges[edge + 1] = loop.z(a);
      edges[edge + 2] = loop.x((a + 1) % count) - edges[edge];
      edges[edge + 3] = loop.z((a + 1) % count) - edges[edge + 1];
      seed(edge, reach);
    }
    for (int i = 0; i < runs.size; i += 2) {
      sweep(runs.get(i), runs.get(i + 1), -1);
    }
    for (int i = runs.size - 2; i >= 0; i -= 2) {
      sweep(runs.get(i), runs.get(i + 1), 1);
    }
    for (int i = 0; i < runs.size; i += 2) {
      Arrays.fill(nearest, runs.get(i), runs.get(i + 1), OUTSIDE);
    }
  }

  float distance(int sample) {
    return distances[sample];
  }

  private void seed(int edge, double reach) {
    double x = edges[edge];
    double z = edges[edge + 1];
    double alongX = edges[edge + 2];
    double alongZ = edges[edge + 3];
    within.set(0, 1);
    if (!within.clip(x, alongX, -reach, map.width() + reach)
        || !within.clip(z, alongZ, -reach, map.depth() + reach)) {
      return;
    }
    double share = within.to - within.from;
    int steps =
        1
            + (int)
                Math.min(
                    map.inCells(share * Math.hypot(alongX, alongZ)),
                    4.0 * (map.columns() + map.rows()));
    for (int step = 0; step <= steps; step++) {
      double t = within.from + share * step / steps;
      int column =
          (int) MathUtils.clamp(Math.rint(map.inCells(x + t * alongX)), 0, map.columns() - 1);
      int row = (int) MathUtils.clamp(Math.rint(map.inCells(z + t * alongZ)), 0, map.rows() - 1);
      // An edge with the inside all round it is buried, and no part of the outline.
      boolean isOutline = false;
      for (int i = 0; i < 9; i++) {
        isOutline |= edgeAt(column + i % 3 - 1, row + i / 3 - 1) == OUTSIDE;
      }
      for (int i = 0; isOutline && i < 9; i++) {
        offer(column + i % 3 - 1, row + i / 3 - 1, edge);
      }
    }
  }

  private void sweep(int from, int to, int side) {
    int row = from / map.columns();
    int first = from % map.columns();
    int end = first + to - from;
    for (int column = first; column < end; column++) {
      offer(column, row, edgeAt(column - 1, row));
      for (int across = -1; across <= 1; across++) {
        offer(column, row, edgeAt(column + across, row + side));
      }
    }
    for (int column = end - 1; column >= first; column--) {
      offer(column, row, edgeAt(column + 1, row));
    }
  }

  private int edgeAt(int column, int row) {
    return column < 0 || row < 0 || column >= map.columns() || row >= map.rows()
        ? OUTSIDE
        : nearest[row * map.columns() + column];
  }

  private void offer(int column, int row, int edge) {
    int own = edgeAt(column, row);
    if (edge < 0 || own == OUTSIDE || own == edge) {
      return;
    }
    int sample = row * map.columns() + column;
    float distance =
        (float)
            Sculpt.distance(
                map.place(column) - edges[edge],
                map.place(row) - edges[edge + 1],
                edges[edge + 2],
                edges[edge + 3]);
    if (distance < distances[sample]) {
      distances[sample] = distance;
      nearest[sample] = edge;
    }
  }
}
