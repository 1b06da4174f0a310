package dev.linecraft.internal.render.model;

import com.badlogic.gdx.utils.Array;
import dev.linecraft.placement.Layers;

/**
 * A renderer's lines and fills, with a queue of those that changed. Adding or removing one takes
 * constant time.
 */
public final class ItemSet {
  /** In no fixed order. */
  public final Array<Item> all = new Array<>(false, 16);

  public final SlotTable slots = new SlotTable();

  /** Differs after any change that can alter the picture. */
  public int version;

  public boolean isDisposed;

  final Masks masks = new Masks(this);

  private final Array<Item> changed = new Array<>();
  private final Array<Watcher> watchers = new Array<>();

  /** The segments that have ink, by layer. */
  private final long[] segments = new long[Layers.COUNT];

  private long lastSequence;
  private int updatedVersion;

  /** Hears of every change to the items. */
  public interface Watcher {
    /** An item is new or has changed, and is up to date. */
    void changed(Item item);

    /** An item's place in the drawing order has changed. */
    void reordered(Item item);

    /** An update has ended that found some changes. */
    void updated();
  }

  /** Keeps a new item, after all the others. */
  public <I extends Item> I add(I item) {
    item.serial = ++lastSequence;
    item.index = all.size;
    all.add(item);
    item.reorder(item.layer, item.order, item.serial);
    return item;
  }

  /** Takes an item out, and frees what it held. Removing twice is harmless. */
  public void remove(Item item) {
    if (!item.isRemoved) {
      item.release();
      all.peek().index = item.index;
      all.removeIndex(item.index);
      item.index = -1;
      count(item, 0);
      version++;
    }
  }

  /** Tells a watcher of every change from now on. */
  public void watch(Watcher watcher) {
    watchers.add(watcher);
  }

  /** The segments with ink in some layers, in view or not. */
  public long segmentsIn(int layers) {
    long sum = 0;
    for (int layer = 0; layer < segments.length; layer++) {
      sum += Layers.contains(layers, layer) ? segments[layer] : 0;
    }
    return sum;
  }

  /** Brings up to date the items that have changed. */
  public void update() {
    for (int i = 0; i < changed.size; i++) {
      Item item = changed.get(i);
      item.isQueued = false;
      if (!item.isRemoved) {
        item.update();
        count(item, item.hasInk && item instanceof LineItem line ? line.sections.segments : 0);
        announce(item);
      }
    }
    changed.clear();
    for (int i = 0; i < watchers.size && version != updatedVersion; i++) {
      watchers.get(i).updated();
    }
    updatedVersion = version;
  }

  /** Throws if it has been disposed of. */
  public void requireLive() {
    if (isDisposed) {
      throw new IllegalStateException("this renderer has been disposed");
    }
  }

  /** Removes every item, for good. */
  public void dispose() {
    isDisposed = true;
    while (all.notEmpty()) {
      remove(all.peek());
    }
    changed.clear();
    watchers.clear();
  }

  void enqueue(Item item) {
    if (!item.isQueued) {
      item.isQueued = true;
      changed.add(item);
    }
  }

  void reordered(Item item) {
    lastSequence = Math.max(lastSequence, item.sequence);
    for (int i = 0; i < watchers.size; i++) {
      watchers.get(i).reordered(item);
    }
  }

  /** Tells the watchers of one that has changed and is up to date. */
  void announce(Item item) {
    version++;
    for (int i = 0; i < watchers.size && item.index >= 0; i++) {
      watchers.get(i).changed(item);
    }
  }

  private void count(Item item, int count) {
    segments[item.countedLayer] -= item.counted;
    segments[item.layer] += count;
    item.countedLayer = item.layer;
    item.counted = count;
  }
}
