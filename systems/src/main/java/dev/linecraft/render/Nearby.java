package dev.linecraft.render;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Sort;
import dev.linecraft.geometry.View;
import java.util.function.Consumer;

/**
 * The lines in and round one view, in drawing order. It hears of each change, so that while the
 * camera stands or pans a frame looks at no other line, however many the renderer keeps.
 */
final class Nearby {
  /** How far round the view it reaches, in logical pixels. */
  private static final float MARGIN = 128;

  /** After this many rounds of changes with no draw, its camera is taken to be out of use. */
  private static final int MOST_IDLE = 64;

  private final Array<Retained<?>> items = new Array<>();
  private final Sort sorter = new Sort();
  private final View center = new View();

  /** Its bit in {@link Retained#nearTo}. */
  private final int bit;

  private int layers;
  private boolean isComplete;
  private boolean isSorted = true;
  private int idle;

  Nearby(int number) {
    bit = 1 << number;
  }

  /**
   * Takes in a new or changed line, if it is near. One that has left is let go by {@link #visit}.
   */
  void offer(Retained<?> item) {
    if ((item.nearTo & bit) == 0 && isComplete && item.shows(center, layers, MARGIN)) {
      item.nearTo |= bit;
      isSorted &= items.isEmpty() || compare(items.peek(), item) < 0;
      items.add(item);
    }
  }

  void reordered(Retained<?> item) {
    isSorted &= (item.nearTo & bit) == 0;
  }

  /** Notes a round of changes. */
  void age() {
    if (isComplete && ++idle > MOST_IDLE) {
      clear();
    }
  }

  void clear() {
    for (int i = 0; i < items.size; i++) {
      items.get(i).nearTo &= ~bit;
    }
    items.clear();
    isComplete = false;
  }

  /** Moves to a view. All the lines are looked at only if it is more than a short pan away. */
  void moveTo(View view, int newLayers, Array<Retained<?>> all) {
    idle = 0;
    if (!isComplete
        || layers != newLayers
        || !(view.isSameAs(center) || view.panFrom(center) < MARGIN - 1)) {
      center.set(view);
      layers = newLayers;
      isComplete = true;
      for (int i = 0; i < all.size; i++) {
        offer(all.get(i));
      }
    }
    if (!isSorted) {
      sorter.sort(items, Nearby::compare);
      isSorted = true;
    }
  }

  /** Names those that show in the view last moved to, in drawing order. */
  void visit(View view, Consumer<Retained<?>> action) {
    int kept = 0;
    int next = 0;
    try {
      while (next < items.size) {
        Retained<?> item = items.get(next++);
        boolean shows = item.shows(view, layers, 0);
        if (!shows && !item.shows(center, layers, MARGIN)) {
          item.nearTo &= ~bit;
        } else if (++kept != next) {
          items.set(kept - 1, item);
        }
        if (shows) {
          action.accept(item);
        }
      }
    } finally {
      for (; next < items.size; next++) {
        items.set(kept++, items.get(next));
      }
      items.truncate(kept);
    }
  }

  private static int compare(Retained<?> a, Retained<?> b) {
    if (a.layer != b.layer) {
      return Integer.compare(a.layer, b.layer);
    }
    if (a.isTopmost != b.isTopmost) {
      return Boolean.compare(a.isTopmost, b.isTopmost);
    }
    if (a.order != b.order) {
      return Integer.compare(a.order, b.order);
    }
    return a.sequence == b.sequence
        ? Long.compare(a.serial, b.serial)
        : Long.compare(a.sequence, b.sequence);
  }
}
