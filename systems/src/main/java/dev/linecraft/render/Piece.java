package dev.linecraft.render;

import dev.linecraft.geometry.Bounds;
import dev.linecraft.tessellation.Records;
import org.jspecify.annotations.Nullable;

/** A stretch of a line that is bounded, culled, tessellated and uploaded as one. */
final class Piece {
  static final int SEGMENTS = 256;

  /** How far, in pixels, a ribbon's corner may be from the true one. */
  private static final float RIBBON_TOLERANCE = 0.15f;

  /** A ribbon is left to GL to clip, which is exact up to about this many pixels. */
  private static final float RIBBON_EXTENT = 32768;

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

  private boolean isFlatChain;
  private float miterRatio;
  private float miterSlant;
  private float shortestSegment;
  private float extent;

  void describe(Records records) {
    tessellated = true;
    drawn = records.drawn;
    stride = records.stride;
    reachesFar = records.reachesFar;
    isFlatChain = records.isFlatChain;
    miterRatio = (float) Math.sqrt(2 / (1 + records.sharpestTurn));
    miterSlant = (float) Math.sqrt(miterRatio * miterRatio - 1);
    shortestSegment = records.shortestSegment;
    extent = bounds.diagonal();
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
    boolean cornersAreSlight = reach * (miterRatio - 1) <= RIBBON_TOLERANCE;
    boolean mitersFit =
        miterRatio < miterLimit && 2 * reach * miterSlant <= shortestSegment * scale;
    return cornersAreSlight || mitersFit;
  }
}
