package dev.linecraft.internal.collision;

import com.badlogic.gdx.utils.Array;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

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

  /** The piece nearest to a point, of its own and one other. */
  @Nullable ConvexPiece nearest(double x, double y, @Nullable ConvexPiece other) {
    ConvexPiece nearest = other;
    double least = other == null ? Double.POSITIVE_INFINITY : other.distance(x, y);
    for (int i = 0; i < slots.size; i++) {
      for (ConvexPiece piece : slots.get(i)) {
        double distance = piece.distance(x, y);
        nearest = distance < least ? piece : nearest;
        least = Math.min(least, distance);
      }
    }
    return nearest;
  }

  /** Puts stale slots in place of some, and renumbers those after them. */
  void splice(int from, int removed, int inserted, Renewal out) {
    for (int i = from; i < from + removed; i++) {
      retire(i, out);
    }
    if (removed > inserted) {
      slots.removeRange(from + inserted, from + removed - 1);
    } else if (inserted > removed) {
      slots.insertRange(from + removed, inserted - removed);
    }
    for (int i = from; i < from + inserted; i++) {
      slots.set(i, NONE);
    }
    mark(from, from + inserted);
    for (int i = from + inserted; i < slots.size; i++) {
      for (ConvexPiece piece : slots.get(i)) {
        piece.segment = i;
      }
    }
  }

  /** Makes the stale slots again, and adds or drops slots to reach a count. */
  void refresh(int count, ObjIntConsumer<Pieces> maker, Renewal out) {
    mark(Math.min(count, slots.size), Math.max(count, slots.size));
    if (stale.isEmpty()) {
      return;
    }
    for (int i = stale.nextSetBit(0); i >= 0 && i < slots.size; i = stale.nextSetBit(i + 1)) {
      retire(i, out);
    }
    slots.setSize(count);
    Pieces made = new Pieces();
    for (int i = stale.nextSetBit(0); i >= 0 && i < count; i = stale.nextSetBit(i + 1)) {
      made.list.clear();
      made.segment = i;
      maker.accept(made, i);
      slots.set(i, out.adopt(made));
    }
    stale.clear();
  }

  private void retire(int slot, Renewal out) {
    for (ConvexPiece piece : slots.get(slot)) {
      out.retire(piece);
    }
  }
}
