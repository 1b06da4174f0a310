package dev.linecraft.shape;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;

/**
 * Ramer-Douglas-Peucker simplification, with a stack of its own in place of recursion.
 *
 * <p>The farthest point of a zigzag or a spiral is always near an end, which takes quadratic time.
 * So once the work exceeds an allowance, a stretch is split at the farthest point of its middle
 * half. The tolerance holds either way.
 */
final class Simplifier {
  private static final int FREE_WORK = 20_000_000;
  private static final int WORK_FOR_A_POINT = 48;

  private final double toleranceSquared;
  private final double stretchY;
  private long allowance = FREE_WORK;
  private float[] xyz = {};
  private int count;

  /** The squared distance of the point that {@link #farthest} found. */
  private double greatest;

  Simplifier(double tolerance, double stretchY) {
    toleranceSquared = tolerance * tolerance;
    this.stretchY = stretchY;
  }

  /** The squared distance from a point to a segment that starts at the origin. */
  static double distanceSquared(
      double x, double y, double z, double endX, double endY, double endZ) {
    double along = x * endX + y * endY + z * endZ;
    double length = endX * endX + endY * endY + endZ * endZ;
    if (along <= 0) {
      return squared(x, y, z);
    }
    if (along >= length) {
      return squared(x - endX, y - endY, z - endZ);
    }
    return squared(y * endZ - z * endY, z * endX - x * endZ, x * endY - y * endX) / length;
  }

  /** Simplifies a continuous line. */
  LinePath simplify(LinePath run) {
    xyz = run.points().items();
    count = run.pointCount();
    if (count < (run.isClosed() ? 4 : 3)) {
      return run;
    }
    allowance += (long) WORK_FOR_A_POINT * count;
    // The ends of the stretches still to do, the next one on top. Point number count is the first
    // again.
    IntArray ends = run.isClosed() ? triangle() : IntArray.with(count - 1);
    Vector3 point = new Vector3();
    LinePath kept = new LinePath().closed(run.isClosed()).add(run.point(0, point));
    int start = 0;
    while (ends.notEmpty()) {
      int split = split(start, ends.peek());
      if (split >= 0) {
        ends.add(split);
      } else {
        start = ends.pop();
        if (start < count) {
          kept.add(run.point(start, point));
        }
      }
    }
    return kept;
  }

  /**
   * The first splits of a closed line, which are made at any tolerance so that it keeps an inside.
   */
  private IntArray triangle() {
    int opposite = farthest(0, count, 1, count);
    int third = farthest(0, opposite, 1, count);
    return greatest == 0
        ? IntArray.with(count, opposite)
        : IntArray.with(count, Math.max(opposite, third), Math.min(opposite, third));
  }

  /** Where to split a stretch, or -1 if its chord will do. */
  private int split(int start, int end) {
    int quarter = allowance > 0 ? 0 : (end - start) / 4;
    allowance -= end - start;
    int split = farthest(start, end, start + 1 + quarter, end - quarter);
    if (greatest <= toleranceSquared && quarter > 0) {
      farthest(start, end, start + 1, end);
    }
    if (greatest <= toleranceSquared) {
      return -1;
    }
    // A point at the edge of the middle half may be partway along a straight, whose corner is the
    // one to keep.
    int room = quarter / 2;
    while (room > 0 && split > start + room && farthest(start, end, split - 1, split + 1) < split) {
      split--;
    }
    while (room > 0 && split < end - room && farthest(start, end, split, split + 2) > split) {
      split++;
    }
    return split;
  }

  /**
   * The point from {@code from} up to, but not including, {@code to} that is farthest from a chord.
   */
  private int farthest(int start, int end, int from, int to) {
    double x = xyz[3 * start];
    double y = xyz[3 * start + 1];
    double z = xyz[3 * start + 2];
    int last = 3 * (end % count);
    double endX = xyz[last] - x;
    double endY = (xyz[last + 1] - y) * stretchY;
    double endZ = xyz[last + 2] - z;
    int farthest = from;
    double most = 0;
    for (int i = from; i < to; i++) {
      double distance =
          distanceSquared(
              xyz[3 * i] - x,
              (xyz[3 * i + 1] - y) * stretchY,
              xyz[3 * i + 2] - z,
              endX,
              endY,
              endZ);
      if (distance > most) {
        most = distance;
        farthest = i;
      }
    }
    greatest = most;
    return farthest;
  }

  private static double squared(double x, double y, double z) {
    return x * x + y * y + z * z;
  }
}
