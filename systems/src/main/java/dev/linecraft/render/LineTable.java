package dev.linecraft.render;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.style.Cap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;

/** Each line's matrix and style as the shaders read them, so that changing one moves no vertex. */
final class LineTable {
  /** Three rows of the matrix, the colour, and the pen. */
  static final int TEXELS = 5;

  private static final Bounds NOWHERE = new Bounds();

  final FloatTable lines;

  /** An entry for each {@link Decoration}. */
  final FloatTable extras;

  /**
   * Round each line's points, in its own coordinates and under its matrix. Shaders do not read
   * these.
   */
  final BoundsTable ownBounds = new BoundsTable();

  final BoundsTable worldBounds = new BoundsTable();

  final Color scratch = new Color();
  private final Affine3 matrix = new Affine3();

  LineTable(RenderStats stats) {
    lines = new FloatTable(TEXELS, stats);
    extras = new FloatTable(Decoration.TEXELS, stats);
  }

  /** Takes a slot for a line with no points and no transform. */
  int allocate() {
    int slot = lines.allocate();
    ownBounds.set(slot, NOWHERE);
    writeMatrix(slot, matrix.idt());
    return slot;
  }

  /** A slot's matrix, valid until the next call. */
  Affine3 matrix(int slot) {
    System.arraycopy(lines.values, slot * TEXELS * 4, matrix.val, 0, matrix.val.length);
    return matrix;
  }

  void writeMatrix(int slot, Affine3 newMatrix) {
    int at = lines.edit(slot);
    float[] values = lines.values;
    float[] m = newMatrix.val;
    for (int i = 0; i < 12; i++) {
      values[at + i] = m[i];
    }
    Bounds box = ownBounds.get(slot);
    worldBounds.set(slot, box.set(box, newMatrix));
  }

  void writeBounds(int slot, Bounds own) {
    ownBounds.set(slot, own);
    worldBounds.set(slot, own.set(own, matrix(slot)));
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

  void forgetContext() {
    lines.forgetContext();
    extras.forgetContext();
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
