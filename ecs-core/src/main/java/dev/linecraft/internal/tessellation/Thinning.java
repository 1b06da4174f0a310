package dev.linecraft.internal.tessellation;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.geometry.LinePath;

/**
 * Finds the points of a flat chain that a thin line can be drawn without. The points that stay keep
 * the miters of their true neighbours, so only nearly straight stretches are bridged.
 */
public final class Thinning {
  /** Bounds the work for each point. */
  private static final int LONGEST_BRIDGE = 16;

  /** The tangent of the largest angle between a bridge and a segment that it stands for. */
  private static final float STEEPEST = 0.15f;

  private Thinning() {}

  /**
   * Marks the points to leave out, and returns their number. The two at each end always stay, since
   * they shape the caps.
   *
   * @param from the chain's first segment, on a continuous line
   * @param tolerance how far a point that is left out may lie from what is drawn
   * @param dropped gets a bit for each such point, counted from the chain's first
   */
  public static int mark(LinePath path, int from, int segments, float tolerance, long[] dropped) {
    float[] xyz = path.points().items();
    int count = 0;

    for (int word = 0; word < dropped.length; word++) {
      int first = Long.SIZE * word;
      // A word's first point stays, so that no bridge spans two words.
      long marks =
          candidates(
              xyz,
              from,
              Math.max(2, first + 1),
              Math.min(segments - 1, first + Long.SIZE),
              tolerance);
      for (long following = marks & (marks << 1); following != 0; following &= following - 1) {
        long bit = Long.lowestOneBit(following);
        int point = first + Long.numberOfTrailingZeros(bit);
        int anchor = first + Long.SIZE - 1 - Long.numberOfLeadingZeros(~marks & (bit - 1));
        if (anchor < point - 1
            && (point - anchor >= LONGEST_BRIDGE
                || !bridges(xyz, 3 * (from + anchor), 3 * (from + point + 1), tolerance))) {
          marks &= ~bit;
        }
      }
      dropped[word] = marks;
      count += Long.bitCount(marks);
    }
    return count;
  }

  /**
   * A bit for each of some points that could be left out if both its neighbours stayed. No branch
   * depends on the data.
   */
  private static long candidates(float[] xyz, int from, int first, int end, float tolerance) {
    long marks = 0;
    if (first >= end) {
      return marks;
    }
    int start = 3 * (from + first);
    float inX = xyz[start] - xyz[start - 3];
    float inY = xyz[start + 1] - xyz[start - 2];
    float allowed = tolerance * tolerance;
    for (int at = start, stop = 3 * (from + end); at < stop; at += 3) {
      float outX = xyz[at + 3] - xyz[at];
      float outY = xyz[at + 4] - xyz[at + 1];
      float across = inX * outY - inY * outX;
      float tooFar = across * across - allowed * Vector2.len2(inX + outX, inY + outY);
      float tooSteep = Math.abs(across) - STEEPEST * (inX * outX + inY * outY);
      marks =
          marks << 1 | (Float.floatToRawIntBits(tooFar) & Float.floatToRawIntBits(tooSteep)) >>> 31;
      inX = outX;
      inY = outY;
    }
    return Long.reverse(marks) >>> -end;
  }

  private static boolean bridges(float[] xyz, int first, int last, float tolerance) {
    float x = xyz[last] - xyz[first];
    float y = xyz[last + 1] - xyz[first + 1];
    float allowed = tolerance * tolerance * (x * x + y * y);
    float aside = 0;
    for (int at = first; at < last; at += 3) {
      float stepX = xyz[at + 3] - xyz[at];
      float stepY = xyz[at + 4] - xyz[at + 1];
      float across = x * stepY - y * stepX;
      aside += across;
      if (aside * aside > allowed || Math.abs(across) >= STEEPEST * (x * stepX + y * stepY)) {
        return false;
      }
    }
    return true;
  }
}
