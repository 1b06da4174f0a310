package dev.linecraft.internal.render.model;

import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import java.util.function.IntConsumer;

/**
 * A slot for each fill and each coat of a line: its matrix and style as the shaders read them, so
 * that changing one moves no vertex, and its bounds.
 */
public final class SlotTable {
  /** Three rows of the matrix, the colour, and the pen. */
  public static final int TEXELS = 5;

  public static final int COLOR = 3;
  public static final int PEN = 4;

  private static final Bounds NOWHERE = new Bounds();

  /** What the shaders read. */
  public final FloatTable styles = new FloatTable(TEXELS);

  /** Round each item's points, in its own coordinates and under its matrix. */
  final BoundsTable ownBounds = new BoundsTable();

  final BoundsTable worldBounds = new BoundsTable();

  private final Affine3 matrix = new Affine3();
  private IntConsumer onFree = slot -> {};

  /** Tells a listener of each slot that is freed from now on. */
  public void onFree(IntConsumer listener) {
    onFree = listener;
  }

  /** Takes a slot with no points and no transform. */
  int allocate() {
    int slot = styles.entries.allocate(1);
    ownBounds.set(slot, NOWHERE);
    move(slot, matrix.idt());
    return slot;
  }

  void free(int slot) {
    onFree.accept(slot);
    styles.entries.free(slot, 1);
  }

  /** A slot's matrix, valid until the next call. */
  Affine3 matrix(int slot) {
    System.arraycopy(styles.values, slot * TEXELS * 4, matrix.val, 0, matrix.val.length);
    return matrix;
  }

  boolean haveOneMatrix(int slot, int other) {
    float[] values = styles.values;
    boolean isSame = true;
    for (int i = 0; i < 12; i++) {
      isSame &= values[slot * TEXELS * 4 + i] == values[other * TEXELS * 4 + i];
    }
    return isSame;
  }

  /** Writes a slot's matrix, and moves its bounds. */
  void move(int slot, Affine3 newMatrix) {
    writeMatrix(slot, newMatrix);
    Bounds box = ownBounds.get(slot);
    worldBounds.set(slot, box.set(box, newMatrix));
  }

  void writeMatrix(int slot, Affine3 newMatrix) {
    int at = styles.edit(slot);
    float[] values = styles.values;
    float[] m = newMatrix.val;
    for (int i = 0; i < 12; i++) {
      values[at + i] = m[i];
    }
  }

  void writeBounds(int slot, Bounds own) {
    ownBounds.set(slot, own);
    worldBounds.set(slot, own.set(own, matrix(slot)));
  }
}
