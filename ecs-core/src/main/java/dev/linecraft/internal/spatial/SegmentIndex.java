package dev.linecraft.internal.spatial;

import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.change.Changes;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A tree of boxes over the segments of one line, or over a list of dots, in their own coordinates.
 * It follows their edits until it is disposed of, and catches up when it is next asked, at a cost
 * that grows with what was edited.
 */
public final class SegmentIndex extends PackedTree implements Disposable {
  private static final int LEAF = 8;
  private static final int MOST_EDITS = 64;
  private static final int FEWEST_TO_SORT = 1024;

  /**
   * Points that all move in every frame are not worth sorting. They must rest for this many
   * searches.
   */
  private static final int RESTFUL_SEARCHES = 16;

  /** Runs of segments are sorted by place once their boxes cover the whole this many times over. */
  private static final int MOST_OVERLAP = 4;

  private final PointList points;
  private final @Nullable LinePath path;
  private final Changes.Subscription subscription;
  private final Bounds bounds = new Bounds();

  /** Pairs: the first point of an edit, and one past its last. */
  private final IntArray edits = new IntArray(2);

  /** The slot of each item that is sorted. */
  private int @Nullable [] slots;

  private int disorder;
  private boolean isDisposed;
  private int rested = RESTFUL_SEARCHES;

  /** Indexes a line's segments. A continuous line of one point has one, of no length. */
  public SegmentIndex(LinePath path) {
    this(path.points(), path);
  }

  /** Indexes dots. */
  public SegmentIndex(PointList dots) {
    this(dots, null);
  }

  private SegmentIndex(PointList points, @Nullable LinePath path) {
    this.points = points;
    this.path = path;
    subscription = points.changes().subscribe(this::edited);
    edits.add(0, Integer.MAX_VALUE);
  }

  /** The live box round them all. Do not write to it. */
  public Bounds bounds() {
    update();
    return bounds;
  }

  /**
   * Fills {@code out} with the segments or dots whose boxes a filter accepts, in rising order, and
   * returns that. The reach is passed on to the filter.
   */
  public IntArray query(BoxFilter filter, float pixels, float units, IntArray out) {
    update();
    if (rested < RESTFUL_SEARCHES && ++rested == RESTFUL_SEARCHES) {
      sortIfScattered();
    }
    out.clear();
    for (int leaf = nextLeaf(0, filter, pixels, units);
        leaf > 0;
        leaf = nextLeaf(leaf, filter, pixels, units)) {
      gather(leaf, filter, pixels, units, out);
    }
    if (slots != null) {
      out.sort();
    }
    return out;
  }

  /**
   * Whether a filter accepts the box of any short run of segments or dots. It reads no points, so
   * it is a cheap test before {@link #query}.
   */
  public boolean mayHold(BoxFilter filter, float pixels, float units) {
    update();
    return nextLeaf(0, filter, pixels, units) > 0;
  }

  @Override
  public void dispose() {
    subscription.cancel();
    isDisposed = true;
  }

  private void gather(int leaf, BoxFilter filter, float pixels, float units, IntArray out) {
    float[] xyz = points.items();
    for (int slot = firstOf(leaf), end = endOf(leaf); slot < end; slot++) {
      int item = itemAt(slot);
      int a = 3 * firstPoint(item);
      int b = 3 * lastPoint(item);
      if (filter.accepts(
          Math.min(xyz[a], xyz[b]),
          Math.min(xyz[a + 1], xyz[b + 1]),
          Math.min(xyz[a + 2], xyz[b + 2]),
          Math.max(xyz[a], xyz[b]),
          Math.max(xyz[a + 1], xyz[b + 1]),
          Math.max(xyz[a + 2], xyz[b + 2]),
          pixels,
          units)) {
        out.add(item);
      }
    }
  }

  private void edited(int from, int to) {
    if (from == to) {
      return;
    }
    if (edits.notEmpty()
        && (edits.size == 2 * MOST_EDITS
            || (from <= edits.peek() && to >= edits.get(edits.size - 2)))) {
      int last = Math.max(to, edits.pop());
      int first = Math.min(from, edits.pop());
      edits.add(first, last);
    } else {
      edits.add(from, to);
    }
  }

  private void update() {
    if (isDisposed) {
      throw new IllegalStateException(
          "the index has been disposed of, and no longer follows its points; make a new one");
    }
    if (edits.isEmpty()) {
      return;
    }
    int before = count;
    boolean isNew = leaves == 0;
    boolean isDiscrete = path != null && path.type() == LineType.DISCRETE;
    count =
        path == null || (points.pointCount() == 1 && !isDiscrete)
            ? points.pointCount()
            : path.segmentCount();
    long touched = Math.abs(count - before);
    for (int i = 0; i < edits.size; i += 2) {
      touched += edits.get(i + 1) - edits.get(i);
    }
    boolean losesOrder = count < sorted.length;
    if (losesOrder) {
      unsort();
      slots = null;
    }
    if (isNew || losesOrder || count > leaves * LEAF || touched > count / 4) {
      fitAll();
      if (boxes.length >= 4 * 12 * leaves) {
        boxes = Arrays.copyOf(boxes, 12 * leaves);
      }
      disorder = count;
      rested = 0;
    } else {
      for (int i = 0; i < edits.size; i += 2) {
        refit(edits.get(i) / (isDiscrete ? 2 : 1) - 1, edits.get(i + 1) / (isDiscrete ? 2 : 1) + 1);
      }
      // The last segment of a closed line ends at the first point.
      refit(Math.min(before, count) - 1, Math.max(before, count));
      disorder += (int) touched;
      rested = disorder > count / 4 ? Math.min(rested, RESTFUL_SEARCHES - 1) : rested;
    }
    edits.clear();
    if (isNew) {
      sortIfScattered();
    }
    bounds.clear();
    if (count > 0) {
      bounds.include(boxes[6], boxes[7], boxes[8]).include(boxes[9], boxes[10], boxes[11]);
    }
  }

  private void sortIfScattered() {
    disorder = 0;
    if (count < FEWEST_TO_SORT) {
      return;
    }
    double covered = 0;
    for (int node = leaves / 16; node < leaves / 8; node++) {
      covered += areaOf(node);
    }
    if (covered > MOST_OVERLAP * areaOf(1)) {
      Bounds whole = new Bounds().include(points, 0, points.pointCount());
      sort(whole, (item, axis) -> points.items()[3 * firstPoint(item) + axis]);
      slots = new int[sorted.length];
      for (int slot = 0; slot < sorted.length; slot++) {
        slots[sorted[slot]] = slot;
      }
    }
  }

  private double areaOf(int node) {
    double x = (double) boxes[6 * node + 3] - boxes[6 * node];
    double y = (double) boxes[6 * node + 4] - boxes[6 * node + 1];
    double z = (double) boxes[6 * node + 5] - boxes[6 * node + 2];
    return x < 0 ? 0 : x * y + y * z + z * x;
  }

  private void refit(int from, int to) {
    int done = 0;
    for (int item = Math.max(0, from); item < Math.min(to, leaves * LEAF); item++) {
      int leaf = leaves + (slots != null && item < slots.length ? slots[item] : item) / LEAF;
      for (int node = leaf; node > 0 && leaf != done; node /= 2) {
        fit(node);
      }
      done = leaf;
    }
  }

  @Override
  protected int leafSize() {
    return LEAF;
  }

  @Override
  protected void fill(int leaf) {
    float[] xyz = points.items();
    for (int slot = firstOf(leaf), end = endOf(leaf); slot < end; slot++) {
      int item = itemAt(slot);
      include(leaf, xyz, firstPoint(item), lastPoint(item));
    }
  }

  private int firstPoint(int item) {
    return path == null ? item : path.startOf(item);
  }

  private int lastPoint(int item) {
    return path == null ? item : path.endOf(item);
  }
}
