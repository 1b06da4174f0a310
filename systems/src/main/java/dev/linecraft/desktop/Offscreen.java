package dev.linecraft.desktop;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.backends.headless.HeadlessApplication;
import com.badlogic.gdx.backends.headless.HeadlessApplicationConfiguration;
import com.badlogic.gdx.backends.headless.mock.graphics.MockGraphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3GL32;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureArray;
import com.badlogic.gdx.graphics.glutils.GLFrameBuffer;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * A libGDX application with real GL and no window, for tests and tools. It sets {@code Gdx.app},
 * {@code Gdx.gl} and the other fields of {@link Gdx} until it is closed, so only the one opened
 * last can be drawn on.
 */
public final class Offscreen implements AutoCloseable {
  private static final String INSTALL =
      "Install Mesa: libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri on Debian"
          + " or Ubuntu, mesa-libEGL mesa-libGL mesa-dri-drivers on Fedora";

  private final GdxStatics before = new GdxStatics();
  private final @Nullable Offscreen outer = Gdx.app instanceof App other ? other.owner() : null;
  private final GlProfile profile;
  private final int width;
  private final int height;
  private final Application app;
  private GlContext context;
  private boolean isClosed;

  /**
   * Makes a context of a size in pixels, and makes it current on this thread.
   *
   * @throws NoGlException if there is no GL driver
   */
  public Offscreen(GlProfile profile, int width, int height) {
    this.profile = requireNonNull(profile, "profile");
    this.width = Require.atLeast("width", width, 1);
    this.height = Require.atLeast("height", height, 1);
    try {
      context = createContext(profile, width, height);
    } catch (NoGlException failure) {
      handBack(before, outer);
      throw failure;
    }
    HeadlessApplicationConfiguration once = new HeadlessApplicationConfiguration();
    once.updatesPerSecond = -1;
    app = new App(once);
    install(app, profile, calls(), new Screen());
    Gdx.gl.glViewport(0, 0, width, height);
  }

  /** Clears the picture to a colour, which may be translucent, and clears the depth. */
  public void clear(Color color) {
    requireOpen();
    Gdx.gl.glClearColor(color.r * color.a, color.g * color.a, color.b * color.a, color.a);
    Gdx.gl.glClear(GL20.GL_COLOR_BUFFER_BIT | GL20.GL_DEPTH_BUFFER_BIT);
  }

  /** Reads the picture, top row first, with straight alpha. The caller disposes of it. */
  public Pixmap read() {
    requireOpen();
    return Screenshots.read(width, height);
  }

  /**
   * Destroys the context, makes a new one and reloads libGDX's managed resources, as Android may
   * after a pause.
   */
  public void loseContext() {
    requireOpen();
    GlContext next = createContext(profile, width, height);
    context.dispose();
    context = next;
    Mesh.invalidateAllMeshes(app);
    Texture.invalidateAllTextures(app);
    Cubemap.invalidateAllCubemaps(app);
    TextureArray.invalidateAllTextureArrays(app);
    ShaderProgram.invalidateAllShaderPrograms(app);
    GLFrameBuffer.invalidateAllFrameBuffers(app);
    Gdx.gl.glViewport(0, 0, width, height);
  }

  /**
   * Destroys the context, and puts back what the fields of {@link Gdx} held. Closing twice is
   * harmless.
   */
  @Override
  public void close() {
    if (isClosed) {
      return;
    }
    isClosed = true;
    context.dispose();
    Mesh.clearAllMeshes(app);
    Texture.clearAllTextures(app);
    Cubemap.clearAllCubemaps(app);
    TextureArray.clearAllTextureArrays(app);
    ShaderProgram.clearAllShaderPrograms(app);
    GLFrameBuffer.clearAllFrameBuffers(app);
    if (!isCovered()) {
      handBack(before, outer);
    }
  }

  private Lwjgl3GL32 calls() {
    if (context.frameBuffer() != 0) {
      return new HiddenWindowCalls(() -> context.frameBuffer());
    }
    return profile.isEs() ? new EsCalls() : new Lwjgl3GL32();
  }

  private static void install(Application app, GlProfile profile, Lwjgl3GL32 gl, Graphics screen) {
    Gdx.app = app;
    Gdx.gl = gl;
    Gdx.gl20 = gl;
    Gdx.gl30 = profile.hasGl30() ? gl : null;
    Gdx.gl31 = null;
    Gdx.gl32 = null;
    Gdx.graphics = screen;
  }

  private static void handBack(GdxStatics before, @Nullable Offscreen outer) {
    before.restore();
    if (outer != null && outer.isClosed) {
      handBack(outer.before, outer.outer);
    } else if (outer != null) {
      outer.context.makeCurrent();
    }
  }

  private void requireOpen() {
    if (isClosed) {
      throw new IllegalStateException("this Offscreen has been closed");
    }
    if (isCovered()) {
      throw new IllegalStateException(
          "an Offscreen that was opened later is still open; close that first");
    }
  }

  private boolean isCovered() {
    return Gdx.app instanceof App latest && latest.owner() != this;
  }

  private static GlContext createContext(GlProfile profile, int width, int height) {
    try {
      return new EglContext(profile, width, height);
    } catch (RuntimeException | LinkageError noEgl) {
      if (profile.isEs()) {
        throw new NoGlException(
            "no OpenGL driver was found that offers " + profile + " through EGL. " + INSTALL,
            noEgl);
      }
      try {
        return new HiddenWindow(profile, width, height);
      } catch (RuntimeException | LinkageError noWindow) {
        noEgl.addSuppressed(noWindow);
        String wanted = profile == GlProfile.CORE ? " for GL 3.2 core" : "";
        throw new NoGlException("no OpenGL driver was found" + wanted + ". " + INSTALL, noEgl);
      }
    }
  }

  private final class App extends HeadlessApplication {
    App(HeadlessApplicationConfiguration configuration) {
      super(new ApplicationAdapter() {}, configuration);
    }

    Offscreen owner() {
      return Offscreen.this;
    }
  }

  /** A {@code GLProfiler} puts its wrappers in through the setters. */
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
    public void setGL20(GL20 gl) {
      Gdx.gl20 = gl;
    }

    @Override
    public GL30 getGL30() {
      return Gdx.gl30;
    }

    @Override
    public void setGL30(GL30 gl) {
      Gdx.gl30 = gl;
    }

    @Override
    public boolean isGL30Available() {
      return Gdx.gl30 != null;
    }
  }
}
