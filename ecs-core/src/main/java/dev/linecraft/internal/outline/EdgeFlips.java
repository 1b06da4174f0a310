package dev.linecraft.internal.outline;

import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Trades slivers for plump triangles by Lawson's flips, towards the constrained Delaunay
 * triangulation. A side has the index of the corner that it leaves.
 */
public final class EdgeFlips {
  /** Reaching it can take quadratic time, so the work stops here. */
  private static final int FLIPS_A_CORNER = 4;

  /** Points nearly on one circle are left alone, or rounding could flip an edge to and fro. */
  private static final double MARGIN = 1e-3;

  /** The sides to look at in this round, and in the next. */
  private IntArray round = new IntArray();

  private IntArray doubtful = new IntArray();

  /** For each side, the same side of the neighbouring triangle, or -1. */
  private int[] twins = {};

  /** The sides by their lesser vertex, as linked lists that end with -1. */
  private int[] firstSides = {};

  private int[] nextSides = {};

  /** The last side that was seen to have each vertex as its greater. */
  private int[] seen = {};

  private double[] xy = {};
  private int[] corners = {};

  /**
   * Improves anticlockwise triangles in place.
   *
   * @param points the x and y of each vertex
   */
  public void improve(double[] points, int vertexCount, IntArray triangles) {
    xy = points;
    corners = triangles.items;
    findTwins(vertexCount, triangles.size);
    long left = (long) FLIPS_A_CORNER * triangles.size;
    while (left > 0 && doubtful.notEmpty()) {
      // Whole rounds spread a budget that runs out over all of the area.
      IntArray sides = doubtful;
      doubtful = round;
      round = sides;
      doubtful.clear();
      for (int i = 0; i < sides.size && left > 0; i++) {
        if (gainsByFlip(sides.get(i))) {
          flip(sides.get(i));
          left--;
        }
      }
    }
  }

  private void findTwins(int vertexCount, int sideCount) {
    if (twins.length < sideCount || seen.length < vertexCount) {
      twins = new int[2 * Math.max(sideCount, vertexCount)];
      nextSides = new int[twins.length];
      firstSides = new int[twins.length];
      seen = new int[twins.length];
    }
    Arrays.fill(firstSides, 0, vertexCount, -1);
    Arrays.fill(seen, 0, vertexCount, -1);
    for (int side = 0; side < sideCount; side++) {
      twins[side] = -1;
      nextSides[side] = firstSides[lesserOf(side)];
      firstSides[lesserOf(side)] = side;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      for (int side = firstSides[vertex]; side >= 0; side = nextSides[side]) {
        int greater = corners[side] + corners[after(side)] - vertex;
        int twin = seen[greater];
        if (twin >= 0 && lesserOf(twin) == vertex && corners[twin] != corners[side]) {
          twins[side] = twin;
          twins[twin] = side;
        }
        seen[greater] = side;
      }
    }
    doubtful.clear();
    for (int side = 0; side < sideCount; side++) {
      if (twins[side] >= 0 && twins[side] < side) {
        doubtful.add(side);
      }
    }
  }

  private int lesserOf(int side) {
    return Math.min(corners[side], corners[after(side)]);
  }

  private boolean gainsByFlip(int side) {
    if (twins[side] < 0) {
      return false;
    }
    int a = corners[side];
    int b = corners[after(side)];
    int c = corners[after(after(side))];
    int d = corners[after(after(twins[side]))];
    // The cotangents of the two angles across from the side, times both triangles' areas.
    double one = Chains.side(xy, c, a, b);
    double other = Chains.side(xy, d, b, a);
    return dot(c, a, b) * other + dot(d, b, a) * one < -MARGIN * one * other
        && Chains.side(xy, c, a, d) > 0
        && Chains.side(xy, d, b, c) > 0;
  }

  private double dot(int apex, int a, int b) {
    return (xy[2 * a] - xy[2 * apex]) * (xy[2 * b] - xy[2 * apex])
        + (xy[2 * a + 1] - xy[2 * apex + 1]) * (xy[2 * b + 1] - xy[2 * apex + 1]);
  }

  private void flip(int side) {
    int twin = twins[side];
    int before = after(after(side));
    int twinBefore = after(after(twin));
    int outer = twins[before];
    corners[side] = corners[twinBefore];
    corners[twin] = corners[before];
    pair(side, twins[twinBefore]);
    pair(twin, outer);
    pair(before, twinBefore);
    doubtful.add(after(side), after(twin));
  }

  private void pair(int side, int twin) {
    twins[side] = twin;
    if (twin >= 0) {
      twins[twin] = side;
      doubtful.add(side);
    }
  }

  private static int after(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }
}
