package dev.linecraft.internal.collision;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The differences that an update makes. A new piece with the shape of a retired one is that one, so
 * its fixture and its contacts stay.
 */
final class Renewal {
  private static final ConvexPiece[] NONE = {};

  final List<ConvexPiece> added = new ArrayList<>();
  final List<ConvexPiece> removed = new ArrayList<>();

  private Map<ConvexPiece, ConvexPiece> spare = new HashMap<>();

  void begin() {
    added.clear();
    removed.clear();
  }

  void retire(ConvexPiece piece) {
    piece.isSpare = true;
    removed.add(piece);
    spare.put(piece, piece);
  }

  /** Takes in new pieces, and returns those that stand for them. */
  ConvexPiece[] adopt(Pieces made) {
    ConvexPiece[] pieces = made.list.toArray(NONE);
    for (int i = 0; i < pieces.length; i++) {
      ConvexPiece same = spare.isEmpty() ? null : spare.remove(pieces[i]);
      if (same == null) {
        added.add(pieces[i]);
      } else {
        same.isSpare = false;
        same.segment = pieces[i].segment;
        pieces[i] = same;
      }
    }
    return pieces;
  }

  /** Returns whether anything differs. */
  boolean end() {
    if (!removed.isEmpty()) {
      removed.removeIf(piece -> !piece.isSpare);
      spare = new HashMap<>();
    }
    return !added.isEmpty() || !removed.isEmpty();
  }
}
