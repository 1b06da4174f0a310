package dev.linecraft.render;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.style.Cap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;

/** Each line's matrix and style as the shaders read them, so that changing one moves no vertex. */
final class LineTable {
  /** Three rows of the matrix, the colour, and the pen. */
  static final int TEXELS = 5;

  final FloatTable lines;

  /** An entry for each {@link Decoration}. */
  final FloatTable extras;

  final Color scratch = new Color();

  LineTable(RenderStats stats) {
    lines = new FloatTable(TEXELS, stats);
    extras = new FloatTable(Decoration.TEXELS, stats);
  }

  void writeMatrix(int slot, Affine3 matrix) {
    int at = lines.edit(slot);
    System.arraycopy(matrix.val, 0, lines.values, at, matrix.val.length);
  }

  void writePaint(RetainedFill fill) {
    writeColor(fill, fill.color);
    lines.set(fill.slot, 4, 0, 0, dimness(fill), 0);
  }

  void writePen(RetainedLine line) {
    StrokeStyle style = line.style();
    // Segments' own colours are multiplied by this one.
    writeColor(line, style.hasSegmentColors() ? Color.WHITE : style.getColor(scratch));
    Cap cap = line.path == null && style.cap() == Cap.BUTT ? Cap.SQUARE : style.cap();
    // The sign gives the unit, so it must survive a width of 0.
    float halfWidth =
        style.unit() == WidthUnit.WORLD
            ? -Math.max(style.width() / 2, Float.MIN_NORMAL)
            : style.width() / 2;
    lines.set(
        line.slot,
        4,
        halfWidth,
        style.miterLimit(),
        Shaders.code(style.join()) + 4 * Shaders.code(cap) + dimness(line),
        line.decoration == null ? 0 : line.decoration.entry);
  }

  void dispose() {
    lines.dispose();
    extras.dispose();
  }

  private void writeColor(Retained<?> item, Color color) {
    lines.set(item.slot, 3, color.r, color.g, color.b, color.a * item.opacity);
  }

  /**
   * The fraction that the pen's code carries: up to a half for one brightness, and more for smooth
   * fog.
   */
  private static float dimness(Retained<?> item) {
    return item.hasSmoothFog ? 0.75f : (1 - item.brightness) / 2;
  }
}
