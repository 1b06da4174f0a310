package dev.linecraft.surface;

import dev.linecraft.geometry.Bounds;
import dev.linecraft.internal.spatial.BoxFilter;
import dev.linecraft.internal.spatial.PackedTree;
import java.util.function.IntConsumer;

/** A tree of boxes over triangles, which are sorted by place. */
final class TriangleTree extends PackedTree {
  private final Triangles triangles;

  TriangleTree(Triangles triangles, Bounds bounds) {
    this.triangles = triangles;
    count = triangles.count();
    sort(bounds, this::middleOf);
  }

  /** Shows a search the triangles that may beat its best so far, nearer boxes first. */
  void search(PointSearch search) {
    search(search, 1, search.bound(boxes, 6));
  }

  void query(BoxFilter filter, IntConsumer action) {
    for (int leaf = nextLeaf(0, filter, 0, 0); leaf > 0; leaf = nextLeaf(leaf, filter, 0, 0)) {
      for (int slot = firstOf(leaf); slot < endOf(leaf); slot++) {
        action.accept(itemAt(slot));
      }
    }
  }

  private void search(PointSearch search, int node, double bound) {
    if (bound >= search.best()) {
      return;
    }
    if (node >= leaves) {
      for (int slot = firstOf(node), end = endOf(node); slot < end; slot++) {
        search.visit(itemAt(slot));
      }
      return;
    }
    double left = search.bound(boxes, 12 * node);
    double right = search.bound(boxes, 12 * node + 6);
    if (left <= right) {
      search(search, 2 * node, left);
    }
    search(search, 2 * node + 1, right);
    if (left > right) {
      search(search, 2 * node, left);
    }
  }

  private double middleOf(int triangle, int axis) {
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      sum += triangles.xyz[3 * triangles.corners[3 * triangle + k] + axis];
    }
    return sum / 3;
  }

  /** No triangle is ever added, so they are spread evenly. Small leaves are quicker to search. */
  @Override
  public int firstOf(int leaf) {
    return (int) (((long) (leaf - leaves) * count) >> Integer.numberOfTrailingZeros(leaves));
  }

  @Override
  protected int leafSize() {
    return 4;
  }

  @Override
  protected void fill(int leaf) {
    for (int slot = firstOf(leaf); slot < endOf(leaf); slot++) {
      int at = 3 * itemAt(slot);
      include(leaf, triangles.xyz, triangles.corners[at], triangles.corners[at + 1]);
      include(leaf, triangles.xyz, triangles.corners[at + 1], triangles.corners[at + 2]);
    }
  }
}
