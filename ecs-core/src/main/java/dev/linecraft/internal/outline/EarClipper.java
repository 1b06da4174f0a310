package dev.linecraft.internal.outline;

import com.badlogic.gdx.utils.IntArray;

/**
 * Triangulates one anticlockwise ring that does not touch itself. It cuts off every other corner,
 * round after round, which makes far fewer long triangles than a fan.
 */
public final class EarClipper {
  /** The nodes searched for each point before it gives up, as on a tight spiral. */
  private static final int STEPS_A_POINT = 256;

  private final EdgeTree tree;
  private final Chains ring;

  /** The corners to try, in turn. */
  private final IntArray queue = new IntArray();

  /** Each corner's last place in the queue: an earlier one is passed over. */
  private int[] places = {};

  private int[] next = {};
  private int[] previous = {};
  private long stepsLeft;
  private double left;
  private double bottom;
  private double right;
  private double top;

  /** Makes a clipper of a tree's ring. */
  public EarClipper(EdgeTree tree) {
    this.tree = tree;
    ring = tree.chains;
  }

  /**
   * Writes three corners for each triangle, and returns whether it found them all.
   *
   * @param isConvex if not, the tree must be built
   */
  public boolean clip(boolean isConvex, IntArray corners) {
    int count = ring.count;
    if (next.length < count) {
      places = new int[ring.next.length];
      next = new int[places.length];
      previous = new int[places.length];
    }
    System.arraycopy(ring.next, 0, next, 0, count);
    System.arraycopy(ring.previous, 0, previous, 0, count);
    stepsLeft = (long) STEPS_A_POINT * count;
    corners.clear();
    queue.clear();
    for (int corner = 0; corner < count; corner++) {
      enqueue(corner);
    }
    for (int place = 0; place < queue.size && count > 2 && stepsLeft > 0; place++) {
      int corner = queue.get(place);
      int before = previous[corner];
      int after = next[corner];
      if (places[corner] == place && (isConvex || isEar(before, corner, after))) {
        corners.add(before, corner, after);
        next[before] = after;
        previous[after] = before;
        count--;
        enqueue(before);
        enqueue(after);
      }
    }
    return count == 2;
  }

  private void enqueue(int corner) {
    places[corner] = queue.size;
    queue.add(corner);
  }

  private boolean isEar(int a, int b, int c) {
    if (ring.side(a, b, c) <= 0) {
      return false;
    }
    double[] xy = ring.xy;
    left = EdgeTree.least(xy[2 * a], EdgeTree.least(xy[2 * b], xy[2 * c]));
    right = EdgeTree.most(xy[2 * a], EdgeTree.most(xy[2 * b], xy[2 * c]));
    bottom = EdgeTree.least(xy[2 * a + 1], EdgeTree.least(xy[2 * b + 1], xy[2 * c + 1]));
    top = EdgeTree.most(xy[2 * a + 1], EdgeTree.most(xy[2 * b + 1], xy[2 * c + 1]));
    return !holdsPoint(1, a, b, c);
  }

  /** Whether a triangle holds a node's point. If it holds any, it holds one that is not convex. */
  private boolean holdsPoint(int node, int a, int b, int c) {
    float[] boxes = tree.boxes;
    int at = 6 * node;
    stepsLeft--;
    if (boxes[at] > right
        || boxes[at + 1] > top
        || boxes[at + 3] < left
        || boxes[at + 4] < bottom) {
      return false;
    }
    if (node < tree.leaves) {
      return reachesLeftOf(at, c, a)
          && reachesLeftOf(at, a, b)
          && reachesLeftOf(at, b, c)
          && (holdsPoint(2 * node, a, b, c) || holdsPoint(2 * node + 1, a, b, c));
    }
    for (int point = tree.firstOf(node); point < tree.endOf(node); point++) {
      if (ring.tangents[point] <= 0
          && point != a
          && point != b
          && point != c
          && ring.side(c, a, point) >= 0
          && ring.side(a, b, point) >= 0
          && ring.side(b, c, point) >= 0) {
        return true;
      }
    }
    return false;
  }

  private boolean reachesLeftOf(int box, int from, int to) {
    double[] xy = ring.xy;
    double x = xy[2 * to] - xy[2 * from];
    double y = xy[2 * to + 1] - xy[2 * from + 1];
    return x * (tree.boxes[box + (x > 0 ? 4 : 1)] - xy[2 * from + 1])
        >= y * (tree.boxes[box + (y > 0 ? 0 : 3)] - xy[2 * from]);
  }
}
