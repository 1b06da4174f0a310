package dev.linecraft.desktop;

import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL30C;

/**
 * A GL context from a window that is never shown, for systems without EGL. GLFW promises no pixels
 * to such a window, so the picture is in a frame buffer object.
 */
final class HiddenWindow implements GlContext {
  private final long window;
  private final int frameBuffer;

  HiddenWindow(GlProfile profile, int width, int height) {
    if (!GLFW.glfwInit()) {
      throw new IllegalStateException("glfwInit failed");
    }
    GLFW.glfwDefaultWindowHints();
    GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
    GLFW.glfwWindowHint(GLFW.GLFW_DECORATED, GLFW.GLFW_FALSE);
    if (profile == GlProfile.CORE) {
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 2);
      GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
      GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
    }
    window = GLFW.glfwCreateWindow(1, 1, "Linecraft", 0, 0);
    if (window == 0) {
      throw new IllegalStateException("glfwCreateWindow failed");
    }
    try {
      makeCurrent();
      frameBuffer = bindNewFrameBuffer(width, height);
    } catch (RuntimeException failure) {
      dispose();
      throw failure;
    }
  }

  @Override
  public int frameBuffer() {
    return frameBuffer;
  }

  @Override
  public void makeCurrent() {
    GLFW.glfwMakeContextCurrent(window);
    GL.createCapabilities();
  }

  @Override
  public void dispose() {
    if (GLFW.glfwGetCurrentContext() == window) {
      GLFW.glfwMakeContextCurrent(0);
    }
    GLFW.glfwDestroyWindow(window);
  }

  private static int bindNewFrameBuffer(int width, int height) {
    // LWJGL aborts the process on a call of a function that the driver lacks.
    if (GL.getCapabilities().glGenFramebuffers == 0) {
      throw new IllegalStateException("the driver has no frame buffer objects");
    }
    int made = GL30C.glGenFramebuffers();
    GL30C.glBindFramebuffer(GL30C.GL_FRAMEBUFFER, made);
    attach(GL30C.GL_COLOR_ATTACHMENT0, GL30C.GL_RGBA8, width, height);
    attach(GL30C.GL_DEPTH_ATTACHMENT, GL30C.GL_DEPTH_COMPONENT16, width, height);
    if (GL30C.glCheckFramebufferStatus(GL30C.GL_FRAMEBUFFER) != GL30C.GL_FRAMEBUFFER_COMPLETE) {
      throw new IllegalStateException(
          "the driver makes no frame buffer of " + width + " by " + height);
    }
    // It began as the window's one pixel.
    GL30C.glScissor(0, 0, width, height);
    return made;
  }

  private static void attach(int attachment, int format, int width, int height) {
    int storage = GL30C.glGenRenderbuffers();
    GL30C.glBindRenderbuffer(GL30C.GL_RENDERBUFFER, storage);
    GL30C.glRenderbufferStorage(GL30C.GL_RENDERBUFFER, format, width, height);
    GL30C.glFramebufferRenderbuffer(
        GL30C.GL_FRAMEBUFFER, attachment, GL30C.GL_RENDERBUFFER, storage);
    GL30C.glBindRenderbuffer(GL30C.GL_RENDERBUFFER, 0);
  }
}
