package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.IntArray;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A float texture that shaders look entries up in: 256 entries to a row, a few texels to each. */
final class FloatTable {
  static final int COLUMNS = 256;

  private static final int ROWS_PER_UPLOAD = 16;

  float[] values = new float[0];

  private final int texels;
  private final RenderStats stats;
  private final IntArray freeEntries = new IntArray();
  private final BitSet dirtyRows = new BitSet();
  private int[] dirtyFrom = new int[0];
  private int[] dirtyTo = new int[0];
  private int top;
  private int texture;
  private int textureRows;
  private @Nullable FloatBuffer direct;

  FloatTable(int texels, RenderStats stats) {
    this.texels = texels;
    this.stats = stats;
  }

  int allocate() {
    return freeEntries.notEmpty() ? freeEntries.pop() : top++;
  }

  void free(int entry) {
    freeEntries.add(entry);
  }

  /** Marks an entry to be sent, and returns where in {@link #values} to write it. */
  int edit(int entry) {
    int row = entry / COLUMNS;
    int column = entry % COLUMNS;
    if (row >= dirtyFrom.length) {
      int rows = MathUtils.nextPowerOfTwo(row + 1);
      values = Arrays.copyOf(values, rows * COLUMNS * texels * 4);
      dirtyFrom = Arrays.copyOf(dirtyFrom, rows);
      dirtyTo = Arrays.copyOf(dirtyTo, rows);
    }
    if (dirtyTo[row] == 0) {
      dirtyRows.set(row);
      dirtyFrom[row] = column;
    }
    dirtyFrom[row] = Math.min(dirtyFrom[row], column);
    dirtyTo[row] = Math.max(dirtyTo[row], column + 1);
    return entry * texels * 4;
  }

  /** Writes one texel, and returns where the next starts. */
  int put(int at, float x, float y, float z, float w) {
    values[at] = x;
    values[at + 1] = y;
    values[at + 2] = z;
    values[at + 3] = w;
    return at + 4;
  }

  int put(int at, Color color) {
    return put(at, color.r, color.g, color.b, color.a);
  }

  /** Writes one texel of an entry, which is sent only if that changes it. */
  void set(int entry, int texel, float x, float y, float z, float w) {
    int at = (entry * texels + texel) * 4;
    if (at >= values.length
        || values[at] != x
        || values[at + 1] != y
        || values[at + 2] != z
        || values[at + 3] != w) {
      put(edit(entry) + 4 * texel, x, y, z, w);
    }
  }

  /** Binds the texture to a unit, and sends what changed. */
  void bind(GlInfo gl, int unit) {
    Gdx.gl20.glActiveTexture(GL20.GL_TEXTURE0 + unit);
    if (texture == 0) {
      texture = GlInfo.newTexture();
    }
    Gdx.gl20.glBindTexture(GL20.GL_TEXTURE_2D, texture);
    requireRoom(gl.maxTextureSize * COLUMNS);
    int rows = Math.min(dirtyFrom.length, gl.maxTextureSize);
    if (textureRows < rows) {
      grow(gl, rows);
    }
    dirtyRows.clear(rows, dirtyFrom.length);
    for (int row = dirtyRows.nextSetBit(0); row >= 0; row = dirtyRows.nextSetBit(row)) {
      int end = Math.min(dirtyRows.nextClearBit(row), row + ROWS_PER_UPLOAD);
      boolean single = end == row + 1;
      send(row, end - row, single ? dirtyFrom[row] : 0, single ? dirtyTo[row] : COLUMNS);
      Arrays.fill(dirtyTo, row, end, 0);
      row = end;
    }
    dirtyRows.clear();
  }

  float texelWidth() {
    return 1f / (COLUMNS * texels);
  }

  float texelHeight() {
    return 1f / Math.max(1, textureRows);
  }

  void dispose() {
    if (texture != 0) {
      Gdx.gl20.glDeleteTexture(texture);
    }
    forgetContext();
  }

  /** Lets go of the texture without deleting it. The next one is filled from {@link #values}. */
  void forgetContext() {
    texture = 0;
    textureRows = 0;
  }

  /** Throws unless every entry in use is among the first so many. */
  private void requireRoom(int entries) {
    if (top <= entries) {
      return;
    }
    freeEntries.sort();
    while (freeEntries.notEmpty() && freeEntries.peek() == top - 1) {
      top = freeEntries.pop();
    }
    if (top > entries) {
      throw new IllegalStateException(
          "too many lines: this GL driver has room for "
              + entries
              + " in one renderer; remove the newest, and give them a renderer of their own");
    }
  }

  private void grow(GlInfo gl, int rows) {
    textureRows = rows;
    Gdx.gl20.glTexImage2D(
        GL20.GL_TEXTURE_2D,
        0,
        gl.floatFormat,
        COLUMNS * texels,
        textureRows,
        0,
        GL20.GL_RGBA,
        GL20.GL_FLOAT,
        null);
    dirtyRows.set(0, textureRows);
    Arrays.fill(dirtyFrom, 0);
    Arrays.fill(dirtyTo, COLUMNS);
  }

  private void send(int row, int rows, int from, int to) {
    if (direct == null) {
      direct = BufferUtils.newFloatBuffer(ROWS_PER_UPLOAD * COLUMNS * texels * 4);
    }
    int count = rows * (to - from) * texels * 4;
    ((Buffer) direct).clear();
    ((Buffer) direct.put(values, (row * COLUMNS + from) * texels * 4, count)).flip();
    Gdx.gl20.glTexSubImage2D(
        GL20.GL_TEXTURE_2D,
        0,
        from * texels,
        row,
        (to - from) * texels,
        rows,
        GL20.GL_RGBA,
        GL20.GL_FLOAT,
        direct);
    stats.bytesUploaded += (long) count * Float.BYTES;
  }
}
