package dev.linecraft.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import java.util.Arrays;

/** Closed outlines in a body's frame. */
final class Rings {
  /** The x and y of each point. */
  double[] xy = new double[16];

  int count;

  /** One past the last point of each ring. */
  final IntArray ends = new IntArray(2);

  Rings clear() {
    count = 0;
    ends.clear();
    return this;
  }

  /** Adds a point to the ring in hand, unless it is the last again or not finite. */
  void add(double x, double y) {
    boolean repeats = count > start() && xy[2 * count - 2] == x && xy[2 * count - 1] == y;
    if (repeats || !Double.isFinite(x + y)) {
      return;
    }
    if (2 * count == xy.length) {
      xy = Arrays.copyOf(xy, 3 * count / 2 * 2);
    }
    xy[2 * count] = x;
    xy[2 * count++ + 1] = y;
  }

  /** Ends the ring in hand, or drops it if it encloses nothing. */
  void close() {
    if (count - start() < 3) {
      count = start();
    } else {
      ends.add(count);
    }
  }

  /**
   * Becomes what lies on one side of a line of other rings. They wind round each point there as
   * before.
   *
   * @param axis 0 for a limit in x, and 1 for one in y
   * @param side 1 keeps what is above the limit, and -1 what is below
   */
  Rings clip(Rings whole, int axis, double limit, int side) {
    clear();
    double[] from = whole.xy;
    for (int ring = 0, i = 0; ring < whole.ends.size; ring++) {
      int end = whole.ends.get(ring);
      for (int last = end - 1; i < end; last = i++) {
        double before = from[2 * last + axis] - limit;
        double now = from[2 * i + axis] - limit;
        if (before * now < 0) {
          double start = from[2 * last + 1 - axis];
          double stop = from[2 * i + 1 - axis];
          double across = start + (stop - start) * before / (before - now);
          // Rounding could take it past an end, and so back over a limit that was cut before.
          across = Math.max(Math.min(start, stop), Math.min(across, Math.max(start, stop)));
          add(axis == 0 ? limit : across, axis == 0 ? across : limit);
        }
        if (now * side >= 0) {
          add(from[2 * i], from[2 * i + 1]);
        }
      }
      close();
    }
    return this;
  }

  /** Makes a path the rings: a closed line for one, and otherwise their edges. */
  void writeTo(LinePath out) {
    boolean isOne = ends.size == 1;
    out.clear().type(isOne ? LineType.CONTINUOUS : LineType.DISCRETE);
    for (int ring = 0, i = 0; ring < ends.size; ring++) {
      for (int first = i, end = ends.get(ring); i < end; i++) {
        out.add((float) xy[2 * i], (float) xy[2 * i + 1]);
        if (!isOne) {
          int next = i + 1 == end ? first : i + 1;
          out.add((float) xy[2 * next], (float) xy[2 * next + 1]);
        }
      }
    }
  }

  private int start() {
    return ends.isEmpty() ? 0 : ends.peek();
  }
}
