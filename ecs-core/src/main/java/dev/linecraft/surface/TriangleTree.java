package dev.linecraft.surface;

import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.internal.spatial.BoxFilter;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A bounding-volume tree: the triangles in the order of a space-filling curve, halved again and
 * again.
 */
final class TriangleTree {
  private static final int LEAF = 4;
  private static final int AXIS_BITS = 12;
  private static final int INDEX_BITS = 63 - 3 * AXIS_BITS;

  private final Triangles triangles;
  private final int[] order;

  /**
   * Six numbers for each node: the least x, y and z, and the greatest. Node n has the children 2n
   * and 2n + 1.
   */
  private final float[] boxes;

  /** A search for the best triangle by some measure. */
  interface Search {
    /** No triangle in a box measures less. */
    double bound(float[] boxes, int at);

    /** The least measure so far. */
    double best();

    void visit(int triangle);
  }

  TriangleTree(Triangles triangles, Bounds bounds) {
    this.triangles = triangles;
    long[] keys = new long[triangles.count()];
    Arrays.setAll(keys, triangle -> (curvePlace(triangle, bounds) << INDEX_BITS) | triangle);
    Arrays.sort(keys);
    order = new int[keys.length];
    Arrays.setAll(order, i -> (int) (keys[i] & ((1L << INDEX_BITS) - 1)));
    boxes = new float[6 * 2 * MathUtils.nextPowerOfTwo((order.length + LEAF - 1) / LEAF)];
    fit(1, 0, order.length);
  }

  void search(Search search) {
    if (order.length > 0) {
      search(search, 1, 0, order.length, search.bound(boxes, 6));
    }
  }

  void query(BoxFilter filter, IntConsumer action) {
    if (order.length > 0) {
      query(filter, action, 1, 0, order.length);
    }
  }

  private void search(Search search, int node, int from, int to, double bound) {
    if (bound >= search.best()) {
      return;
    }
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        search.visit(order[i]);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double left = search.bound(boxes, 12 * node);
    double right = search.bound(boxes, 12 * node + 6);
    if (left <= right) {
      search(search, 2 * node, from, middle, left);
    }
    search(search, 2 * node + 1, middle, to, right);
    if (left > right) {
      search(search, 2 * node, from, middle, left);
    }
  }

  private void query(BoxFilter filter, IntConsumer action, int node, int from, int to) {
    int at = 6 * node;
    if (!filter.accepts(
        boxes[at],
        boxes[at + 1],
        boxes[at + 2],
        boxes[at + 3],
        boxes[at + 4],
        boxes[at + 5],
        0,
        0)) {
      return;
    }
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        action.accept(order[i]);
      }
    } else {
      query(filter, action, 2 * node, from, (from + to) >>> 1);
      query(filter, action, 2 * node + 1, (from + to) >>> 1, to);
    }
  }

  private void fit(int node, int from, int to) {
    boolean isLeaf = to - from <= LEAF;
    if (!isLeaf) {
      fit(2 * node, from, (from + to) >>> 1);
      fit(2 * node + 1, (from + to) >>> 1, to);
    }
    for (int axis = 0; axis < 3; axis++) {
      int low = 12 * node + axis;
      float least = isLeaf ? Float.POSITIVE_INFINITY : Math.min(boxes[low], boxes[low + 6]);
      float most = isLeaf ? Float.NEGATIVE_INFINITY : Math.max(boxes[low + 3], boxes[low + 9]);
      for (int i = 3 * from; isLeaf && i < 3 * to; i++) {
        float value = triangles.xyz[3 * triangles.corners[3 * order[i / 3] + i % 3] + axis];
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      boxes[6 * node + axis] = least;
      boxes[6 * node + 3 + axis] = most;
    }
  }

  private long curvePlace(int triangle, Bounds bounds) {
    long place = 0;
    double scale = ((1 << AXIS_BITS) - 1) / (double) bounds.diagonal();
    for (int axis = 0; axis < 3; axis++) {
      double sum = 0;
      for (int k = 0; k < 3; k++) {
        sum += triangles.xyz[3 * triangles.corners[3 * triangle + k] + axis];
      }
      long cell =
          (long)
              ((sum / 3 - (axis == 0 ? bounds.minX : axis == 1 ? bounds.minY : bounds.minZ))
                  * scale);
      for (int bit = 0; bit < AXIS_BITS; bit++) {
        place |= ((cell >> bit) & 1) << (3 * bit + axis);
      }
    }
    return place;
  }
}
