package dev.linecraft.style;

import com.badlogic.gdx.graphics.Color;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The colours or widths that segments have of their own. */
final class SegmentValues {
  private final int parts;

  /** NaN for a segment that has none. */
  private float[] values = {};

  private int count;

  /** Whether they were given as one list, whose length must suit the line. */
  private boolean isList;

  /** No width that is held is greater. */
  private float greatest;

  @SuppressWarnings("unused") // artemis-odb's serializer calls it.
  private SegmentValues() {
    this(1);
  }

  SegmentValues(int parts) {
    this.parts = parts;
  }

  /** Makes room for a list, in the old values' place if there are any. */
  static SegmentValues listOf(@Nullable SegmentValues old, int parts, int count) {
    SegmentValues list = old == null ? new SegmentValues(parts) : old;
    list.count = 0;
    list.greatest = 0;
    list.isList = true;
    list.growTo(count);
    return list;
  }

  /** Checks a list's length against a number of segments, which is negative if it is not known. */
  static void requireCount(String what, int count, int segments) {
    if (segments >= 0 && count != segments) {
      throw new IllegalArgumentException(
          "the number of "
              + what
              + " is "
              + count
              + "; it must be "
              + segments
              + ", one for each segment or dot");
    }
  }

  void requireFit(String what, int segments) {
    if (isList || count > segments) {
      requireCount(what, count, segments);
    }
  }

  SegmentValues copy() {
    SegmentValues copy = new SegmentValues(parts);
    copy.values = Arrays.copyOf(values, parts * count);
    copy.count = count;
    copy.isList = isList;
    copy.greatest = greatest;
    return copy;
  }

  boolean has(int segment) {
    return segment < count && !Float.isNaN(values[parts * segment]);
  }

  float width(int segment) {
    return values[segment];
  }

  float greatest() {
    return greatest;
  }

  Color color(int segment, Color out) {
    return out.set(
        values[4 * segment],
        values[4 * segment + 1],
        values[4 * segment + 2],
        values[4 * segment + 3]);
  }

  void set(int segment, float width) {
    growTo(segment + 1);
    values[segment] = width;
    greatest = Math.max(greatest, width);
  }

  void set(int segment, Color color) {
    growTo(segment + 1);
    values[4 * segment] = color.r;
    values[4 * segment + 1] = color.g;
    values[4 * segment + 2] = color.b;
    values[4 * segment + 3] = color.a;
  }

  private void growTo(int newCount) {
    if (parts * newCount > values.length) {
      values = Arrays.copyOf(values, parts * Math.max(newCount, count + count / 2));
    }
    if (newCount > count) {
      Arrays.fill(values, parts * count, parts * newCount, Float.NaN);
      count = newCount;
    }
  }
}
