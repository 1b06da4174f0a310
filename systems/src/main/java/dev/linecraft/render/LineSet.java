package dev.linecraft.render;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Sort;
import java.util.Comparator;

/** A renderer's lines and fills in drawing order, with a queue of those that changed. */
final class LineSet {
  private static final Comparator<Retained<?>> ORDER =
      Comparator.<Retained<?>>comparingInt(item -> item.layer)
          .thenComparingInt(item -> item.isTopmost ? 1 : 0)
          .thenComparingInt(item -> item.order)
          .thenComparingLong(item -> item.sequence);

  final Array<Retained<?>> ordered = new Array<>();
  final LineTable table;
  final VertexStore store;
  final Masks masks = new Masks(this);
  final Textures textures = new Textures();

  /** Differs after any change that can alter the picture. */
  int version;

  private final Array<Retained<?>> changed = new Array<>();
  private final Sort sorter = new Sort();
  private long lastSequence;

  /** The lines before this index are known to be in order among themselves. */
  private int sortedTo;

  private int removed;

  LineSet(Uploader uploader, RenderStats stats) {
    table = new LineTable(stats);
    store = new VertexStore(uploader, stats);
  }

  <R extends Retained<R>> R add(R item) {
    item.sequence = ++lastSequence;
    item.index = ordered.size;
    ordered.add(item);
    return item.changed();
  }

  int size() {
    return ordered.size - removed;
  }

  void enqueue(Retained<?> item) {
    if (!item.isQueued) {
      item.isQueued = true;
      changed.add(item);
    }
  }

  void reordered(Retained<?> item) {
    lastSequence = Math.max(lastSequence, item.sequence);
    sortedTo = Math.min(sortedTo, item.index);
  }

  /**
   * Notes that one of the list has been removed. They are swept out together, so that each costs
   * constant time.
   */
  void forget() {
    version++;
    if (++removed > ordered.size / 2) {
      sweep();
    }
  }

  /** Brings bounds and table entries up to date. */
  void update() {
    for (int i = 0; i < changed.size; i++) {
      Retained<?> item = changed.get(i);
      item.isQueued = false;
      if (!item.isRemoved) {
        item.update();
      }
      version++;
    }
    changed.clear();
    store.trim();
    sort();
  }

  void dispose() {
    for (Retained<?> item : new Array<>(ordered)) {
      item.remove();
    }
    changed.clear();
    store.dispose();
    table.dispose();
    textures.dispose();
  }

  private void sort() {
    boolean inOrder = true;
    for (int i = Math.max(1, sortedTo); i < ordered.size && inOrder; i++) {
      inOrder = ORDER.compare(ordered.get(i - 1), ordered.get(i)) <= 0;
    }
    if (!inOrder) {
      sorter.sort(ordered, ORDER);
      sweep();
    }
    sortedTo = ordered.size;
  }

  private void sweep() {
    int kept = 0;
    for (int i = 0; i < ordered.size; i++) {
      Retained<?> item = ordered.get(i);
      if (!item.isRemoved) {
        item.index = kept;
        ordered.set(kept++, item);
      }
    }
    ordered.truncate(kept);
    removed = 0;
    sortedTo = 0;
  }
}
