package dev.linecraft.support;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads the GL state that a draw must leave alone. */
public final class GlSnapshot {
  private static final int[] STATE = {
    GL20.GL_BLEND,
    GL20.GL_DEPTH_TEST,
    GL20.GL_CULL_FACE,
    GL20.GL_SCISSOR_TEST,
    GL20.GL_STENCIL_TEST,
    GL20.GL_DITHER,
    GL20.GL_UNPACK_ALIGNMENT,
    GL20.GL_SAMPLE_ALPHA_TO_COVERAGE,
    GL20.GL_POLYGON_OFFSET_FILL,
    GL20.GL_POLYGON_OFFSET_FACTOR,
    GL20.GL_POLYGON_OFFSET_UNITS,
    GL20.GL_BLEND_SRC_RGB,
    GL20.GL_BLEND_DST_RGB,
    GL20.GL_BLEND_SRC_ALPHA,
    GL20.GL_BLEND_DST_ALPHA,
    GL20.GL_BLEND_EQUATION_RGB,
    GL20.GL_BLEND_EQUATION_ALPHA,
    GL20.GL_DEPTH_FUNC,
    GL20.GL_DEPTH_WRITEMASK,
    GL20.GL_DEPTH_CLEAR_VALUE,
    GL20.GL_COLOR_WRITEMASK,
    GL20.GL_COLOR_CLEAR_VALUE,
    GL20.GL_VIEWPORT,
    GL20.GL_SCISSOR_BOX,
    GL20.GL_FRAMEBUFFER_BINDING,
    GL20.GL_RENDERBUFFER_BINDING,
    GL20.GL_CURRENT_PROGRAM,
    GL20.GL_ACTIVE_TEXTURE,
    GL20.GL_ARRAY_BUFFER_BINDING,
    GL20.GL_ELEMENT_ARRAY_BUFFER_BINDING,
    GL20.GL_TEXTURE_BINDING_2D
  };

  private GlSnapshot() {}

  public static List<Float> take() {
    List<Float> values = new ArrayList<>();
    for (int name : STATE) {
      read(name, values);
    }
    IntBuffer ints = BufferUtils.newIntBuffer(16);
    Gdx.gl.glGetIntegerv(GL20.GL_ACTIVE_TEXTURE, ints);
    int active = ints.get(0);
    for (int unit = 0; unit < 8; unit++) {
      Gdx.gl.glActiveTexture(GL20.GL_TEXTURE0 + unit);
      read(GL20.GL_TEXTURE_BINDING_2D, values);
    }
    Gdx.gl.glActiveTexture(active);
    return values;
  }

  private static void read(int name, List<Float> out) {
    FloatBuffer floats = BufferUtils.newFloatBuffer(16);
    Gdx.gl.glGetFloatv(name, floats);
    for (int i = 0; i < 4; i++) {
      out.add(floats.get(i));
    }
  }
}
