package dev.linecraft.internal.collision;

import com.badlogic.gdx.utils.FloatArray;
import dev.linecraft.geometry.LinePath;
import java.util.BitSet;

/**
 * A line's points as of the last update. An insertion or {@code setAll} announces all the points
 * after it, and this finds those that really differ.
 */
final class SeenPoints {
  private final FloatArray xyz = new FloatArray(0);

  /** Forgets them, so that the next comparison narrows nothing. */
  void forget() {
    xyz.clear();
  }

  /**
   * Narrows the stale slots of a continuous line to the segments whose points differ, shifting the
   * others if points have come or gone. Then it takes the line's points.
   *
   * @return whether there is now a slot for each segment
   */
  boolean narrow(LinePath line, Slots slots, Renewal out) {
    float[] now = line.points().items();
    int count = line.pointCount();
    int known = xyz.size / 3;
    BitSet stale = slots.stale;
    int first = Math.max(0, stale.nextSetBit(0));
    if (known >= 2 && stale.isEmpty() && known == count) {
      return false;
    } else if (known < 2 || count < 2 || slots.size() - known != line.segmentCount() - count) {
      first = 0;
    } else if (known == count) {
      for (int i = stale.nextSetBit(0); i >= 0 && i < count; i = stale.nextSetBit(i + 1)) {
        int next = (i + 1) % count;
        stale.set(i, !isSame(now, i, i) || !isSame(now, next, next));
      }
    } else {
      splice(now, count, first, slots, out);
    }
    xyz.setSize(3 * count);
    first = Math.min(first, count);
    System.arraycopy(now, 3 * first, xyz.items, 3 * first, 3 * (count - first));
    return known >= 2 && slots.size() == line.segmentCount();
  }

  private void splice(float[] now, int count, int from, Slots slots, Renewal out) {
    int known = xyz.size / 3;
    int fewer = Math.min(known, count);
    int head = Math.min(from, fewer);
    while (head < fewer && isSame(now, head, head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < fewer && isSame(now, count - 1 - tail, known - 1 - tail)) {
      tail++;
    }
    if (tail > 1) {
      int first = Math.max(0, head - 1);
      slots.stale.clear();
      slots.splice(first, known - tail - first, count - tail - first, out);
      // Even where nothing is left of the edit, its neighbours have a new corner.
      slots.mark(first, first + 1);
    }
  }

  private boolean isSame(float[] now, int point, int known) {
    float[] was = xyz.items;
    return now[3 * point] == was[3 * known]
        && now[3 * point + 1] == was[3 * known + 1]
        && now[3 * point + 2] == was[3 * known + 2];
  }
}
