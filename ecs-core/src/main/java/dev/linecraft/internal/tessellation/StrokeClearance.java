package dev.linecraft.internal.tessellation;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.outline.Chains;
import dev.linecraft.internal.outline.Clearance;
import dev.linecraft.internal.outline.EdgeTree;

/** Finds how wide a stroke can be before it lies over itself. */
public final class StrokeClearance {
  /** An edit measures the whole line again, so a longer one is taken to have no clearance. */
  private static final int MOST_POINTS = 4096;

  private final Chains chain = new Chains();
  private final EdgeTree tree = new EdgeTree(chain);
  private final Clearance clearance = new Clearance(tree);

  /**
   * A width up to which no two parts of a flat line meet, and its inner corners stay on their own
   * segments. It is 0 where that is not known.
   *
   * @param miterLimit 1 if its corners are not mitered
   * @param hasSquareEnds whether its ends have corners of their own
   */
  public float of(LinePath path, float miterLimit, boolean hasSquareEnds) {
    if (path.type() != LineType.CONTINUOUS || path.pointCount() > MOST_POINTS) {
      return 0;
    }
    float[] xyz = path.points().items();
    chain.clear();
    for (int i = 0; i < path.pointCount(); i++) {
      chain.add(xyz[3 * i], xyz[3 * i + 1]);
    }
    chain.endChain(path.isClosed());
    tree.build();
    double corner =
        Math.max(Math.min(miterLimit, chain.longestMiter()), hasSquareEnds ? Math.sqrt(2) : 1);
    // A segment's own inner corner reaches up to twice as far along its neighbour as the miter
    // does.
    return (float) (clearance.find(chain.fit() * corner) / corner);
  }
}
