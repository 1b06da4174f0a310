package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** Points the shaders' attributes at a page. Each vertex reads its neighbours at fixed offsets. */
final class VertexLayout {
  /** From one record to the next, in either half of a page. */
  private static final int RECORD_STRIDE = 2 * Page.VERTEX_BYTES;

  private static final int ID = Program.ATTRIBUTES.indexOf("a_id");
  private static final int TAG = Program.ATTRIBUTES.indexOf("a_tag");
  private static final int FIRST_POINT = Program.ATTRIBUTES.indexOf("a_before");

  private final IntBuffer vertexArray = BufferUtils.newIntBuffer(1);
  private final GlInfo info;

  /** For each vertex, four times its record plus its corner: GLSL ES 1.00 has no gl_VertexID. */
  private int ids;

  private @Nullable Page bound;

  VertexLayout(GlInfo info) {
    this.info = info;
  }

  void begin() {
    GL20 gl = Gdx.gl20;
    if (ids == 0) {
      create();
    }
    if (info.isGl3) {
      Gdx.gl30.glBindVertexArray(vertexArray.get(0));
    }
    for (int i = 0; i < Program.ATTRIBUTES.size(); i++) {
      gl.glEnableVertexAttribArray(i);
    }
    gl.glBindBuffer(GL20.GL_ARRAY_BUFFER, ids);
    gl.glVertexAttribPointer(ID, 1, GL20.GL_FLOAT, false, 0, 0);
  }

  void bind(Page page) {
    if (page != bound) {
      GL20 gl = Gdx.gl20;
      gl.glBindBuffer(GL20.GL_ARRAY_BUFFER, page.buffer());
      gl.glVertexAttribPointer(
          TAG, 4, GL20.GL_UNSIGNED_BYTE, false, Page.VERTEX_BYTES, RECORD_STRIDE + 3 * Float.BYTES);
      for (int i = 0; i < 4; i++) {
        gl.glVertexAttribPointer(
            FIRST_POINT + i, 3, GL20.GL_FLOAT, false, Page.VERTEX_BYTES, i * RECORD_STRIDE);
      }
      bound = page;
    }
  }

  void end() {
    for (int i = 0; i < Program.ATTRIBUTES.size(); i++) {
      Gdx.gl20.glDisableVertexAttribArray(i);
    }
    bound = null;
  }

  void dispose() {
    if (ids != 0) {
      Gdx.gl20.glDeleteBuffer(ids);
      if (info.isGl3) {
        Gdx.gl30.glDeleteVertexArrays(1, vertexArray);
      }
      ids = 0;
    }
  }

  private void create() {
    int count = 4 * Page.RECORDS;
    FloatBuffer numbers = BufferUtils.newFloatBuffer(count);
    for (int i = 0; i < count; i++) {
      int half = i / Page.HALF;
      numbers.put(i, 2 * (i % Page.HALF) + half);
    }
    ids = Gdx.gl20.glGenBuffer();
    Gdx.gl20.glBindBuffer(GL20.GL_ARRAY_BUFFER, ids);
    Gdx.gl20.glBufferData(GL20.GL_ARRAY_BUFFER, count * Float.BYTES, numbers, GL20.GL_STATIC_DRAW);
    if (info.isGl3) {
      Gdx.gl30.glGenVertexArrays(1, vertexArray);
    }
  }
}
