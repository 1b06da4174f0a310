package dev.linecraft.bench;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.LongArray;
import dev.linecraft.planet.QuadSide;
import dev.linecraft.planet.QuadSphere;
import dev.linecraft.planet.QuadTree;
import dev.linecraft.planet.Quads;
import java.util.ArrayList;
import java.util.List;

/** The neighbours on all four sides of every leaf of a quad sphere with about 25,000 leaves. */
final class NeighboursWorkload {
  private static final int LEAVES = 25_000;

  /** The baseline is timed on one leaf in so many. */
  private static final int STRIDE = 100;

  private final QuadSphere sphere = sphere();
  private final LongArray leaves = sphere.tree().leaves(new LongArray());
  private final LongArray found = new LongArray();
  private final List<List<Leaf>> levels = new ArrayList<>();
  private final List<Leaf> sample = new ArrayList<>();

  /** Keeps the results alive. */
  long checksum;

  /** A leaf with its corners, anticlockwise, and the corners of its parent. */
  private record Leaf(long quad, List<Vector3> corners, List<Vector3> parentCorners) {}

  private NeighboursWorkload() {
    for (int level = 0; level <= Quads.MAX_LEVEL; level++) {
      levels.add(new ArrayList<>());
    }
    for (int i = 0; i < leaves.size; i++) {
      long quad = leaves.get(i);
      Leaf leaf = new Leaf(quad, corners(quad), corners(Quads.parent(quad)));
      levels.get(Quads.level(quad)).add(leaf);
      if (i % STRIDE == 0) {
        sample.add(leaf);
      }
    }
  }

  /** Linecraft's work for one frame, and then the baseline's on its sample. */
  static List<Runnable> subjects() {
    NeighboursWorkload workload = new NeighboursWorkload();
    workload.requireAgreement();
    return List.of(workload::compute, workload::searchSample);
  }

  /** What the baseline's time on its sample is multiplied by. */
  static double baselineScale() {
    int count = sphere().tree().leafCount();
    return count / Math.ceil(count / (double) STRIDE);
  }

  private static QuadSphere sphere() {
    QuadSphere sphere = new QuadSphere().maxLevel(10);
    Vector3 eye = new Vector3(1, 0.9f, 0.8f).setLength(1.001f);
    for (int detail = 8; sphere.tree().leafCount() < LEAVES * 0.95; detail++) {
      sphere.detail(detail).refine(eye);
    }
    return sphere;
  }

  private List<Vector3> corners(long quad) {
    return List.of(
        sphere.point(quad, 0, 0, new Vector3()),
        sphere.point(quad, 1, 0, new Vector3()),
        sphere.point(quad, 1, 1, new Vector3()),
        sphere.point(quad, 0, 1, new Vector3()));
  }

  private void compute() {
    QuadTree tree = sphere.tree();
    for (int i = 0; i < leaves.size; i++) {
      checksum += tree.neighbours(leaves.get(i), found).peek();
    }
  }

  private void searchSample() {
    for (int i = 0; i < sample.size(); i++) {
      for (int side = 0; side < 4; side++) {
        checksum += search(sample.get(i), side);
      }
    }
  }

  /**
   * The leaf of the same or the next coarser level that shares a side; none where the neighbours
   * are finer.
   */
  private long search(Leaf leaf, int side) {
    int level = Quads.level(leaf.quad);
    long same = sharing(levels.get(level), leaf.corners, side);
    return same != Quads.NONE
        ? same
        : sharing(levels.get(level - 1), leaf.parentCorners, side, leaf);
  }

  private static long sharing(
      List<Leaf> candidates, List<Vector3> parentCorners, int side, Leaf leaf) {
    int next = (side + 1) % 4;
    boolean onBorder =
        leaf.corners.get(side).equals(parentCorners.get(side))
            || leaf.corners.get(next).equals(parentCorners.get(next));
    return onBorder ? sharing(candidates, parentCorners, side) : Quads.NONE;
  }

  /** A neighbour has the same edge the other way round. */
  private static long sharing(List<Leaf> candidates, List<Vector3> corners, int side) {
    Vector3 from = corners.get(side);
    Vector3 to = corners.get((side + 1) % 4);
    for (int i = 0; i < candidates.size(); i++) {
      List<Vector3> other = candidates.get(i).corners;
      for (int corner = 0; corner < 4; corner++) {
        if (other.get(corner).equals(to) && other.get((corner + 1) % 4).equals(from)) {
          return candidates.get(i).quad;
        }
      }
    }
    return Quads.NONE;
  }

  private void requireAgreement() {
    for (Leaf leaf : sample) {
      int index = 0;
      for (QuadSide side : QuadSide.values()) {
        sphere.tree().neighbours(leaf.quad, side, found);
        if (search(leaf, index++) != (found.size == 1 ? found.first() : Quads.NONE)) {
          throw new IllegalStateException(
              "the baseline disagrees on side " + side + " of " + Quads.toString(leaf.quad));
        }
      }
    }
  }
}
