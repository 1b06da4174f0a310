package dev.linecraft.render;

import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.tessellation.Records;
import dev.linecraft.internal.tessellation.Thinning;
import org.jspecify.annotations.Nullable;

/** A stretch of a line that is bounded, culled, tessellated and uploaded as one. */
final class Piece {
  static final int SEGMENTS = 256;

  /**
   * How far, in pixels, a corner may be from the true one, on a ribbon or where points are left
   * out.
   */
  static final float CORNER_TOLERANCE = 0.15f;

  /** A point is left out only if that moves the line by less than this many pixels. */
  static final float POINT_TOLERANCE = 0.249f;

  /** A ribbon is left to GL to clip, which is exact up to about this many pixels. */
  private static final float RIBBON_EXTENT = 32768;

  /** The widest ribbon, as pixels from its middle, whose edges stay true when it is thinned. */
  private static final float THINNING_HALF_WIDTH = 2;

  /** Its first segment in the line. */
  final int from;

  final Bounds bounds;
  @Nullable Page page;
  int address;
  int capacity;
  int segments;

  /** Whether the points changed since the bounds were found. */
  boolean edited = true;

  /** Whether the vertices, and what is known of them below, are up to date. */
  boolean tessellated;

  /** Whether the page has the vertices that only quads use. */
  boolean hasQuads;

  /** Whether it was last drawn as quads, and so is likely to be after an edit. */
  boolean wantsQuads = true;

  /** The usual length of its segments; infinite if it is not one chain. */
  float spacing;

  /** The same stretch with fewer points, if it has been seen from afar. */
  @Nullable Level level;

  int drawn;
  int stride;
  boolean reachesFar;

  /** The segments that it is joined to, before it and after it; -1 for none. */
  int lead;

  int tail;

  /**
   * Whether its {@link Details} are written, and the distance and the version of the measures that
   * they are for.
   */
  boolean isDetailed;

  double detailDistance;
  int detailMeasures;

  /** A bit for each point that the ribbon leaves out, if any were looked for. */
  long @Nullable [] dropped;

  int droppedCount;

  /** Stands for {@link #dropped}: no other piece, and no other state of this one, has the same. */
  int thinning;

  /** Each record's segment, counted from the piece's first; null if they follow in step. */
  private byte @Nullable [] sources;

  private float thinnedTo;
  private boolean isFlatChain;
  private float miterRatio;
  private float miterSlant;
  private float shortestSegment;
  private float extent;

  Piece(int from, Bounds bounds) {
    this.from = from;
    this.bounds = bounds;
  }

  void describe(Records records) {
    if (level != null) {
      level.forget();
    }
    spacing = records.spacing;
    isDetailed = false;
    tessellated = true;
    thinnedTo = Float.NaN;
    drawn = records.drawn;
    stride = records.stride;
    reachesFar = records.reachesFar;
    isFlatChain = records.isFlatChain;
    miterRatio = (float) Math.sqrt(2 / (1 + records.sharpestTurn));
    miterSlant = (float) Math.sqrt(miterRatio * miterRatio - 1);
    shortestSegment = records.shortestSegment;
    extent = bounds.diagonal();
    int last = 1 + stride * (drawn - 1);
    lead = drawn > 0 && (records.flags[1] & Records.ARRIVES) != 0 ? records.segments[0] : -1;
    tail =
        drawn > 0 && (records.flags[last] & Records.AFTER) != 0 ? records.segments[last + 1] : -1;
    if (drawn == segments || drawn == 0) {
      sources = null;
      return;
    }
    sources = sources == null || sources.length <= last ? new byte[last + 1] : sources;
    for (int record = 1; record <= last; record++) {
      boolean isDrawn = (records.flags[record] & (Records.LEAVES | Records.DOT)) != 0;
      sources[record] = (byte) (isDrawn ? records.segments[record] - from : 0);
    }
  }

  /** The segment or dot that a record stands for. */
  int segmentOf(int record) {
    return from + (sources == null ? (record - 1) / stride : sources[record] & 0xff);
  }

  /**
   * Whether two mitered vertices a point give this piece's true shape.
   *
   * @param scale pixels to a unit, or 0 if the piece is not seen face on
   * @param halfWidth in pixels
   * @param miterLimit 0 if corners are not mitered
   */
  boolean suitsRibbon(float scale, float halfWidth, float miterLimit) {
    if (!isFlatChain || scale == 0 || extent * scale > RIBBON_EXTENT) {
      return false;
    }
    return cornersAreSlight(halfWidth)
        || (miterRatio < miterLimit
            && 2 * reachOf(halfWidth) * miterSlant <= shortestSegment * scale);
  }

  /** Whether it is a flat chain on which any join looks like any other. */
  boolean cornersAreSlight(float halfWidth) {
    return isFlatChain && reachOf(halfWidth) * (miterRatio - 1) <= CORNER_TOLERANCE;
  }

  /** The pixels from the middle of a line to the end of its smooth edge. */
  static float reachOf(float halfWidth) {
    return (halfWidth > 0.5f ? halfWidth : 0.5f) + 0.5f;
  }

  /**
   * How far a point that is left out may lie from what is drawn, in the line's units. It falls in
   * steps of a tenth or so, so that a slow zoom chooses again only now and then, and each piece has
   * steps of its own.
   */
  float toleranceAt(float scale) {
    int phase = (Float.floatToRawIntBits(extent) * 0x9E3779B9) >>> 12;
    int bits = Float.floatToRawIntBits(POINT_TOLERANCE / scale);
    return bits < phase ? 0 : Float.intBitsToFloat(((bits - phase) & 0xfff00000) + phase);
  }

  /**
   * Chooses the points that the ribbon leaves out at a scale. Returns whether the choice is new.
   */
  boolean thin(LinePath path, float scale, float halfWidth) {
    boolean suits =
        drawn == segments && halfWidth <= THINNING_HALF_WIDTH && cornersAreSlight(halfWidth);
    float tolerance = suits ? toleranceAt(scale) : 0;
    if (tolerance == thinnedTo) {
      return false;
    }
    thinnedTo = tolerance;
    droppedCount = 0;
    if (suits && path.type() == LineType.CONTINUOUS) {
      dropped =
          dropped == null || dropped.length <= segments / Long.SIZE
              ? new long[segments / Long.SIZE + 1]
              : dropped;
      droppedCount = Thinning.mark(path, from, segments, tolerance, dropped);
    }
    return true;
  }
}
