package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.Sort;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.internal.render.model.ItemSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The items in and round one view, in drawing order. It hears of each change, so that while the
 * camera stands or pans a frame looks at no other item, however many the renderer keeps.
 */
final class Nearby implements ItemSet.Watcher {
  /** How far round the view it reaches, in logical pixels. */
  private static final float MARGIN = 128;

  /** After this many rounds of changes with no draw, its camera is taken to be out of use. */
  private static final int MOST_IDLE = 64;

  /** Those that showed at the last look, in drawing order. */
  final Array<Item> visible = new Array<>();

  private final Array<Item> items = new Array<>();

  /** Where among the items the others were. */
  private final IntArray hidden = new IntArray();

  private final Sort sorter = new Sort();
  private final View center = new View();

  /** The same items by their slots. A slot may have passed to another item since. */
  private @Nullable Item[] held = {};

  private int layers;
  private boolean isComplete;
  private boolean isSorted = true;
  private int idle;

  /** Takes in an item if it is near. One that has left is let go by {@link #look}. */
  @Override
  public void changed(Item item) {
    if (isComplete && !holds(item) && item.shows(center, layers, MARGIN)) {
      if (item.slot >= held.length) {
        held = Arrays.copyOf(held, item.slot + item.slot / 2 + 16);
      }
      held[item.slot] = item;
      isSorted &= items.isEmpty() || Item.compare(items.peek(), item) < 0;
      items.add(item);
    }
  }

  @Override
  public void reordered(Item item) {
    isSorted &= !holds(item);
  }

  @Override
  public void updated() {
    if (isComplete && ++idle > MOST_IDLE) {
      while (items.notEmpty()) {
        letGo(items.pop());
      }
      visible.clear();
      isComplete = false;
    }
  }

  /**
   * Finds the items to draw in some layers of a view, and returns whether they are sure to be the
   * same as last time. All the items are looked at only if the view is more than a short pan from
   * the last.
   *
   * @param hasOnlyPanned whether no item has changed. One that has just slid out of view is then
   *     kept, so that the plan can stand
   */
  boolean look(View view, int newLayers, Array<Item> all, boolean hasOnlyPanned) {
    boolean keeps = !moveTo(view, newLayers, all) && hasOnlyPanned;
    if (keeps && !anyHiddenShows(view)) {
      return true;
    }
    int kept = 0;
    int shown = 0;
    int passed = 0;
    int wereHidden = hidden.size;
    int[] earlier = hidden.items;
    hidden.clear();
    for (int next = 0; next < items.size; next++) {
      Item item = items.get(next);
      boolean wasHidden = passed < wereHidden && earlier[passed] == next;
      passed += wasHidden ? 1 : 0;
      boolean shows = (keeps && !wasHidden) || item.shows(view, layers, 0);
      if (!shows && !item.shows(center, layers, MARGIN)) {
        letGo(item);
        continue;
      }
      if (!shows) {
        hidden.add(kept);
      } else if (shown++ == visible.size) {
        visible.add(item);
      } else if (visible.get(shown - 1) != item) {
        visible.set(shown - 1, item);
      }
      if (kept++ != next) {
        items.set(kept - 1, item);
      }
    }
    items.truncate(kept);
    visible.truncate(shown);
    return false;
  }

  private boolean anyHiddenShows(View view) {
    for (int i = 0; i < hidden.size; i++) {
      if (items.get(hidden.get(i)).shows(view, layers, 0)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether it had to look at all the items. */
  private boolean moveTo(View view, int newLayers, Array<Item> all) {
    idle = 0;
    boolean isFar =
        !isComplete
            || layers != newLayers
            || !(view.isSameAs(center) || view.panFrom(center) < MARGIN - 1);
    if (isFar) {
      center.set(view);
      layers = newLayers;
      isComplete = true;
      for (int i = 0; i < all.size; i++) {
        changed(all.get(i));
      }
    }
    if (!isSorted) {
      sorter.sort(items, Item::compare);
      isSorted = true;
    }
    return isFar;
  }

  private boolean holds(Item item) {
    return item.slot < held.length && held[item.slot] == item;
  }

  private void letGo(Item item) {
    if (holds(item)) {
      held[item.slot] = null;
    }
  }
}
