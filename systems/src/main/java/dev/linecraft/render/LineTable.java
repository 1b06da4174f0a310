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

  void writeColor(int slot, Color color) {
    lines.set(slot, 3, color.r, color.g, color.b, color.a);
  }

  void writePen(RetainedLine line) {
    StrokeStyle style = line.style();
    writeColor(line.slot, style.getColor(scratch));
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
        Shaders.code(style.join()) + 4 * Shaders.code(cap),
        line.decoration == null ? 0 : line.decoration.entry);
  }

  void dispose() {
    lines.dispose();
    extras.dispose();
  }
}
