package dev.linecraft.render;

import dev.linecraft.internal.tessellation.Coarsening;
import dev.linecraft.internal.tessellation.Records;

/** Tessellates pieces and their levels of detail, and sends them to their pages. */
final class PieceWriter {
  /** A level is tried where segments are shorter than this many pixels. */
  static final float DENSE = 1.5f;

  /** A level of fewer records could hold little but the ends. */
  private static final int LEAST_RECORDS = 7;

  private final LineSet lines;
  private final RenderStats stats;
  private final Records records = new Records();
  private final Coarsening coarsening = new Coarsening();

  PieceWriter(LineSet lines, RenderStats stats) {
    this.lines = lines;
    this.stats = stats;
  }

  /**
   * Tessellates a piece if it is stale. One that has not been drawn as quads lately is sent at half
   * the size.
   */
  void update(RetainedLine line, Piece piece) {
    if (!piece.tessellated) {
      line.pieces.tessellate(piece, records);
      piece.describe(records);
      lines.store.write(piece, records, line.slot, piece.wantsQuads);
      stats.segmentsTessellated += piece.segments;
    }
  }

  /** Makes a piece that is up to date fit to be drawn as quads. */
  void complete(RetainedLine line, Piece piece) {
    piece.wantsQuads = true;
    if (!piece.hasQuads) {
      line.pieces.tessellate(piece, records);
      lines.store.write(piece, records, line.slot, true);
    }
  }

  /**
   * A piece with as few points as a view allows, or the piece itself if most are needed. The choice
   * depends on this view alone, so a piece that two views see at different scales is worked on for
   * each in turn.
   *
   * @param scale the most pixels that one of its units spans
   * @param sharpest the cosine of the sharpest corner that may be made or left out
   */
  Piece level(RetainedLine line, Piece full, float scale, float sharpest) {
    if (Page.levelCapacity(full) < LEAST_RECORDS) {
      return full;
    }
    Level level = full.level == null ? new Level(full) : full.level;
    full.level = level;
    float tolerance = full.toleranceAt(scale);
    boolean serves = level.tolerance == tolerance && level.sharpest == sharpest;
    if (!serves && !make(line, full, level, tolerance, sharpest)) {
      return full;
    }
    full.wantsQuads = false;
    return level.piece;
  }

  private boolean make(
      RetainedLine line, Piece full, Level level, float tolerance, float sharpest) {
    if (level.failedTolerance == tolerance && level.failedSharpest == sharpest) {
      return false;
    }
    line.pieces.tessellate(full, records);
    stats.segmentsSimplified += full.segments;
    if (!coarsening.apply(records, tolerance, sharpest, Page.levelCapacity(full) - 1)) {
      level.failedTolerance = tolerance;
      level.failedSharpest = sharpest;
      return false;
    }
    if (!Float.isNaN(level.tolerance)) {
      lines.version++; // Another view's plan may hold the records that are replaced.
    }
    level.tolerance = tolerance;
    level.sharpest = sharpest;

    Piece piece = level.piece;
    piece.page = full.page;
    piece.address = Page.levelAddress(full.address);
    piece.capacity = Page.levelCapacity(full);
    piece.segments = records.drawn;
    piece.describe(records);
    lines.store.write(piece, records, line.slot, true);
    return true;
  }
}
