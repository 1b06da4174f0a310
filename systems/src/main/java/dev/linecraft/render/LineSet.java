package dev.linecraft.render;

import com.badlogic.gdx.utils.Array;
import dev.linecraft.placement.Layers;

/**
 * A renderer's lines and fills, with a queue of those that changed. Adding or removing one takes
 * constant time.
 */
final class LineSet {
  /** In no fixed order. */
  final Array<Retained<?>> all = new Array<>(false, 16);

  final LineTable table;
  final VertexStore store;
  final Masks masks = new Masks(this);
  final Textures textures = new Textures();

  /** Differs after any change that can alter the picture. */
  int version;

  boolean isDisposed;

  private final Array<Retained<?>> changed = new Array<>();
  private final Array<Nearby> views = new Array<>();

  /** The segments that have ink, by layer. */
  private final long[] segments = new long[Layers.COUNT];

  private long lastSequence;
  private int updatedVersion;

  LineSet(RenderStats stats) {
    table = new LineTable(stats);
    store = new VertexStore(stats);
  }

  <R extends Retained<R>> R add(R item) {
    item.sequence = ++lastSequence;
    item.serial = lastSequence;
    item.index = all.size;
    all.add(item);
    return item.changed();
  }

  void remove(Retained<?> item) {
    all.peek().index = item.index;
    all.removeIndex(item.index);
    item.index = -1;
    count(item, 0);
    version++;
  }

  /** Makes a list that is told of every change from now on. There is room for 32. */
  Nearby watch() {
    views.add(new Nearby(views.size));
    return views.peek();
  }

  /** The segments with ink in some layers, in view or not. */
  long segmentsIn(int layers) {
    long sum = 0;
    for (int layer = 0; layer < segments.length; layer++) {
      sum += Layers.contains(layers, layer) ? segments[layer] : 0;
    }
    return sum;
  }

  void enqueue(Retained<?> item) {
    if (!item.isQueued) {
      item.isQueued = true;
      changed.add(item);
    }
  }

  void reordered(Retained<?> item) {
    lastSequence = Math.max(lastSequence, item.sequence);
    for (int i = 0; i < views.size; i++) {
      views.get(i).reordered(item);
    }
  }

  /** Tells the views of one that has changed and is up to date. */
  void announce(Retained<?> item) {
    version++;
    for (int i = 0; i < views.size && item.index >= 0; i++) {
      views.get(i).offer(item);
    }
  }

  /** Brings bounds and table entries up to date. */
  void update() {
    for (int i = 0; i < changed.size; i++) {
      Retained<?> item = changed.get(i);
      item.isQueued = false;
      if (!item.isRemoved) {
        item.update();
        count(item, item.hasInk && item instanceof RetainedLine line ? line.pieces.segments : 0);
        announce(item);
      }
    }
    changed.clear();
    store.trim();
    for (int i = 0; i < views.size && version != updatedVersion; i++) {
      views.get(i).age();
    }
    updatedVersion = version;
  }

  /**
   * Lets go of the objects of a GL context that has gone. Each line is sent to the next one once it
   * is in view.
   */
  void forgetContext() {
    table.forgetContext();
    store.forgetContext();
    for (int i = 0; i < all.size; i++) {
      all.get(i).forgetContext();
    }
    version++;
  }

  void requireLive() {
    if (isDisposed) {
      throw new IllegalStateException("this renderer has been disposed");
    }
  }

  void dispose() {
    isDisposed = true;
    while (all.notEmpty()) {
      all.peek().remove();
    }
    changed.clear();
    views.clear();
    store.dispose();
    table.dispose();
    textures.dispose();
  }

  private void count(Retained<?> item, int count) {
    segments[item.countedLayer] -= item.counted;
    segments[item.layer] += count;
    item.countedLayer = item.layer;
    item.counted = count;
  }
}
