package dev.linecraft.internal.tessellation;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.outline.Chains;

/**
 * The tessellation of one piece of a line: a record for each point, in drawing order.
 *
 * <p>A record stands for the segment from its point to the next record's. The shaders find the
 * corners at both ends by reading the records on either side, so the first and last records are
 * only there to be read. Nothing here depends on the camera, the transform or the width.
 */
public final class Records {
  /** Flag: a segment arrives at the previous record. */
  public static final int BEFORE = 1;

  /** Flag: a segment arrives at this record. */
  public static final int ARRIVES = 2;

  /** Flag: a segment leaves this record. */
  public static final int LEAVES = 4;

  /** Flag: a segment leaves the next record. */
  public static final int AFTER = 8;

  /** Flag: this record is a segment of no length, which shows as its caps. */
  public static final int DOT = 16;

  /** In place of flags: a point of a fill's smooth outline. */
  public static final int FRINGE = 17;

  /** In place of flags: the same at a sharp corner. */
  public static final int SHARP_FRINGE = 18;

  /** In place of flags: a point of a fill with hard edges. */
  public static final int CORNER = 19;

  /** In place of flags: a corner of a triangle whose share of each pixel is counted. */
  public static final int TRIANGLE = 20;

  /** In place of flags, plus a channel: a corner of a box that is drawn from the coverage atlas. */
  public static final int BOX = 24;

  private static final int SAMPLES = 4;

  /** The tangent of half a turn of 160 degrees. */
  public static final double HAIRPIN = 5.7;

  /** Makes any cosine positive. */
  private static final float LIFT = 2;

  /** The x, y and z of each record. */
  public float[] xyz = new float[0];

  /** The flags of each record. */
  public int[] flags = new int[0];

  /** The segment that leaves each record, or the dot that it is. */
  public int[] segments = new int[0];

  /** The number of records. */
  public int size;

  /** Records 1, 1 + stride and so on are drawn, this many of them. */
  public int drawn;

  /** 2 if every other record only ends a segment, otherwise 1. */
  public int stride;

  /** Whether the records are one unbroken chain at one z. The two measures below need that. */
  public boolean isFlatChain;

  /** The cosine of the sharpest turn. */
  public float sharpestTurn;

  /** The length of the shortest segment. */
  public float shortestSegment;

  /**
   * The mean length of a few of the segments; infinite unless the records are one unbroken chain.
   */
  public float spacing;

  /** Whether a corner was found beyond repeated points, so that a distant edit may change it. */
  public boolean reachesFar;

  /** Makes it empty, with room for some records. */
  public void clear(int capacity) {
    if (flags.length < capacity) {
      xyz = new float[3 * capacity];
      flags = new int[capacity];
      segments = new int[capacity];
    }
    size = 0;
    drawn = 0;
    stride = 1;
    spacing = Float.POSITIVE_INFINITY;
    isFlatChain = false;
    reachesFar = false;
  }

  /** Copies the points and the flags of other records, with room for at least so many. */
  public void set(Records other, int capacity) {
    clear(capacity);
    size = other.size;
    drawn = other.drawn;
    System.arraycopy(other.xyz, 0, xyz, 0, 3 * size);
    System.arraycopy(other.flags, 0, flags, 0, size);
  }

  /** Adds a record. */
  public void add(float x, float y, float z, int flag) {
    xyz[3 * size] = x;
    xyz[3 * size + 1] = y;
    xyz[3 * size + 2] = z;
    flags[size++] = flag;
  }

  void add(float[] points, int point, int flag) {
    set(size, points, point);
    flags[size++] = flag;
  }

  void set(int record, float[] points, int point) {
    xyz[3 * record] = points[3 * point];
    xyz[3 * record + 1] = points[3 * point + 1];
    xyz[3 * record + 2] = points[3 * point + 2];
  }

  /**
   * How far a flat piece's edges can lie from its middle before an inner corner leaves its own
   * segments. It is slower to find than the measures above, which give a lower bound.
   */
  public float fit() {
    double steepest = 0;
    for (int record = 1; record <= 1 + stride * (drawn - 1); record++) {
      if ((flags[record] & LEAVES) != 0) {
        double first = (flags[record] & ARRIVES) == 0 ? 0 : halfTurnAt(record);
        double last = (flags[record] & AFTER) == 0 ? 0 : halfTurnAt(record + 1);
        steepest = Math.max(steepest, Chains.taken(first, last) / lengthOf(record));
      }
    }
    return (float) (1 / steepest);
  }

  /** The number of corners of a flat piece at which it nearly doubles back. */
  public int hairpins() {
    int count = 0;
    for (int record = 1; record <= 1 + stride * (drawn - 1); record++) {
      boolean isCorner = (flags[record] & (ARRIVES | LEAVES)) == (ARRIVES | LEAVES);
      count += isCorner && Math.abs(halfTurnAt(record)) > HAIRPIN ? 1 : 0;
    }
    return count;
  }

  private double halfTurnAt(int record) {
    int at = 3 * record;
    double arriving = lengthOf(record - 1);
    double leaving = lengthOf(record);
    return Chains.halfTurn(
        (xyz[at] - xyz[at - 3]) / arriving,
        (xyz[at + 1] - xyz[at - 2]) / arriving,
        (xyz[at + 3] - xyz[at]) / leaving,
        (xyz[at + 4] - xyz[at + 1]) / leaving);
  }

  private double lengthOf(int record) {
    double x = xyz[3 * record + 3] - xyz[3 * record];
    double y = xyz[3 * record + 4] - xyz[3 * record + 1];
    return Math.sqrt(x * x + y * y);
  }

  /** Measures the records as one unbroken chain, with the segments that it is joined to. */
  void measureChain() {
    float sum = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int at = 3 * (1 + (2 * sample + 1) * drawn / (2 * SAMPLES));
      sum += Vector3.dst(xyz[at], xyz[at + 1], xyz[at + 2], xyz[at + 3], xyz[at + 4], xyz[at + 5]);
    }
    spacing = sum / SAMPLES;
    measureCorners((flags[1] & ARRIVES) == 0 ? 3 : 0);
  }

  private void measureCorners(int first) {
    float[] points = xyz;
    float z = points[first + 2];
    float x = points[first + 3] - points[first];
    float y = points[first + 4] - points[first + 1];
    float squared = x * x + y * y;
    // Positive floats are ordered as their bits are, and ints have a minimum that needs no branch.
    int shortest = Float.floatToRawIntBits(squared);
    int sharpest = Float.floatToRawIntBits(1 + LIFT);
    isFlatChain = false;
    for (int i = first + 3, end = 3 * size - 3; i < end; i += 3) {
      float nextX = points[i + 3] - points[i];
      float nextY = points[i + 4] - points[i + 1];
      float nextSquared = nextX * nextX + nextY * nextY;
      // The cosine times its own size orders turns as the cosine does, and needs no root.
      float dot = x * nextX + y * nextY;
      float turn = dot * Math.abs(dot) / (squared * nextSquared) + LIFT;
      if (points[i + 2] != z || !(turn > 0)) {
        return;
      }
      sharpest = Math.min(sharpest, Float.floatToRawIntBits(turn));
      shortest = Math.min(shortest, Float.floatToRawIntBits(nextSquared));
      x = nextX;
      y = nextY;
      squared = nextSquared;
    }
    float turn = Float.intBitsToFloat(sharpest) - LIFT;
    isFlatChain = points[3 * size - 1] == z;
    sharpestTurn = Math.copySign((float) Math.sqrt(Math.abs(turn)), turn);
    shortestSegment = (float) Math.sqrt(Float.intBitsToFloat(shortest));
  }
}
