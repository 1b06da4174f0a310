package dev.linecraft.desktop;

import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;

/** A GL context from a window that is never shown, for systems without EGL. */
final class HiddenWindow implements GlContext {
  private final long window;

  HiddenWindow(GlProfile profile, int width, int height) {
    if (!GLFW.glfwInit()) {
      throw new IllegalStateException("glfwInit failed");
    }
    GLFW.glfwDefaultWindowHints();
    GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
    GLFW.glfwWindowHint(GLFW.GLFW_DECORATED, GLFW.GLFW_FALSE);
    GLFW.glfwWindowHint(GLFW.GLFW_COCOA_RETINA_FRAMEBUFFER, GLFW.GLFW_FALSE);
    if (profile == GlProfile.CORE) {
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 2);
      GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
      GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
    }
    window = GLFW.glfwCreateWindow(width, height, "Linecraft", 0, 0);
    if (window == 0) {
      throw new IllegalStateException("glfwCreateWindow failed");
    }
    makeCurrent();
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
}
