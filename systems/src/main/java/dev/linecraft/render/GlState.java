package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;

/** The caller's GL state, saved before a draw and put back after it. */
final class GlState {
  /** Texture units from 0 up that the renderer binds. */
  static final int TEXTURE_UNITS = 1;

  private static final int[] SWITCHES = {GL20.GL_BLEND, GL20.GL_DEPTH_TEST, GL20.GL_CULL_FACE};
  private static final int[] BLENDING = {
    GL20.GL_BLEND_SRC_RGB,
    GL20.GL_BLEND_DST_RGB,
    GL20.GL_BLEND_SRC_ALPHA,
    GL20.GL_BLEND_DST_ALPHA,
    GL20.GL_BLEND_EQUATION_RGB,
    GL20.GL_BLEND_EQUATION_ALPHA
  };

  /** The viewport's x, y, width and height in real pixels. */
  final int[] viewport = new int[4];

  int framebuffer;

  private final IntBuffer ints = BufferUtils.newIntBuffer(16);
  private final boolean[] enabled = new boolean[SWITCHES.length];
  private final int[] blending = new int[BLENDING.length];
  private final int[] textures = new int[TEXTURE_UNITS];
  private int activeTexture;
  private int program;
  private int vertexArray;
  private int arrayBuffer;
  private int indexBuffer;

  /** Reads where drawing goes. */
  void readTarget() {
    framebuffer = get(GL20.GL_FRAMEBUFFER_BINDING);
    get(GL20.GL_VIEWPORT);
    for (int i = 0; i < viewport.length; i++) {
      viewport[i] = ints.get(i);
    }
  }

  void save(GlInfo info) {
    GL20 gl = Gdx.gl20;
    for (int i = 0; i < SWITCHES.length; i++) {
      enabled[i] = gl.glIsEnabled(SWITCHES[i]);
    }
    for (int i = 0; i < BLENDING.length; i++) {
      blending[i] = get(BLENDING[i]);
    }
    activeTexture = get(GL20.GL_ACTIVE_TEXTURE);
    for (int unit = 0; unit < TEXTURE_UNITS; unit++) {
      gl.glActiveTexture(GL20.GL_TEXTURE0 + unit);
      textures[unit] = get(GL20.GL_TEXTURE_BINDING_2D);
    }
    program = get(GL20.GL_CURRENT_PROGRAM);
    vertexArray = info.isGl3 ? get(GL30.GL_VERTEX_ARRAY_BINDING) : 0;
    arrayBuffer = get(GL20.GL_ARRAY_BUFFER_BINDING);
    indexBuffer = get(GL20.GL_ELEMENT_ARRAY_BUFFER_BINDING);
  }

  void restore(GlInfo info) {
    GL20 gl = Gdx.gl20;
    for (int i = 0; i < SWITCHES.length; i++) {
      enable(SWITCHES[i], enabled[i]);
    }
    gl.glBlendFuncSeparate(blending[0], blending[1], blending[2], blending[3]);
    gl.glBlendEquationSeparate(blending[4], blending[5]);
    for (int unit = 0; unit < TEXTURE_UNITS; unit++) {
      gl.glActiveTexture(GL20.GL_TEXTURE0 + unit);
      gl.glBindTexture(GL20.GL_TEXTURE_2D, textures[unit]);
    }
    gl.glActiveTexture(activeTexture);
    // A program that was disposed while current is gone once another has been used.
    gl.glUseProgram(gl.glIsProgram(program) ? program : 0);
    gl.glBindBuffer(GL20.GL_ARRAY_BUFFER, arrayBuffer);
    if (info.isGl3) {
      Gdx.gl30.glBindVertexArray(vertexArray);
    } else {
      gl.glBindBuffer(GL20.GL_ELEMENT_ARRAY_BUFFER, indexBuffer);
    }
  }

  static void enable(int capability, boolean on) {
    if (on) {
      Gdx.gl20.glEnable(capability);
    } else {
      Gdx.gl20.glDisable(capability);
    }
  }

  private int get(int name) {
    Gdx.gl20.glGetIntegerv(name, ints);
    return ints.get(0);
  }
}
