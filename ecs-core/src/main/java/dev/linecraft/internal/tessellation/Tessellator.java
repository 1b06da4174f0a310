package dev.linecraft.internal.tessellation;

import static dev.linecraft.internal.tessellation.Records.AFTER;
import static dev.linecraft.internal.tessellation.Records.ARRIVES;
import static dev.linecraft.internal.tessellation.Records.BEFORE;
import static dev.linecraft.internal.tessellation.Records.DOT;
import static dev.linecraft.internal.tessellation.Records.LEAVES;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import java.util.Arrays;

/** Writes the {@link Records} of a range of segments or dots. */
public final class Tessellator {
  private static final int INSIDE = BEFORE | ARRIVES | LEAVES | AFTER;

  private Tessellator() {}

  /** The most records that a number of segments or dots can need. */
  public static int capacity(int segments, LineType type) {
    return (type == LineType.DISCRETE ? 2 * segments : segments) + 3;
  }

  /** Tessellates the dots from {@code from} up to, but not including, {@code to}. */
  public static void dots(PointList points, int from, int to, Records out) {
    out.clear(to - from + 3);
    out.add(points.items(), from, 0);
    for (int point = from; point < to; point++) {
      out.segments[out.size] = point;
      out.add(points.items(), point, DOT);
    }
    out.drawn = to - from;
  }

  /**
   * Tessellates the segments from {@code from} up to, but not including, {@code to}. Repeated
   * points are passed over. A line whose points are all in one place is a dot.
   */
  public static void segments(LinePath path, int from, int to, Records out) {
    float[] points = path.points().items();
    boolean discrete = path.type() == LineType.DISCRETE;
    if (!discrete && to > from) {
      wholeChain(path, from, to, out);
      out.measureChain();
      if ((out.isFlatChain && out.shortestSegment > 0) || !hasRepeats(path, from, to)) {
        return;
      }
    }
    out.clear(capacity(to - from + 1, path.type()));
    out.add(points, 0, 0);
    int first = -1;
    int last = -1;
    int chains = 0;
    boolean inChain = false;
    for (int segment = from; segment < to; segment++) {
      int start = path.startOf(segment);
      int end = path.endOf(segment);
      boolean empty = same(points, start, end);
      if (discrete && inChain && (empty || !same(points, start, start - 1))) {
        endChain(out);
        inChain = false;
      }
      if (empty) {
        if (discrete) {
          out.segments[out.size] = segment;
          out.add(points, start, DOT);
          out.add(points, start, 0);
          chains++;
        }
        continue;
      }
      if (!inChain) {
        out.add(points, start, LEAVES | AFTER);
        chains++;
      }
      out.segments[out.size - 1] = segment;
      out.add(points, end, inChain ? INSIDE : INSIDE & ~BEFORE);
      inChain = true;
      first = first < 0 ? segment : first;
      last = segment;
    }
    if (chains == 0) {
      loneDot(path, from, out);
      return;
    }
    if ((out.flags[1] & LEAVES) != 0) {
      lead(path, first, out);
    }
    boolean hasTail = inChain && tail(path, last, out);
    finish(out, chains, to - from, hasTail);
    if (chains == 1 && out.flags[1] != DOT) {
      out.measureChain();
    }
  }

  private static boolean hasRepeats(LinePath path, int from, int to) {
    float[] points = path.points().items();
    for (int at = 3 * from; at < 3 * to - 3; at += 3) {
      if (points[at] == points[at + 3]
          && points[at + 1] == points[at + 4]
          && points[at + 2] == points[at + 5]) {
        return true;
      }
    }
    return same(points, to - 1, path.endOf(to - 1));
  }

  /**
   * The records of a continuous line as a copy of its points, which is right unless one is
   * repeated. It measures nothing.
   */
  public static void wholeChain(LinePath path, int from, int to, Records out) {
    float[] points = path.points().items();
    int count = to - from;
    out.clear(capacity(count + 1, LineType.CONTINUOUS));
    out.add(points, 0, 0);
    System.arraycopy(points, 3 * from, out.xyz, 3, 3 * count);
    out.set(count + 1, points, path.endOf(to - 1));
    out.size = count + 2;
    Arrays.fill(out.flags, 3, Math.max(3, out.size), INSIDE);
    out.flags[1] = LEAVES | AFTER;
    out.flags[2] = INSIDE & ~BEFORE;
    int[] segments = out.segments;
    for (int i = 0; i < count; i++) {
      segments[i + 1] = from + i;
    }
    lead(path, from, out);
    finish(out, 1, count, tail(path, to - 1, out));
  }

  private static void finish(Records out, int chains, int segments, boolean hasTail) {
    int lastDrawn = out.size - (hasTail ? 3 : 2);
    out.stride = chains == segments && chains > 1 ? 2 : 1;
    out.drawn = out.stride == 2 ? segments : lastDrawn;
  }

  private static void endChain(Records out) {
    out.flags[out.size - 1] &= ~(LEAVES | AFTER);
    out.flags[out.size - 2] &= ~AFTER;
  }

  /** Puts the point before the piece in the first record, if a segment arrives from there. */
  private static void lead(LinePath path, int first, Records out) {
    int before = neighbour(path, first, -1, out);
    if (before >= 0) {
      out.set(0, path.points().items(), path.startOf(before));
      out.segments[0] = before;
      out.flags[1] |= BEFORE | ARRIVES;
      out.flags[2] |= BEFORE;
    }
  }

  /** Adds the point after the piece, if a segment goes on to there. */
  private static boolean tail(LinePath path, int last, Records out) {
    int after = neighbour(path, last, 1, out);
    if (after >= 0) {
      out.segments[out.size - 1] = after;
      out.add(path.points().items(), path.endOf(after), 0);
    } else {
      endChain(out);
    }
    return after >= 0;
  }

  /** The segment that is joined to another, before it or after it; -1 if none is. */
  private static int neighbour(LinePath path, int segment, int step, Records out) {
    float[] points = path.points().items();
    int count = path.segmentCount();
    int other = segment;
    for (int tried = 1; tried < count; tried++) {
      other += step;
      if (other < 0 || other == count) {
        if (!path.isClosed()) {
          return -1;
        }
        other = Math.floorMod(other, count);
      }
      boolean empty = same(points, path.startOf(other), path.endOf(other));
      if (path.type() == LineType.DISCRETE) {
        boolean touches =
            step > 0
                ? same(points, path.endOf(segment), path.startOf(other))
                : same(points, path.startOf(segment), path.endOf(other));
        return touches && !empty ? other : -1;
      }
      if (!empty) {
        return other;
      }
      out.reachesFar = true;
    }
    return -1;
  }

  private static void loneDot(LinePath path, int from, Records out) {
    if (from > 0 || path.type() == LineType.DISCRETE) {
      return;
    }
    out.reachesFar = true;
    float[] points = path.points().items();
    for (int point = 1; point < path.pointCount(); point++) {
      if (!same(points, 0, point)) {
        return;
      }
    }
    out.segments[1] = 0;
    out.add(points, 0, DOT);
    out.drawn = 1;
  }

  private static boolean same(float[] points, int a, int b) {
    return points[3 * a] == points[3 * b]
        && points[3 * a + 1] == points[3 * b + 1]
        && points[3 * a + 2] == points[3 * b + 2];
  }
}
