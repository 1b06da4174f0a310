package dev.linecraft.render;

/** A piece's level of detail: its records with most left out, and what they were chosen for. */
final class Level {
  final Piece piece;

  /** How far the points that are left out lie from it; NaN if it holds nothing. */
  float tolerance = Float.NaN;

  /** The cosine of the sharpest corner that it was allowed to make. */
  float sharpest;

  /** The last choice that kept too many points, which is not worth trying again. */
  float failedTolerance = Float.NaN;

  float failedSharpest;

  Level(Piece full) {
    piece = new Piece(full.from, full.bounds);
  }

  void forget() {
    tolerance = Float.NaN;
    failedTolerance = Float.NaN;
  }
}
