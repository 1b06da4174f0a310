package dev.linecraft.tessellation;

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

  /** Whether a corner was found beyond repeated points, so that a distant edit may change it. */
  public boolean reachesFar;

  void clear(int capacity) {
    if (flags.length < capacity) {
      xyz = new float[3 * capacity];
      flags = new int[capacity];
      segments = new int[capacity];
    }
    size = 0;
    drawn = 0;
    stride = 1;
    isFlatChain = false;
    reachesFar = false;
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

  /** Measures the chain through the records from {@code first} to {@code last}, both included. */
  void measureChain(int first, int last) {
    float sharpest = 1;
    float shortest = Float.POSITIVE_INFINITY;
    float lastX = 0;
    float lastY = 0;
    float lastSquared = 0;
    for (int i = 3 * first; i < 3 * last; i += 3) {
      if (xyz[i + 5] != xyz[i + 2]) {
        return;
      }
      float x = xyz[i + 3] - xyz[i];
      float y = xyz[i + 4] - xyz[i + 1];
      float squared = x * x + y * y;
      if (i > 3 * first) {
        // The cosine times its own size orders turns as the cosine does, and needs no root.
        float dot = x * lastX + y * lastY;
        sharpest = Math.min(sharpest, dot * Math.abs(dot) / (squared * lastSquared));
      }
      shortest = Math.min(shortest, squared);
      lastX = x;
      lastY = y;
      lastSquared = squared;
    }
    isFlatChain = !Float.isNaN(sharpest);
    sharpestTurn = Math.copySign((float) Math.sqrt(Math.abs(sharpest)), sharpest);
    shortestSegment = (float) Math.sqrt(shortest);
  }
}
