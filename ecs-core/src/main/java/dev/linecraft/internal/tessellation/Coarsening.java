package dev.linecraft.internal.tessellation;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;

/**
 * Leaves most records out of an unbroken chain. From each point that stays it takes about the
 * longest chord that passes near all the points that it stands for. The first and last segments
 * stay, since they shape the caps and the corners with other pieces.
 */
public final class Coarsening {
  private float[] xyz = new float[0];
  private float squaredTolerance;

  /** The cosine of the sharpest turn, times its own size. */
  private float sharpest;

  /**
   * Shortens the records in place. Returns whether they now fit; if not, they are spoilt.
   *
   * @param tolerance how far a point that is left out may lie from what is left
   * @param sharpestTurn a cosine. Sharper corners stay as they are, and no new one is sharper
   */
  public boolean apply(Records records, float tolerance, float sharpestTurn, int mostRecords) {
    xyz = records.xyz;
    squaredTolerance = tolerance * tolerance;
    sharpest = sharpestTurn <= -1 ? -2 : sharpestTurn * Math.abs(sharpestTurn);
    int last = records.drawn;
    int ending = records.size - last - 1;
    int kept = 2;
    int span = 4;
    int corner = 0;
    for (int anchor = 2; anchor < last; anchor += span) {
      if (kept + 2 + ending > mostRecords) {
        return false;
      }
      if (corner < anchor) {
        corner = nextCorner(kept - 1, anchor, last);
      }
      span = longestSpan(kept - 1, anchor, span, corner - 1 - anchor);

      move(records, anchor + span, ++kept);
    }
    for (int i = 1; i <= ending && last > 2; i++) {
      move(records, last + i, kept + i);
    }
    if (last > 2) {
      records.drawn = kept;
      records.size = kept + 1 + ending;
      records.measureChain();
    }
    return records.size <= mostRecords;
  }

  /** The first record from one on that has a sharp corner, or else one past the last. */
  private int nextCorner(int before, int from, int last) {
    int record = from;
    while (record <= last && isSlight(record == from ? before : record - 1, record, record + 1)) {
      record++;
    }
    return record;
  }

  /** Searches outwards from a guess, since neighbouring chords tend to be alike. */
  private int longestSpan(int before, int anchor, int guess, int most) {
    int good = 1;
    int bad = most + 1;
    int span = Math.min(guess + 1, most);
    for (int step = 1; span > good && span < bad; step *= 2) {
      if (bridges(before, anchor, anchor + span)) {
        good = span;
        span = Math.min(span + step, (span + bad + 1) / 2);
      } else {
        bad = span;
        span = Math.max(span - step, (span + good) / 2);
      }
    }
    return good;
  }

  private boolean bridges(int before, int first, int last) {
    int a = 3 * first;
    float x = xyz[3 * last] - xyz[a];
    float y = xyz[3 * last + 1] - xyz[a + 1];
    float z = xyz[3 * last + 2] - xyz[a + 2];
    float inverse = 1 / (x * x + y * y + z * z);
    for (int at = a + 3; at < 3 * last; at += 3) {
      float toX = xyz[at] - xyz[a];
      float toY = xyz[at + 1] - xyz[a + 1];
      float toZ = xyz[at + 2] - xyz[a + 2];
      float share = MathUtils.clamp((toX * x + toY * y + toZ * z) * inverse, 0f, 1f);
      if (!(Vector3.len2(toX - share * x, toY - share * y, toZ - share * z) <= squaredTolerance)) {
        return false;
      }
    }
    return Float.isFinite(inverse)
        && isSlight(before, first, last)
        && isSlight(first, last, last + 1);
  }

  private boolean isSlight(int before, int corner, int after) {
    int at = 3 * corner;
    double inX = xyz[at] - xyz[3 * before];
    double inY = xyz[at + 1] - xyz[3 * before + 1];
    double inZ = xyz[at + 2] - xyz[3 * before + 2];
    double outX = xyz[3 * after] - xyz[at];
    double outY = xyz[3 * after + 1] - xyz[at + 1];
    double outZ = xyz[3 * after + 2] - xyz[at + 2];
    double dot = inX * outX + inY * outY + inZ * outZ;
    return dot * Math.abs(dot)
        >= sharpest
            * (inX * inX + inY * inY + inZ * inZ)
            * (outX * outX + outY * outY + outZ * outZ);
  }

  private static void move(Records records, int from, int to) {
    records.set(to, records.xyz, from);
    records.flags[to] = records.flags[from];
    records.segments[to] = records.segments[from];
  }
}
