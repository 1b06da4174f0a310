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

  private final Color color = new Color();

  LineTable(RenderStats stats) {
    lines = new FloatTable(TEXELS, stats);
  }

  void writeMatrix(int slot, Affine3 matrix) {
    int at = lines.edit(slot);
    System.arraycopy(matrix.val, 0, lines.values, at, matrix.val.length);
  }

  void writeStyle(RetainedLine line) {
    StrokeStyle style = line.style();
    style.getColor(color);
    Cap cap = line.path == null && style.cap() == Cap.BUTT ? Cap.SQUARE : style.cap();
    float halfWidth = style.width() / (style.unit() == WidthUnit.WORLD ? -2 : 2);
    int at = lines.edit(line.slot) + 12;
    at = lines.put(at, color.r, color.g, color.b, color.a);
    lines.put(
        at, halfWidth, style.miterLimit(), Shaders.code(style.join()) + 4 * Shaders.code(cap), 0);
  }
}
