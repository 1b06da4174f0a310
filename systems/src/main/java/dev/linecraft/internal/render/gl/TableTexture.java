package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.BufferUtils;
import dev.linecraft.internal.render.model.Counts;
import dev.linecraft.internal.render.model.FloatTable;
import java.nio.Buffer;
import java.nio.FloatBuffer;

/** A {@link FloatTable} as a float texture. */
final class TableTexture implements FloatTable.Reader {
  /** The entries in a row, and the inverse of the texture's width and height. */
  int columns;

  float texelWidth;
  float texelHeight;

  private final FloatTable table;
  private final int unit;
  private final String contents;
  private final Counts counts;
  private final FloatBuffer direct;
  private int texture;
  private int rows;

  /**
   * Makes the texture of a table.
   *
   * @param mostColumns a power of two of runs
   * @param contents what the entries are, for an error
   */
  TableTexture(
      FloatTable table,
      String sampler,
      int mostColumns,
      String contents,
      GlInfo info,
      Counts counts) {
    this.table = table;
    this.contents = contents;
    this.counts = counts;
    unit = Program.SAMPLERS.indexOf(sampler);
    columns = Math.min(mostColumns, Integer.highestOneBit(info.maxTextureSize / table.texels));
    direct = BufferUtils.newFloatBuffer(FloatTable.RUN * table.texels * 4);
  }

  /** Binds the texture, and sends what has changed. */
  void bind(GlInfo info, GlState state) {
    requireRoom((long) info.maxTextureSize * columns);
    if (texture == 0) {
      texture = GlInfo.newTexture(state, unit);
    }
    state.bindTexture(unit, texture);
    int entries = table.values.length / (4 * table.texels);
    int needed = MathUtils.clamp(entries / columns, 1, info.maxTextureSize);
    if (rows < needed) {
      state.prepareUpload(false);
      grow(info, needed);
    }
    if (table.hasChanges()) {
      state.prepareUpload(false);
      table.drain(this);
    }
  }

  @Override
  public void read(int from, int to) {
    if (from / columns < rows) {
      int count = (to - from) * table.texels * 4;
      // Through Buffer, since Android 8 lacks the overrides that return the subclass.
      ((Buffer) direct).clear();
      ((Buffer) direct.put(table.values, from * table.texels * 4, count)).flip();
      Gdx.gl20.glTexSubImage2D(
          GL20.GL_TEXTURE_2D,
          0,
          from % columns * table.texels,
          from / columns,
          (to - from) * table.texels,
          1,
          GL20.GL_RGBA,
          GL20.GL_FLOAT,
          direct);
      counts.uploaded((long) count * Float.BYTES);
    }
  }

  void dispose() {
    if (texture != 0) {
      Gdx.gl20.glDeleteTexture(texture);
    }
  }

  /** Throws unless every entry in use is among the first so many. */
  private void requireRoom(long entries) {
    if (table.entries.top() > entries) {
      table.entries.trim();
    }
    if (table.entries.top() > entries) {
      throw new IllegalStateException(
          "too many "
              + contents
              + ": this GL driver has room for "
              + entries
              + " in one renderer; remove the newest, and give them a renderer of their own");
    }
  }

  private void grow(GlInfo info, int newRows) {
    rows = newRows;
    texelWidth = 1f / (columns * table.texels);
    texelHeight = 1f / rows;
    Gdx.gl20.glTexImage2D(
        GL20.GL_TEXTURE_2D,
        0,
        info.floatFormat,
        columns * table.texels,
        rows,
        0,
        GL20.GL_RGBA,
        GL20.GL_FLOAT,
        null);
    table.changeAll();
  }
}
