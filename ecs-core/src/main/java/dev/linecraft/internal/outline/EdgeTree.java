package dev.linecraft.internal.outline;

import dev.linecraft.internal.spatial.PackedTree;

/**
 * Boxes round runs of consecutive edges, halved down to a few. Neighbours on an outline lie near
 * each other, so it needs no sorting and is built in one pass. The boxes have no z.
 */
public final class EdgeTree extends PackedTree {
  static final int LEAF_EDGES = 4;

  final Chains chains;

  private double nearest;
  private int hit;

  /** Makes a tree over whatever the chains hold at each {@link #build}. */
  public EdgeTree(Chains chains) {
    this.chains = chains;
  }

  /** Fits the boxes to the chains as they are now. */
  public void build() {
    count = chains.count;
    fitAll();
  }

  /**
   * The first edge that a ray crosses from its left side, or from its right; -1 for none. A ray
   * does not meet an edge that it starts on.
   */
  int cast(double x, double y, double alongX, double alongY, boolean fromLeft) {
    nearest = Double.POSITIVE_INFINITY;
    hit = -1;
    cast(1, x, y, alongX, alongY, fromLeft ? 1 : -1);
    return hit;
  }

  /** How many of its own lengths the last ray ran before it hit; infinite if it never did. */
  double reached() {
    return nearest;
  }

  private void cast(int node, double x, double y, double alongX, double alongY, int sign) {
    if (isEmpty(node) || !meets(node, x, y, alongX, alongY)) {
      return;
    }
    if (node < leaves) {
      cast(2 * node, x, y, alongX, alongY, sign);
      cast(2 * node + 1, x, y, alongX, alongY, sign);
      return;
    }
    double[] xy = chains.xy;
    for (int edge = firstOf(node); edge < endOf(node); edge++) {
      int end = chains.next[edge];
      double startX = xy[2 * edge] - x;
      double startY = xy[2 * edge + 1] - y;
      double endX = xy[2 * end] - x;
      double endY = xy[2 * end + 1] - y;
      double first = sign * (alongX * startY - alongY * startX);
      double last = sign * (alongX * endY - alongY * endX);
      if (first <= 0 && last >= 0 && last > first) {
        double run = sign * (startX * endY - startY * endX) / (last - first);
        if (run > 0 && run < nearest) {
          nearest = run;
          hit = edge;
        }
      }
    }
  }

  private boolean meets(int node, double x, double y, double alongX, double alongY) {
    double left = boxes[6 * node] - x;
    double bottom = boxes[6 * node + 1] - y;
    double right = boxes[6 * node + 3] - x;
    double top = boxes[6 * node + 4] - y;
    double aside = alongX * (bottom + top) - alongY * (left + right);
    double breadth = Math.abs(alongX) * (top - bottom) + Math.abs(alongY) * (right - left);
    double ahead = alongX * (left + right) + alongY * (bottom + top);
    double depth = Math.abs(alongX) * (right - left) + Math.abs(alongY) * (top - bottom);
    return Math.abs(aside) <= breadth * (1 + 1e-9)
        && ahead + depth >= 0
        && ahead - depth <= 2 * nearest * (alongX * alongX + alongY * alongY);
  }

  @Override
  protected int leafSize() {
    return LEAF_EDGES;
  }

  @Override
  protected void fill(int leaf) {
    boundLeaf(leaf, 0);
    boundLeaf(leaf, 1);
  }

  /** The box is rounded outwards, since the chains are in doubles. */
  private void boundLeaf(int leaf, int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int edge = firstOf(leaf); edge < endOf(leaf); edge++) {
      double start = chains.xy[2 * edge + axis];
      double end = chains.next[edge] < 0 ? start : chains.xy[2 * chains.next[edge] + axis];
      low = least(low, least(start, end));
      high = most(high, most(start, end));
    }
    boxes[6 * leaf + axis] = Math.nextDown((float) low);
    boxes[6 * leaf + 3 + axis] = Math.nextUp((float) high);
  }

  /** {@code Math.min} is slower, for its care of NaN and of -0. */
  static double least(double one, double other) {
    return one < other ? one : other;
  }

  static double most(double one, double other) {
    return one > other ? one : other;
  }
}
