package dev.linecraft.internal.collision;

import com.badlogic.gdx.utils.Array;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/**
 * The pieces of each segment or dot. Those that an edit leaves in the same place are kept, even
 * under another index.
 */
final class Slots {
  private static final ConvexPiece[] NONE = {};

  /** The slots to make again. */
  final BitSet stale = new BitSet();

  private final Array<ConvexPiece[]> slots = new Array<>();

  int size() {
    return slots.size;
  }

  void mark(int from, int to) {
    stale.set(Math.max(0, from), Math.max(0, Math.max(from, to)));
  }

  void markAll() {
    mark(0, slots.size);
  }

  void forEach(Consumer<ConvexPiece> action) {
    for (int i = 0; i < slots.size; i++) {
      for (ConvexPiece piece : slots.get(i)) {
        action.accept(piece);
      }
    }
  }

  /** Makes the stale slots again, and adds or drops slots to reach a count. */
  void refresh(
      int count, ObjIntConsumer<Pieces> maker, List<ConvexPiece> added, List<ConvexPiece> removed) {
    mark(Math.min(count, slots.size), Math.max(count, slots.size));
    if (stale.isEmpty()) {
      return;
    }
    List<ConvexPiece> old = new ArrayList<>();
    Map<ConvexPiece, ConvexPiece> spare = new HashMap<>();
    for (int i = stale.nextSetBit(0); i >= 0 && i < slots.size; i = stale.nextSetBit(i + 1)) {
      for (ConvexPiece piece : slots.get(i)) {
        piece.isSpare = true;
        old.add(piece);
        spare.put(piece, piece);
      }
    }
    slots.setSize(count);
    Pieces made = new Pieces();
    for (int i = stale.nextSetBit(0); i >= 0 && i < count; i = stale.nextSetBit(i + 1)) {
      made.list.clear();
      made.segment = i;
      maker.accept(made, i);
      ConvexPiece[] pieces = made.list.toArray(NONE);
      for (int k = 0; k < pieces.length; k++) {
        ConvexPiece same = spare.remove(pieces[k]);
        if (same == null) {
          added.add(pieces[k]);
        } else {
          same.isSpare = false;
          same.segment = pieces[k].segment;
          same.share = pieces[k].share;
          pieces[k] = same;
        }
      }
      slots.set(i, pieces);
    }
    stale.clear();
    for (ConvexPiece piece : old) {
      if (piece.isSpare) {
        removed.add(piece);
      }
    }
  }
}
