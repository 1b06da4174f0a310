package dev.linecraft.gif;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntIntMap;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * At most 255 colours that stand for those of a frame, and one index that is transparent. Few
 * colours are kept exactly. More are split into groups, the one with the greatest error first,
 * along the channel in which it varies most.
 */
final class Palette {
  /** The pixel that is not drawn. Every other is opaque ARGB. */
  static final int CLEAR = 0;

  private static final int MOST_COLORS = 255;
  private final IntIntMap counts = new IntIntMap();
  private final IntIntMap indices = new IntIntMap();
  private final IntArray entries = IntArray.with(CLEAR);

  Palette(int[] pixels) {
    for (int pixel : pixels) {
      if (pixel != CLEAR) {
        counts.getAndIncrement(pixel, 0, 1);
      }
    }
    if (counts.isEmpty()) {
      return;
    }
    PriorityQueue<Group> groups =
        new PriorityQueue<>(Comparator.comparingDouble(group -> -group.error));
    groups.add(new Group(counts.keys().toArray()));
    while (groups.size() < MOST_COLORS && groups.element().colors.size > 1) {
      groups.addAll(groups.remove().halves());
    }
    for (Group group : groups) {
      for (int i = 0; i < group.colors.size; i++) {
        indices.put(group.colors.get(i), entries.size);
      }
      entries.add(group.representative());
    }
  }

  byte indexOf(int pixel) {
    return pixel == CLEAR ? 0 : (byte) indices.get(pixel, 0);
  }

  /** The table, padded to a power of two as the format asks. */
  IndexColorModel model() {
    int size = Math.max(4, MathUtils.nextPowerOfTwo(entries.size));
    return new IndexColorModel(
        8, size, Arrays.copyOf(entries.toArray(), size), 0, false, 0, DataBuffer.TYPE_BYTE);
  }

  private static int channel(int color, int channel) {
    return (color >> (8 * channel)) & 0xff;
  }

  /** Colours that share an entry. */
  private final class Group {
    final IntArray colors;
    final double error;
    private final double[] mean = new double[3];
    private int widest;

    Group(IntArray colors) {
      this.colors = colors;
      double most = -1;
      for (int channel = 0; channel < 3; channel++) {
        double spread = measure(channel);
        if (spread > most) {
          most = spread;
          widest = channel;
        }
      }
      error = colors.size == 1 ? -1 : most;
    }

    List<Group> halves() {
      IntArray low = new IntArray();
      IntArray high = new IntArray();
      for (int i = 0; i < colors.size; i++) {
        int color = colors.get(i);
        (channel(color, widest) <= mean[widest] ? low : high).add(color);
      }
      return List.of(new Group(low), new Group(high));
    }

    /** A colour that has most of the group's pixels stays exact, so flat areas show no patches. */
    int representative() {
      long pixels = 0;
      int commonest = colors.first();
      for (int i = 0; i < colors.size; i++) {
        int count = counts.get(colors.get(i), 0);
        pixels += count;
        commonest = count > counts.get(commonest, 0) ? colors.get(i) : commonest;
      }
      if (2L * counts.get(commonest, 0) > pixels) {
        return commonest;
      }
      return 0xff000000
          | (int) Math.round(mean[2]) << 16
          | (int) Math.round(mean[1]) << 8
          | (int) Math.round(mean[0]);
    }

    /**
     * Finds a channel's mean, and returns its squared error. The root of the count is the weight,
     * so that a thin line is not lost beside a large area.
     */
    private double measure(int channel) {
      double weights = 0;
      double sum = 0;
      double squares = 0;
      for (int i = 0; i < colors.size; i++) {
        double weight = Math.sqrt(counts.get(colors.get(i), 0));
        int value = channel(colors.get(i), channel);
        weights += weight;
        sum += weight * value;
        squares += weight * value * value;
      }
      mean[channel] = sum / weights;
      return squares - sum * mean[channel];
    }
  }
}
