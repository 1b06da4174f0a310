package dev.linecraft.desktop;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.backends.headless.HeadlessApplication;
import com.badlogic.gdx.backends.headless.HeadlessApplicationConfiguration;
import com.badlogic.gdx.backends.headless.mock.graphics.MockGraphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3GL32;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.utils.Disposable;
import dev.linecraft.internal.Require;

/**
 * A libGDX application with real GL and no window, for tests and tools. It sets {@code Gdx.app},
 * {@code Gdx.files}, {@code Gdx.graphics} and {@code Gdx.gl}, so only one can be open at a time.
 */
public final class Offscreen implements AutoCloseable {
  private static final String INSTALL =
      "no OpenGL driver was found. Install Mesa: libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri on Debian"
          + " or Ubuntu, mesa-libEGL mesa-libGL mesa-dri-drivers on Fedora";

  private final Disposable context;
  private final int width;
  private final int height;

  /**
   * Makes a context of a size in pixels, and makes it current on this thread.
   *
   * @throws NoGlException if there is no GL driver
   */
  public Offscreen(GlProfile profile, int width, int height) {
    this.width = Require.atLeast("width", width, 1);
    this.height = Require.atLeast("height", height, 1);
    context = createContext(profile, width, height);
    install(profile, new Screen());
    Gdx.gl.glViewport(0, 0, width, height);
  }

  /** Clears the picture to a colour, which may be translucent, and clears the depth. */
  public void clear(Color color) {
    Gdx.gl.glClearColor(color.r * color.a, color.g * color.a, color.b * color.a, color.a);
    Gdx.gl.glClear(GL20.GL_COLOR_BUFFER_BIT | GL20.GL_DEPTH_BUFFER_BIT);
  }

  /** Reads the picture, top row first, with straight alpha. The caller disposes of it. */
  public Pixmap read() {
    return Screenshots.read(width, height);
  }

  @Override
  public void close() {
    context.dispose();
    Gdx.gl = null;
    Gdx.gl20 = null;
    Gdx.gl30 = null;
  }

  private static void install(GlProfile profile, Graphics screen) {
    HeadlessApplicationConfiguration once = new HeadlessApplicationConfiguration();
    once.updatesPerSecond = -1;
    Gdx.app = new HeadlessApplication(new ApplicationAdapter() {}, once);
    Lwjgl3GL32 gl = new Lwjgl3GL32();
    Gdx.gl = gl;
    Gdx.gl20 = gl;
    Gdx.gl30 = profile == GlProfile.CORE ? gl : null;
    Gdx.graphics = screen;
  }

  private static Disposable createContext(GlProfile profile, int width, int height) {
    try {
      return new EglContext(profile, width, height);
    } catch (RuntimeException | LinkageError noEgl) {
      try {
        return new HiddenWindow(profile, width, height);
      } catch (RuntimeException | LinkageError noWindow) {
        noEgl.addSuppressed(noWindow);
        throw new NoGlException(INSTALL, noEgl);
      }
    }
  }

  private final class Screen extends MockGraphics {
    @Override
    public int getWidth() {
      return width;
    }

    @Override
    public int getHeight() {
      return height;
    }

    @Override
    public int getBackBufferWidth() {
      return width;
    }

    @Override
    public int getBackBufferHeight() {
      return height;
    }

    @Override
    public float getDeltaTime() {
      return 1 / 60f;
    }

    @Override
    public GL20 getGL20() {
      return Gdx.gl20;
    }

    @Override
    public GL30 getGL30() {
      return Gdx.gl30;
    }

    @Override
    public boolean isGL30Available() {
      return Gdx.gl30 != null;
    }
  }
}
