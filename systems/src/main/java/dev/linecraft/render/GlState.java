package dev.linecraft.render;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** The caller's GL state, saved before a draw and put back after it. */
final class GlState {
  private static final int TEXTURE_UNITS = Program.SAMPLERS.size();

  /** Desktop GL's switch, which GL ES lacks. */
  private static final int MULTISAMPLE = 0x809D;

  private static final int[] SWITCHES = {
    GL20.GL_SCISSOR_TEST,
    GL20.GL_BLEND,
    GL20.GL_DEPTH_TEST,
    GL20.GL_CULL_FACE,
    GL20.GL_DITHER,
    GL20.GL_POLYGON_OFFSET_FILL,
    GL20.GL_SAMPLE_ALPHA_TO_COVERAGE
  };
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

  /** Whether the target has several samples to a pixel, and no switch to turn that off. */
  boolean keepsSamples;

  private final LaterState later = new LaterState();

  private final IntBuffer ints = BufferUtils.newIntBuffer(16);
  private final boolean[] enabled = new boolean[SWITCHES.length];
  private final int[] blending = new int[BLENDING.length];
  private final int[] textures = new int[TEXTURE_UNITS];
  private final FloatBuffer floats = BufferUtils.newFloatBuffer(16);
  private final int[] scissor = new int[4];
  private final int[] colorMask = new int[4];
  private final float[] clearColor = new float[4];
  private boolean multisample;
  private boolean depthMask;
  private int depthFunction;
  private float clearDepth;
  private int renderbuffer;
  private int unpackAlignment;
  private float offsetFactor;
  private float offsetUnits;
  private int activeTexture;
  private int program;
  private int vertexArray;
  private int arrayBuffer;
  private int indexBuffer;

  /** Reads where drawing goes. */
  void readTarget() {
    framebuffer = get(GL20.GL_FRAMEBUFFER_BINDING);
    get(GL20.GL_VIEWPORT, viewport);
  }

  /**
   * Whether that is the window. On iOS it is a frame buffer too, but unlike a {@code FrameBuffer}
   * has no texture.
   */
  boolean isWindow() {
    if (framebuffer == 0 || Gdx.app.getType() != Application.ApplicationType.iOS) {
      return framebuffer == 0;
    }
    Gdx.gl20.glGetFramebufferAttachmentParameteriv(
        GL20.GL_FRAMEBUFFER,
        GL20.GL_COLOR_ATTACHMENT0,
        GL20.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
        ints);
    return ints.get(0) == GL20.GL_RENDERBUFFER;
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
    later.clear(info);
    unpackAlignment = get(GL20.GL_UNPACK_ALIGNMENT);
    keepsSamples = info.isEs && get(GL20.GL_SAMPLE_BUFFERS) > 0;
    program = get(GL20.GL_CURRENT_PROGRAM);
    vertexArray = info.isGl3 ? get(GL30.GL_VERTEX_ARRAY_BINDING) : 0;
    arrayBuffer = get(GL20.GL_ARRAY_BUFFER_BINDING);
    indexBuffer = get(GL20.GL_ELEMENT_ARRAY_BUFFER_BINDING);
    multisample = !info.isEs && gl.glIsEnabled(MULTISAMPLE);
    get(GL20.GL_SCISSOR_BOX, scissor);
    get(GL20.GL_COLOR_WRITEMASK, colorMask);
    depthMask = get(GL20.GL_DEPTH_WRITEMASK) != 0;
    depthFunction = get(GL20.GL_DEPTH_FUNC);
    clearDepth = getFloat(GL20.GL_DEPTH_CLEAR_VALUE);
    renderbuffer = get(GL20.GL_RENDERBUFFER_BINDING);
    offsetFactor = getFloat(GL20.GL_POLYGON_OFFSET_FACTOR);
    offsetUnits = getFloat(GL20.GL_POLYGON_OFFSET_UNITS);
    getFloat(GL20.GL_COLOR_CLEAR_VALUE);
    for (int i = 0; i < clearColor.length; i++) {
      clearColor[i] = floats.get(i);
    }
  }

  /** Sets what stays the same throughout a draw. The caller's scissor and stencil still apply. */
  void reset(GlInfo info) {
    GL20 gl = Gdx.gl20;
    gl.glEnable(GL20.GL_BLEND);
    gl.glDisable(GL20.GL_CULL_FACE);
    gl.glDisable(GL20.GL_DITHER);
    gl.glDisable(GL20.GL_SAMPLE_ALPHA_TO_COVERAGE);
    // Edges are smoothed already, and a pixel that belongs to one quad must be drawn whole by it.
    if (!info.isEs) {
      gl.glDisable(MULTISAMPLE);
    }
    gl.glDepthFunc(GL20.GL_LEQUAL);
    gl.glPolygonOffset(0, -2);
    gl.glClearColor(0, 0, 0, 0);
    gl.glClearDepthf(1);
  }

  void restoreScissor() {
    enable(GL20.GL_SCISSOR_TEST, enabled[0]);
    Gdx.gl20.glScissor(scissor[0], scissor[1], scissor[2], scissor[3]);
  }

  void restore(GlInfo info) {
    GL20 gl = Gdx.gl20;
    for (int i = 0; i < SWITCHES.length; i++) {
      enable(SWITCHES[i], enabled[i]);
    }
    if (multisample) {
      gl.glEnable(MULTISAMPLE);
    }
    gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, framebuffer);
    later.restore(info, framebuffer);
    gl.glPixelStorei(GL20.GL_UNPACK_ALIGNMENT, unpackAlignment);
    gl.glColorMask(colorMask[0] != 0, colorMask[1] != 0, colorMask[2] != 0, colorMask[3] != 0);
    gl.glClearColor(clearColor[0], clearColor[1], clearColor[2], clearColor[3]);
    gl.glDepthMask(depthMask);
    gl.glDepthFunc(depthFunction);
    gl.glClearDepthf(clearDepth);
    gl.glBindRenderbuffer(GL20.GL_RENDERBUFFER, renderbuffer);
    gl.glPolygonOffset(offsetFactor, offsetUnits);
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

  private void get(int name, int[] out) {
    get(name);
    for (int i = 0; i < out.length; i++) {
      out[i] = ints.get(i);
    }
  }

  private float getFloat(int name) {
    Gdx.gl20.glGetFloatv(name, floats);
    return floats.get(0);
  }
}
