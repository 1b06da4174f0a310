package dev.linecraft.tessellation;

import dev.linecraft.geometry.LinePath;
import java.util.BitSet;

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
   * Marks the points to leave out. The two at each end always stay, since they shape the caps.
   *
   * @param from the chain's first segment, on a continuous line
   * @param tolerance how far a point that is left out may lie from what is drawn
   * @param dropped gets a bit for each such point, counted from the chain's first
   */
  public static void mark(LinePath path, int from, int segments, float tolerance, BitSet dropped) {
    float[] xyz = path.points().items();
    dropped.clear();
    int anchor = 1;
    for (int point = 2; point < segments - 1; point++) {
      if (point - anchor < LONGEST_BRIDGE
          && bridges(xyz, 3 * (from + anchor), 3 * (from + point + 1), tolerance)) {
        dropped.set(point);
      } else {
        anchor = point;
      }
    }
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
