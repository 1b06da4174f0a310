package dev.linecraft.internal.render.geometry;

import dev.linecraft.internal.tessellation.Records;

/** A piece's level of detail: its records with most left out, and what they were chosen for. */
final class Level extends Piece {
  /** A level has at most one in this many of the records. */
  private static final int RATIO = 3;

  /** A level of fewer records could hold little but the ends. */
  private static final int LEAST_RECORDS = 6;

  private final FullPiece full;
  private final Records kept = new Records();

  /** How far the points that are left out lie from it; NaN if it holds nothing. */
  private float tolerance = Float.NaN;

  /** The cosine of the sharpest corner that it was allowed to make. */
  private float sharpest;

  /** The last choice that kept too many points, which is not worth trying again. */
  private float failedTolerance = Float.NaN;

  private float failedSharpest;

  Level(FullPiece full) {
    super(full.coat);
    this.full = full;
  }

  static boolean isWorthTrying(FullPiece full) {
    return full.size / RATIO >= LEAST_RECORDS;
  }

  /** Makes it anew unless it was made for these. Returns whether it leaves most points out. */
  boolean serves(float newTolerance, float newSharpest) {
    if (tolerance == newTolerance && sharpest == newSharpest) {
      return true;
    }
    if (failedTolerance == newTolerance && failedSharpest == newSharpest) {
      return false;
    }
    ShapeStore store = coat.store;
    Records records = store.records;
    full.write(records);
    store.counts.simplified(full.section.segments);
    if (!store.coarsening.apply(records, newTolerance, newSharpest, full.size / RATIO)) {
      failedTolerance = newTolerance;
      failedSharpest = newSharpest;
      return false;
    }
    if (!Float.isNaN(tolerance)) {
      store.replacedRecords();
    }
    tolerance = newTolerance;
    sharpest = newSharpest;
    kept.set(records, full.size / RATIO);
    describe(records);
    return true;
  }

  /** Notes that the full piece has changed. */
  void forget() {
    tolerance = Float.NaN;
    failedTolerance = Float.NaN;
  }

  @Override
  public void write(Records out) {
    out.set(kept, size);
  }
}
