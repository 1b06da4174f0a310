package dev.linecraft.bench;

import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GLCapabilities;

/**
 * Puts GL back as libGDX starts it, after a peer that keeps its own record of the state. It calls
 * LWJGL directly, so none of this is counted.
 */
final class GlDefaults {
  private static final int[] SWITCHES = {
    GL33C.GL_BLEND,
    GL33C.GL_CULL_FACE,
    GL33C.GL_DEPTH_TEST,
    GL33C.GL_SCISSOR_TEST,
    GL33C.GL_STENCIL_TEST
  };
  private static final int[] BUFFERS = {
    GL33C.GL_ARRAY_BUFFER,
    GL33C.GL_ELEMENT_ARRAY_BUFFER,
    GL33C.GL_PIXEL_PACK_BUFFER,
    GL33C.GL_PIXEL_UNPACK_BUFFER
  };

  /** The frame buffer that was current when this was made, which the subjects share. */
  final int target = GL33C.glGetInteger(GL33C.GL_FRAMEBUFFER_BINDING);

  private final int attributes = GL33C.glGetInteger(GL33C.GL_MAX_VERTEX_ATTRIBS);
  private final int units = GL33C.glGetInteger(GL33C.GL_MAX_TEXTURE_IMAGE_UNITS);
  private final GLCapabilities offered = GL.getCapabilities();

  void restore() {
    GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, target);
    GL33C.glViewport(0, 0, Harness.WIDTH, Harness.HEIGHT);
    GL33C.glUseProgram(0);
    restoreInputs();
    restoreOutputs();
  }

  private void restoreInputs() {
    if (offered.glBindVertexArray != 0) {
      GL33C.glBindVertexArray(0);
    }
    for (int attribute = 0; attribute < attributes; attribute++) {
      GL33C.glDisableVertexAttribArray(attribute);
      if (offered.glVertexAttribDivisor != 0) {
        GL33C.glVertexAttribDivisor(attribute, 0);
      }
    }
    for (int buffer : BUFFERS) {
      GL33C.glBindBuffer(buffer, 0);
    }
    for (int unit = 0; offered.glBindSampler != 0 && unit < units; unit++) {
      GL33C.glBindSampler(unit, 0);
    }
    GL33C.glActiveTexture(GL33C.GL_TEXTURE0);
    GL33C.glPixelStorei(GL33C.GL_UNPACK_ALIGNMENT, 4);
    GL33C.glPixelStorei(GL33C.GL_UNPACK_ROW_LENGTH, 0);
    GL33C.glPixelStorei(GL33C.GL_UNPACK_SKIP_PIXELS, 0);
    GL33C.glPixelStorei(GL33C.GL_UNPACK_SKIP_ROWS, 0);
    GL33C.glPixelStorei(GL33C.GL_PACK_ALIGNMENT, 4);
    GL33C.glPixelStorei(GL33C.GL_PACK_ROW_LENGTH, 0);
  }

  private static void restoreOutputs() {
    for (int name : SWITCHES) {
      GL33C.glDisable(name);
    }
    GL33C.glEnable(GL33C.GL_DITHER);
    GL33C.glEnable(GL33C.GL_MULTISAMPLE);
    GL33C.glFrontFace(GL33C.GL_CCW);
    GL33C.glBlendEquation(GL33C.GL_FUNC_ADD);
    GL33C.glBlendFunc(GL33C.GL_ONE, GL33C.GL_ZERO);
    GL33C.glColorMask(true, true, true, true);
    GL33C.glDepthMask(true);
    GL33C.glStencilMask(-1);
    GL33C.glStencilFunc(GL33C.GL_ALWAYS, 0, -1);
    GL33C.glStencilOp(GL33C.GL_KEEP, GL33C.GL_KEEP, GL33C.GL_KEEP);
    GL33C.glClearStencil(0);
  }
}
