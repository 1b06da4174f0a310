package dev.linecraft.desktop;

import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.utils.GdxRuntimeException;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Platform;

/** Runs an application in a resizable window with libGDX's default GL context. */
public final class DesktopWindow {
  private DesktopWindow() {}

  /** An application that is asked before its window is closed. */
  public interface Guarded extends ApplicationListener {
    /** Whether the window may close now. If not, call {@code Gdx.app.exit()} when it may. */
    boolean mayClose();
  }

  /** Whether there is a display to open a window on. */
  public static boolean hasDisplay() {
    try {
      // GLFW's order of trying depends on its version, and an absent Wayland prints an error.
      boolean onlyWayland =
          System.getenv("DISPLAY") == null && System.getenv("WAYLAND_DISPLAY") != null;
      if (Platform.get() == Platform.LINUX && !onlyWayland) {
        GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
      }
      return GLFW.glfwInit();
    } catch (RuntimeException | LinkageError noWindowSystem) {
      return false;
    }
  }

  /**
   * Opens the window, and returns when it is closed.
   *
   * @throws NoGlException if there is no display or no GL driver
   */
  public static void open(String title, int width, int height, ApplicationListener application) {
    if (!hasDisplay()) {
      String advice =
          Platform.get() == Platform.MACOSX
              ? "; on macOS, start Java with -XstartOnFirstThread"
              : "";
      throw new NoGlException(
          "there is no display to open a window on" + advice,
          new IllegalStateException("glfwInit failed"));
    }
    Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
    configuration.setTitle(title);
    configuration.setWindowedMode(width, height);
    configuration.setForegroundFPS(
        Math.max(60, Lwjgl3ApplicationConfiguration.getDisplayMode().refreshRate));
    configuration.disableAudio(true);
    configuration.setWindowListener(
        new com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowAdapter() {
          @Override
          public boolean closeRequested() {
            return !(application instanceof Guarded guarded) || guarded.mayClose();
          }
        });
    try {
      new Lwjgl3Application(application, configuration);
    } catch (GdxRuntimeException failure) {
      if (String.valueOf(failure.getMessage()).contains("create window")) {
        throw new NoGlException(
            "no window could be made for OpenGL. Install Mesa: libgl1 libglx-mesa0 libgl1-mesa-dri on Debian or Ubuntu",
            failure);
      }
      throw failure;
    }
  }
}
