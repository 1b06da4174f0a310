package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.scenes.scene2d.utils.ScissorStack;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/** A part of GL's state that the renderer may change, with how it is read and written. */
enum Setting {
  BLEND(Kind.SWITCH, GL20.GL_BLEND),
  DEPTH_TEST(Kind.SWITCH, GL20.GL_DEPTH_TEST),
  CULL_FACE(Kind.SWITCH, GL20.GL_CULL_FACE),
  SCISSOR_TEST(Kind.SWITCH, GL20.GL_SCISSOR_TEST),
  DITHER(Kind.SWITCH, GL20.GL_DITHER),
  POLYGON_OFFSET_FILL(Kind.SWITCH, GL20.GL_POLYGON_OFFSET_FILL),
  ALPHA_TO_COVERAGE(Kind.SWITCH, GL20.GL_SAMPLE_ALPHA_TO_COVERAGE),
  /** Desktop GL's switch, which GL ES lacks. */
  MULTISAMPLE(Kind.SWITCH, 0x809D),
  BLEND_FUNCTION(
      Kind.INTS,
      GL20.GL_BLEND_SRC_RGB,
      GL20.GL_BLEND_DST_RGB,
      GL20.GL_BLEND_SRC_ALPHA,
      GL20.GL_BLEND_DST_ALPHA),
  BLEND_EQUATION(Kind.INTS, GL20.GL_BLEND_EQUATION_RGB, GL20.GL_BLEND_EQUATION_ALPHA),
  DEPTH_FUNCTION(Kind.INTS, GL20.GL_DEPTH_FUNC),
  DEPTH_MASK(Kind.INTS, GL20.GL_DEPTH_WRITEMASK),
  COLOR_MASK(Kind.INTS, GL20.GL_COLOR_WRITEMASK),
  POLYGON_OFFSET(Kind.FLOATS, GL20.GL_POLYGON_OFFSET_FACTOR, GL20.GL_POLYGON_OFFSET_UNITS),
  CLEAR_COLOR(Kind.FLOATS, GL20.GL_COLOR_CLEAR_VALUE),
  CLEAR_DEPTH(Kind.FLOATS, GL20.GL_DEPTH_CLEAR_VALUE),
  VIEWPORT(Kind.INTS, GL20.GL_VIEWPORT),
  FRAMEBUFFER(Kind.INTS, GL20.GL_FRAMEBUFFER_BINDING),
  RENDERBUFFER(Kind.INTS, GL20.GL_RENDERBUFFER_BINDING),
  PROGRAM(Kind.INTS, GL20.GL_CURRENT_PROGRAM),
  VERTEX_ARRAY(Kind.INTS, GL30.GL_VERTEX_ARRAY_BINDING),
  ARRAY_BUFFER(Kind.INTS, GL20.GL_ARRAY_BUFFER_BINDING),
  INDEX_BUFFER(Kind.INTS, GL20.GL_ELEMENT_ARRAY_BUFFER_BINDING),
  UNPACK_BUFFER(Kind.INTS, GL30.GL_PIXEL_UNPACK_BUFFER_BINDING),
  UNPACK_ALIGNMENT(Kind.INTS, GL20.GL_UNPACK_ALIGNMENT),
  UNPACK_ROW_LENGTH(Kind.INTS, GL30.GL_UNPACK_ROW_LENGTH),
  UNPACK_SKIP_ROWS(Kind.INTS, GL30.GL_UNPACK_SKIP_ROWS),
  UNPACK_SKIP_PIXELS(Kind.INTS, GL30.GL_UNPACK_SKIP_PIXELS),
  ACTIVE_TEXTURE(Kind.INTS, GL20.GL_ACTIVE_TEXTURE);

  private enum Kind {
    SWITCH,
    INTS,
    FLOATS
  }

  private final Kind kind;

  @SuppressWarnings("ImmutableEnumChecker") // Never written.
  private final int[] names;

  Setting(Kind kind, int... names) {
    this.kind = kind;
    this.names = names;
  }

  /** Asks GL for its up to four numbers. The rest are 0. */
  void read(double[] out, IntBuffer ints, FloatBuffer floats) {
    Arrays.fill(out, 0);
    int each = this == COLOR_MASK || this == CLEAR_COLOR || this == VIEWPORT ? 4 : 1;
    for (int i = 0; i < names.length; i++) {
      switch (kind) {
        case SWITCH -> ints.put(0, Gdx.gl20.glIsEnabled(names[i]) ? 1 : 0);
        case INTS -> Gdx.gl20.glGetIntegerv(names[i], ints);
        case FLOATS -> Gdx.gl20.glGetFloatv(names[i], floats);
      }
      for (int part = 0; part < each; part++) {
        out[i + part] = kind == Kind.FLOATS ? (double) floats.get(part) : ints.get(part);
      }
    }
  }

  /** Writes what libGDX starts with, and what a {@code SpriteBatch} leaves and expects. */
  void assume(double[] out) {
    Arrays.fill(out, 0);
    switch (this) {
      case DITHER, MULTISAMPLE, DEPTH_MASK, CLEAR_DEPTH -> out[0] = 1;
      case COLOR_MASK -> Arrays.fill(out, 1);
      case SCISSOR_TEST -> out[0] = ScissorStack.peekScissors() == null ? 0 : 1;
      case BLEND_EQUATION -> Arrays.fill(out, 0, 2, GL20.GL_FUNC_ADD);
      case DEPTH_FUNCTION -> out[0] = GL20.GL_LESS;
      case UNPACK_ALIGNMENT -> out[0] = 1;
      case ACTIVE_TEXTURE -> out[0] = GL20.GL_TEXTURE0;
      case BLEND_FUNCTION -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = i % 2 == 0 ? GL20.GL_SRC_ALPHA : GL20.GL_ONE_MINUS_SRC_ALPHA;
        }
      }
      default -> {}
    }
  }

  /** Tells GL its numbers. */
  void write(double[] v) {
    GL20 gl = Gdx.gl20;
    int first = (int) v[0];
    switch (this) {
      case BLEND_FUNCTION -> gl.glBlendFuncSeparate(first, (int) v[1], (int) v[2], (int) v[3]);
      case BLEND_EQUATION -> gl.glBlendEquationSeparate(first, (int) v[1]);
      case DEPTH_FUNCTION -> gl.glDepthFunc(first);
      case DEPTH_MASK -> gl.glDepthMask(first != 0);
      case COLOR_MASK -> gl.glColorMask(first != 0, v[1] != 0, v[2] != 0, v[3] != 0);
      case POLYGON_OFFSET -> gl.glPolygonOffset((float) v[0], (float) v[1]);
      case CLEAR_COLOR -> gl.glClearColor((float) v[0], (float) v[1], (float) v[2], (float) v[3]);
      case CLEAR_DEPTH -> gl.glClearDepthf((float) v[0]);
      case VIEWPORT -> gl.glViewport(first, (int) v[1], (int) v[2], (int) v[3]);
      case FRAMEBUFFER -> gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, first);
      case RENDERBUFFER -> gl.glBindRenderbuffer(GL20.GL_RENDERBUFFER, first);
      case PROGRAM -> gl.glUseProgram(first);
      case VERTEX_ARRAY -> Gdx.gl30.glBindVertexArray(first);
      case ARRAY_BUFFER -> gl.glBindBuffer(GL20.GL_ARRAY_BUFFER, first);
      case INDEX_BUFFER -> gl.glBindBuffer(GL20.GL_ELEMENT_ARRAY_BUFFER, first);
      case UNPACK_BUFFER -> gl.glBindBuffer(GL30.GL_PIXEL_UNPACK_BUFFER, first);
      case UNPACK_ALIGNMENT, UNPACK_ROW_LENGTH, UNPACK_SKIP_ROWS, UNPACK_SKIP_PIXELS ->
          gl.glPixelStorei(names[0], first);
      case ACTIVE_TEXTURE -> gl.glActiveTexture(first);
      default -> {
        if (first == 0) {
          gl.glDisable(names[0]);
        } else {
          gl.glEnable(names[0]);
        }
      }
    }
  }
}
