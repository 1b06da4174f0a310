package dev.linecraft.render;

import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.tessellation.Records;
import dev.linecraft.tessellation.Thinning;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A stretch of a line that is bounded, culled, tessellated and uploaded as one. */
final class Piece {
  static final int SEGMENTS = 256;

  /** How far, in pixels, a ribbon's corner may be from the true one. */
  private static final float RIBBON_TOLERANCE = 0.15f;

  /** A ribbon is left to GL to clip, which is exact up to about this many pixels. */
  private static final float RIBBON_EXTENT = 32768;

  /** A point is left out of a ribbon only if that moves the line by less than this many pixels. */
  private static final float THINNING_TOLERANCE = 0.249f;

  /** The widest ribbon, as pixels from its middle, whose edges stay true when it is thinned. */
  private static final float THINNING_HALF_WIDTH = 2;

  final Bounds bounds = new Bounds();
  @Nullable Page page;
  int address;
  int capacity;
  int segments;

  /** Whether the points changed since the bounds were found. */
  boolean edited = true;

  /** Whether the vertices, and what is known of them below, are up to date. */
  boolean tessellated;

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

  /** The points that the ribbon leaves out, if any were looked for. */
  @Nullable BitSet dropped;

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

  void describe(Records records, int from) {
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

  /** The segment or dot that a record stands for, given the piece's first. */
  int segmentOf(int record, int from) {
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
    float reach = Math.max(halfWidth, 0.5f) + 0.5f;

    boolean mitersFit =
        miterRatio < miterLimit && 2 * reach * miterSlant <= shortestSegment * scale;
    return cornersAreSlight(halfWidth) || mitersFit;
  }

  private boolean cornersAreSlight(float halfWidth) {
    return (Math.max(halfWidth, 0.5f) + 0.5f) * (miterRatio - 1) <= RIBBON_TOLERANCE;
  }

  /**
   * Chooses the points that the ribbon leaves out at a scale. Returns whether the choice is new.
   *
   * @param from this piece's first segment in the path
   */
  boolean thin(LinePath path, int from, float scale, float halfWidth) {
    boolean suits =
        drawn == segments
            && path.type() == LineType.CONTINUOUS
            && halfWidth <= THINNING_HALF_WIDTH
            && cornersAreSlight(halfWidth);
    // Cut down to four bits, so that a slow zoom chooses again only now and then.
    float tolerance =
        suits
            ? Float.intBitsToFloat(Float.floatToRawIntBits(THINNING_TOLERANCE / scale) & 0xfff00000)
            : 0;
    if (tolerance == thinnedTo) {
      return false;
    }
    thinnedTo = tolerance;
    droppedCount = 0;
    if (suits) {
      dropped = dropped == null ? new BitSet(segments) : dropped;
      Thinning.mark(path, from, segments, tolerance, dropped);
      droppedCount = dropped.cardinality();
    }
    return true;
  }
}
