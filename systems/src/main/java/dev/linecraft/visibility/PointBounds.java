package dev.linecraft.visibility;

import dev.linecraft.change.ChangeListener;
import dev.linecraft.change.Changes;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.PointList;
import org.jspecify.annotations.Nullable;

/**
 * The box round some points, kept up with their edits. A long list's box only grows, until the
 * edits add up to its length.
 */
final class PointBounds implements ChangeListener {
  private static final int ALWAYS_EXACT = 1024;

  private final Bounds bounds = new Bounds();
  private @Nullable PointList points;
  private Changes.@Nullable Subscription edits;
  private int from;
  private int to;
  private long edited;

  /** The box round a list, which is followed from now on; empty for none. */
  Bounds of(@Nullable PointList list) {
    if (list != points) {
      if (edits != null) {
        edits.cancel();
      }
      points = list;
      edits = list == null ? null : list.changes().subscribe(this);
      bounds.clear();
      changed(0, Integer.MAX_VALUE);
    }
    if (list != null && from < to) {
      int count = list.pointCount();
      boolean afresh = count <= ALWAYS_EXACT || edited >= count;
      if (afresh) {
        bounds.clear();
        edited = 0;
      }
      bounds.include(
          list, afresh ? 0 : Math.min(from, count), afresh ? count : Math.min(to, count));
      to = 0;
    }
    return bounds;
  }

  @Override
  public void changed(int first, int end) {
    if (first < end) {
      from = to == 0 ? first : Math.min(from, first);
      to = Math.max(to, end);
      edited += end - first;
    }
  }
}
