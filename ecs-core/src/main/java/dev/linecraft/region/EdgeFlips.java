package dev.linecraft.region;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongMap;

/**
 * Trades slivers for plump triangles by Lawson's flips, towards the constrained Delaunay
 * triangulation.
 */
final class EdgeFlips {
  /** Reaching it can take quadratic time, so the work stops here. */
  private static final int FLIPS_A_CORNER = 4;

  /** Points nearly on one circle are left alone, or rounding could flip an edge to and fro. */
  private static final double MARGIN = 1e-3;

  private final Patch patch;

  /** For the side that starts at each corner, the same side of the neighbouring triangle, or -1. */
  private final int[] twins;

  private final IntArray doubtful = new IntArray();

  private EdgeFlips(Patch patch) {
    this.patch = patch;
    twins = new int[patch.corners.size];
    LongMap<Integer> unpaired = new LongMap<>();
    for (int side = 0; side < twins.length; side++) {
      long from = patch.corners.get(side);
      long to = patch.corners.get(after(side));
      Integer twin = unpaired.remove(Node.key(to, from));
      pair(side, twin == null ? -1 : twin);
      if (twin == null) {
        unpaired.put(Node.key(from, to), side);
      }
    }
  }

  static void improve(Patch patch) {
    EdgeFlips flips = new EdgeFlips(patch);
    long left = (long) FLIPS_A_CORNER * patch.corners.size;
    while (left > 0 && flips.doubtful.notEmpty()) {
      // Whole rounds spread a budget that runs out over all of the area.
      int[] round = flips.doubtful.toArray();
      flips.doubtful.clear();
      for (int side : round) {
        if (left > 0 && flips.gainsByFlip(side)) {
          flips.flip(side);
          left--;
        }
      }
    }
  }

  private boolean gainsByFlip(int side) {
    if (twins[side] < 0) {
      return false;
    }
    Node a = patch.nodeAt(side);
    Node b = patch.nodeAt(after(side));
    Node c = patch.nodeAt(after(after(side)));
    Node d = patch.nodeAt(after(after(twins[side])));
    return Node.turn(c, a, d) > 0
        && Node.turn(d, b, c) > 0
        && cotangent(c, a, b) + cotangent(d, b, a) < -MARGIN;
  }

  private static double cotangent(Node apex, Node a, Node b) {
    long dot = (a.x - apex.x) * (b.x - apex.x) + (a.y - apex.y) * (b.y - apex.y);
    return (double) dot / ((a.x - apex.x) * (b.y - apex.y) - (a.y - apex.y) * (b.x - apex.x));
  }

  private void flip(int side) {
    int twin = twins[side];
    int before = after(after(side));
    int twinBefore = after(after(twin));
    int outer = twins[before];
    patch.corners.set(side, patch.corners.get(twinBefore));
    patch.corners.set(twin, patch.corners.get(before));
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
