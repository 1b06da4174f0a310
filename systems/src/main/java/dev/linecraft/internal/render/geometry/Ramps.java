package dev.linecraft.internal.render.geometry;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.internal.render.model.Allocator;
import dev.linecraft.internal.render.model.FloatTable;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.WidthCurve;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gradients, width curves and dash patterns as rows of the data table, so that lines with different
 * ones share a draw call. Equal ones share a row.
 */
final class Ramps {
  /** A stop that no fraction reaches, which ends the shaders' search. */
  private static final float BEYOND = 2;

  private final FloatTable data;
  private final Map<Object, Row> rows = new HashMap<>();
  private final Color color = new Color();

  /** One ramp's entries, and how many coats use them. */
  static final class Row {
    final int address;
    private final Object ramp;
    private final int entries;
    private int users;

    private Row(Object ramp, int address, int entries) {
      this.ramp = ramp;
      this.address = address;
      this.entries = entries;
    }
  }

  Ramps(FloatTable data) {
    this.data = data;
  }

  /** The address of a row, or 0 for none. */
  static int addressOf(@Nullable Row row) {
    return row == null ? 0 : row.address;
  }

  /** Lets go of one row, and takes hold of that of a gradient, a curve or a pattern. */
  @Nullable Row swap(@Nullable Row old, @Nullable Object ramp) {
    if (old != null && old.ramp.equals(ramp)) {
      return old;
    }
    if (old != null && --old.users == 0) {
      rows.remove(old.ramp);
      data.entries.free(old.address, old.entries);
    }
    Row row = ramp == null ? null : rows.get(ramp);
    if (ramp != null) {
      row = row == null ? write(ramp) : row;
      row.users++;
    }
    return row;
  }

  private Row write(Object ramp) {
    if (ramp instanceof ColorGradient gradient) {
      return write(gradient);
    }
    return ramp instanceof WidthCurve curve ? write(curve) : write((Dashes) ramp);
  }

  /** Each stop is a texel with its fraction, and then its colour. The last is repeated. */
  private Row write(ColorGradient gradient) {
    int count = gradient.stopCount();
    Row row = add(gradient, 2 * count + 2);
    for (int i = 0; i <= count; i++) {
      gradient.getColor(Math.min(i, count - 1), color);
      data.set(row.address, 2 * i, i < count ? gradient.fraction(i) : BEYOND, 0, 0, 0);
      data.set(row.address, 2 * i + 1, color.r, color.g, color.b, color.a);
    }
    return row;
  }

  /** Each texel is a span between stops: the fraction and the factor at its start and its end. */
  private Row write(WidthCurve curve) {
    int count = curve.stopCount();
    Row row = add(curve, count + 1);
    for (int i = 0; i <= count; i++) {
      data.set(
          row.address,
          i,
          i == 0 ? -1 : curve.fraction(i - 1),
          curve.value(Math.max(0, i - 1)),
          i < count ? curve.fraction(i) : BEYOND,
          curve.value(Math.min(i, count - 1)));
    }
    return row;
  }

  /**
   * First the period, the number of dashes, their total length and a length too short to count.
   * Then each texel is a gap, as the ends of the dashes before and after it.
   */
  private Row write(Dashes dashes) {
    int count = dashes.count();
    float period = dashes.period();
    Row row = add(dashes, count + 2);
    float inked = 0;
    for (int gap = 0; gap <= count; gap++) {
      int before = (gap + count - 1) % count;
      float back = gap == 0 ? period : 0;
      float on = gap == count ? period : 0;
      data.set(
          row.address,
          1 + gap,
          dashes.start(before) - back,
          dashes.end(before) - back,
          dashes.start(gap % count) + on,
          dashes.end(gap % count) + on);
      inked += gap < count ? dashes.end(gap) - dashes.start(gap) : 0;
    }
    data.set(row.address, 0, period, count, inked, period * 1e-4f);
    return row;
  }

  private Row add(Object ramp, int texels) {
    int entries = Allocator.blockSize((texels + data.texels - 1) / data.texels);
    Row row = new Row(ramp, data.entries.allocate(entries), entries);
    rows.put(ramp, row);
    return row;
  }
}
