package dev.linecraft.internal.collision;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.region.FillRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The convex pieces of a fill. The plane is halved again and again until each cell holds a few of
 * the outline's points, and each cell is cut up by itself. So pieces are small and stout, which
 * Box2D's search needs, and an edit cuts up only the cells that it touches.
 */
final class FillCells {
  /** A cell with more points than this inside it is halved. */
  private static final int MOST_POINTS = 24;

  /** Unless it is under this many metres across. */
  private static final double LEAST_SIDE = 1 / 16.0;

  /** The first cell reaches at most this far each way. */
  private static final double REACH = 1 << 20;

  /** With more edits than this at once, every cell is looked at. */
  private static final int MOST_EDITS = 256;

  private static final ConvexPiece[] NONE = {};

  private Cell root = new Cell(-1, -1, 1, 1);
  private Rings rings = new Rings();
  private Rings earlier = new Rings();
  private FillRule rule = FillRule.NON_ZERO;

  /** The least x and y of each box that an edit lies in, and then the greatest. */
  private final List<double[]> edits = new ArrayList<>();

  /** The outline cut down to the cell in hand at each depth, kept only for a large one. */
  private final List<Rings> clipped = new ArrayList<>();

  private static final class Cell {
    final double[] box;
    ConvexPiece[] pieces = NONE;
    Cell @Nullable [] halves;
    boolean isNew = true;

    Cell(double... box) {
      this.box = box;
    }

    void forEach(Consumer<ConvexPiece> action) {
      for (ConvexPiece piece : pieces) {
        action.accept(piece);
      }
      for (int i = 0; halves != null && i < 2; i++) {
        halves[i].forEach(action);
      }
    }

    boolean meets(double[] other) {
      return other[0] <= box[2] && other[2] >= box[0] && other[1] <= box[3] && other[3] >= box[1];
    }

    boolean holdsManyOf(Rings rings) {
      int inside = 0;
      for (int i = 0; i < 2 * rings.count && inside <= MOST_POINTS; i += 2) {
        double x = rings.xy[i];
        double y = rings.xy[i + 1];
        inside += x > box[0] && x < box[2] && y > box[1] && y < box[3] ? 1 : 0;
      }
      return inside > MOST_POINTS;
    }
  }

  /** The live outline that the pieces are the inside of. */
  Rings rings() {
    return rings;
  }

  void forEach(Consumer<ConvexPiece> action) {
    root.forEach(action);
  }

  /** Becomes the inside of a line, or with no rule nothing. */
  void update(@Nullable LinePath line, @Nullable FillRule newRule, BodyFrame frame, Renewal out) {
    Rings before = rings;
    rings = earlier.clear();
    earlier = before;
    if (line != null && newRule != null) {
      frame.flatten(line, rings);
      root.isNew |= rule != newRule;
      rule = newRule;
    }
    double farthest = 1;
    for (int i = 0; i < 2 * rings.count; i++) {
      farthest = Math.abs(rings.xy[i]) > farthest ? Math.abs(rings.xy[i]) : farthest;
    }
    // With a power of two, the sides of all cells are exact.
    double reach = Math.min(REACH, Math.scalb(2.0, Math.getExponent(farthest)));
    if (reach != root.box[2]) {
      root.forEach(out::retire);
      root = new Cell(-reach, -reach, reach, reach);
    }
    Rings seen = rings;
    for (int side = 0; side < 4 && farthest > reach; side++) {
      seen = new Rings().clip(seen, side % 2, root.box[side], side < 2 ? 1 : -1);
    }
    findEdits();
    if (isEdited(root)) {
      refresh(root, seen, 0, new ConvexParts(), out);
    }
    if (rings.count <= MOST_POINTS * MOST_POINTS) {
      clipped.clear();
    }
  }

  /** Boxes the stretches in which the rings differ. What they enclose differs nowhere else. */
  private void findEdits() {
    edits.clear();
    int first = 0;
    int fewer = Math.min(rings.count, earlier.count);
    while (first < fewer && isSame(first, first)) {
      first++;
    }
    if (root.isNew) {
      return;
    }
    if (rings.ends.equals(earlier.ends)) {
      for (int end = first; first < fewer; first = ++end) {
        while (end < fewer && !isSame(end, end)) {
          end++;
        }
        if (edits.size() == MOST_EDITS) {
          edits.set(0, root.box);
          return;
        } else if (end > first) {
          edits.add(include(include(null, rings, first, end), earlier, first, end));
        }
      }
      return;
    }
    int shift = rings.count - earlier.count;
    int end = earlier.count;
    while (end > first && end + shift > first && isSame(end + shift - 1, end - 1)) {
      end--;
    }
    boolean isOneRing = rings.ends.size == 1 && earlier.ends.size == 1;
    edits.add(
        isOneRing || hasSameRingsBeside(first, end, shift)
            ? include(include(null, rings, first, end + shift), earlier, first, end)
            : root.box);
  }

  /** Whether the rings end where they did, but for a shift after an edit within one of them. */
  private boolean hasSameRingsBeside(int first, int end, int shift) {
    boolean isSame = rings.ends.size == earlier.ends.size;
    for (int i = 0; isSame && i < rings.ends.size; i++) {
      int was = earlier.ends.get(i);
      isSame =
          was < first ? rings.ends.get(i) == was : was > end && rings.ends.get(i) == was + shift;
    }
    return isSame;
  }

  private boolean isSame(int point, int earlierPoint) {
    return rings.xy[2 * point] == earlier.xy[2 * earlierPoint]
        && rings.xy[2 * point + 1] == earlier.xy[2 * earlierPoint + 1];
  }

  /** Grows a box by some points and by their neighbours in their rings. */
  private static double[] include(double @Nullable [] given, Rings rings, int from, int to) {
    double[] box = given == null ? new double[] {REACH, REACH, -REACH, -REACH} : given;
    for (int ring = 0, first = 0; ring < rings.ends.size; first = rings.ends.get(ring++)) {
      int size = rings.ends.get(ring) - first;
      boolean isMet = from <= first + size && to >= first;
      for (int i = Math.max(0, from - first) - 1; isMet && i <= Math.min(size, to - first); i++) {
        int at = 2 * (first + Math.floorMod(i, size));
        for (int axis = 0; axis < 2; axis++) {
          box[axis] = Math.min(box[axis], rings.xy[at + axis]);
          box[2 + axis] = Math.max(box[2 + axis], rings.xy[at + axis]);
        }
      }
    }
    return box;
  }

  private boolean isEdited(Cell cell) {
    boolean isEdited = cell.isNew;
    for (int i = 0; i < edits.size() && !isEdited; i++) {
      isEdited = cell.meets(edits.get(i));
    }
    return isEdited;
  }

  private void refresh(Cell cell, Rings inside, int depth, ConvexParts parts, Renewal out) {
    double[] box = cell.box;
    int axis = box[2] - box[0] >= box[3] - box[1] ? 0 : 1;
    boolean isLeaf = box[2 + axis] - box[axis] <= LEAST_SIDE || !cell.holdsManyOf(inside);
    if (isLeaf || cell.isNew || cell.halves == null) {
      cell.forEach(out::retire);
      cell.pieces = NONE;
      cell.halves = isLeaf ? null : new Cell[] {halfOf(box, axis, 2), halfOf(box, axis, 0)};
    }
    cell.isNew = false;
    Cell[] halves = cell.halves;
    if (halves == null) {
      Pieces made = new Pieces();
      if (inside.count > 0) {
        parts.cut(inside, rule, made);
      }
      cell.pieces = out.adopt(made);
      return;
    }
    for (int i = 0; i < 2; i++) {
      if (isEdited(halves[i])) {
        if (depth == clipped.size()) {
          clipped.add(new Rings());
        }
        Rings part = clipped.get(depth).clip(inside, axis, halves[0].box[2 + axis], 2 * i - 1);
        refresh(halves[i], part, depth + 1, parts, out);
      }
    }
  }

  /** The half of a box that has one of its sides, low (0) or high (2), moved to the middle. */
  private static Cell halfOf(double[] box, int axis, int side) {
    double[] half = box.clone();
    half[side + axis] = (box[axis] + box[2 + axis]) / 2;
    return new Cell(half);
  }
}
