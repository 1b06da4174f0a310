package dev.linecraft.planet;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.LongArray;
import com.badlogic.gdx.utils.LongMap;

/**
 * Which quads of the six faces are split. Leaves that share a side are always at most one level
 * apart. At first the leaves are the faces. Quads are {@link Quads addresses}.
 */
public final class QuadTree {
  private final LongMap<Boolean> splits = new LongMap<>(64, 0.4f);
  private int version;

  /** Whether a quad is in the tree and has children. */
  public boolean isSplit(long quad) {
    return splits.containsKey(quad);
  }

  /** Whether a quad is in the tree and has no children. */
  public boolean isLeaf(long quad) {
    return Quads.isValid(quad) && holds(quad) && !isSplit(quad);
  }

  /** The number of leaves, on the far side too. */
  public int leafCount() {
    return Quads.FACES + 3 * splits.size;
  }

  /** Replaces the contents of {@code out} with the leaves, depth first, and returns it. */
  public LongArray leaves(LongArray out) {
    out.clear();
    for (int face = 0; face < Quads.FACES; face++) {
      collect(Quads.of(face, 0, 0, 0), out);
    }
    return out;
  }

  /** The leaf that lies in a direction from the centre. */
  public long leafAt(Vector3 direction) {
    long deepest = Quads.at(direction, Quads.MAX_LEVEL);
    int levels = Quads.MAX_LEVEL;
    while (isSplit(Quads.above(deepest, levels))) {
      levels--;
    }
    return Quads.above(deepest, levels);
  }

  /**
   * Replaces the contents of {@code out} with the leaves across a side of a leaf, and returns it:
   * one of the same or the coarser level, or two of the finer. It takes constant time.
   */
  public LongArray neighbours(long leaf, QuadSide side, LongArray out) {
    requireLeaf(leaf);
    requireNonNull(side, "side");
    out.clear();
    addNeighbours(leaf, side, out);
    return out;
  }

  /** Like the other {@code neighbours}, for each side in turn: four to eight leaves. */
  public LongArray neighbours(long leaf, LongArray out) {
    requireLeaf(leaf);
    out.clear();
    for (QuadSide side : QuadSide.ALL) {
      addNeighbours(leaf, side, out);
    }
    return out;
  }

  /**
   * Splits a quad, with its ancestors and whichever others must follow to keep neighbours within a
   * level.
   */
  public QuadTree split(long quad) {
    Quads.inRange("the level of a quad to split", Quads.level(Quads.check(quad)), Quads.MAX_LEVEL);
    splitBalanced(quad);
    return this;
  }

  /**
   * Makes a split quad a leaf again, and returns whether it did. It refuses if a child is split, or
   * a neighbour would be two levels finer.
   */
  public boolean merge(long quad) {
    if (!isSplit(Quads.check(quad))) {
      return false;
    }
    for (int quarter = 0; quarter < 4; quarter++) {
      for (QuadSide side : QuadSide.ALL) {
        if (isSplit(Quads.across(Quads.below(quad, quarter), side))) {
          return false;
        }
      }
    }
    splits.remove(quad);
    version++;
    return true;
  }

  /** Merges everything, back to the six faces. */
  public QuadTree clear() {
    splits.clear();
    version++;
    return this;
  }

  int version() {
    return version;
  }

  /** Whether a valid address is a leaf or is split. */
  boolean holds(long quad) {
    return Quads.level(quad) == 0 || isSplit(Quads.above(quad, 1));
  }

  void requireLeaf(long quad) {
    if (!isLeaf(quad)) {
      throw new IllegalArgumentException(
          "the quad is " + Quads.toString(quad) + "; it must be a leaf of the tree as it is now");
    }
  }

  private void addNeighbours(long leaf, QuadSide side, LongArray out) {
    long next = Quads.across(leaf, side);
    if (isSplit(next)) {
      QuadSide facing = Quads.facing(leaf, side, next);
      out.add(Quads.belowOn(next, facing, 0), Quads.belowOn(next, facing, 1));
    } else {
      out.add(holds(next) ? next : Quads.above(next, 1));
    }
  }

  private void splitBalanced(long quad) {
    if (isSplit(quad)) {
      return;
    }
    if (Quads.level(quad) > 0) {
      // Two of the four are siblings, so this splits the quad's own parent too.
      for (QuadSide side : QuadSide.ALL) {
        splitBalanced(Quads.above(Quads.across(quad, side), 1));
      }
    }
    splits.put(quad, true);
    version++;
  }

  private void collect(long quad, LongArray out) {
    if (!isSplit(quad)) {
      out.add(quad);
      return;
    }
    for (int quarter = 0; quarter < 4; quarter++) {
      collect(Quads.below(quad, quarter), out);
    }
  }
}
