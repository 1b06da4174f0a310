package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.render.geometry.Place;
import dev.linecraft.internal.render.model.Allocator;
import java.util.Arrays;

/**
 * Finds room for boxes in the coverage atlas, on shelves of a few heights. A plain coverage takes
 * one of the four channels, so four lie on each other.
 */
public final class AtlasPacker {
  /** The side that the atlas may grow to, where the driver allows. It then takes 64 MB. */
  public static final int SIDE = 4096;

  private static final int CHANNELS = 4;

  /** Each shelf's bottom and height, and how far each channel of it is taken. */
  private static final int SHELF_INTS = 2 + CHANNELS;

  /** The most that has been taken since {@link #begin}. */
  int width;

  int height;

  private final IntArray shelves = new IntArray();
  private int mostWidth;
  private int mostHeight;
  private int top;

  /**
   * Starts a plan. There is always room for a shape and its mask that both fill the view, if the
   * driver allows.
   */
  void begin(Place visible, int largest) {
    mostWidth = Math.min(largest, Math.max(SIDE, visible.right - visible.left));
    mostHeight = Math.min(largest, Math.max(SIDE, 2 * shelfHeight(visible.top - visible.bottom)));
    width = 0;
    height = 0;
    clear();
  }

  /** Makes all of it free again. */
  void clear() {
    shelves.clear();
    top = 0;
  }

  /**
   * Moves a box to a free place, and returns whether there was one.
   *
   * @param channel {@link Place#COLOR}, {@link Place#NAMED}, or 0 for any one channel
   */
  boolean place(Place box, int channel) {
    int high = box.top - box.bottom;
    int wanted = shelfHeight(high);
    if (placeOnAny(box, channel, wanted + wanted / 4)) {
      return true;
    }
    if (top + high > mostHeight) {
      return placeOnAny(box, channel, mostHeight);
    }
    shelves.add(top, Math.min(wanted, mostHeight - top));
    shelves.add(0, 0, 0, 0);
    top += shelves.get(shelves.size - SHELF_INTS + 1);
    height = Math.max(height, top);
    return placeOnAny(box, channel, mostHeight);
  }

  private static int shelfHeight(int high) {
    return Allocator.blockSize(Math.max(16, high));
  }

  private boolean placeOnAny(Place box, int channel, int tallest) {
    int[] values = shelves.items;
    for (int at = shelves.size - SHELF_INTS; at >= 0; at -= SHELF_INTS) {
      if (values[at + 1] < box.top - box.bottom || values[at + 1] > tallest) {
        continue;
      }
      // One channel goes where least is taken, and all four go after the most.
      int chosen = at + 2;
      for (int i = chosen + 1; i < at + SHELF_INTS; i++) {
        chosen = (values[i] < values[chosen]) == (channel == 0) ? i : chosen;
      }
      int end = values[chosen] + box.right - box.left;
      if (end <= mostWidth) {
        box.moveTo(values[chosen], values[at], channel == 0 ? chosen - at - 2 : channel);
        Arrays.fill(
            values,
            channel == 0 ? chosen : at + 2,
            channel == 0 ? chosen + 1 : at + SHELF_INTS,
            end);
        width = Math.max(width, end);
        return true;
      }
    }
    return false;
  }
}
