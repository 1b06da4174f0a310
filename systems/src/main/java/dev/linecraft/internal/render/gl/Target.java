package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.glutils.GLFrameBuffer;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.viewport.Viewport;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** Where a draw goes: the game's frame buffer, and a viewport in that. */
public final class Target {
  /** The x, y, width and height in real pixels. */
  public final int[] viewport = new int[4];

  /** The real pixels in a logical one. */
  public float pixelScale;

  private final GlState state;
  private final IntBuffer ints = BufferUtils.newIntBuffer(16);

  /**
   * The window's sample buffers, and its frame buffer if that is not 0; -1 until they are known.
   */
  private int windowSamples = -1;

  private int windowBuffer = -1;
  private boolean knowsFramebuffer;

  Target(GlState state) {
    this.state = state;
  }

  /** Whether the viewport holds no pixel. */
  public boolean isEmpty() {
    return viewport[2] <= 0 || viewport[3] <= 0;
  }

  /**
   * Finds the current viewport and its scale.
   *
   * @param buffer the frame buffer that is bound, if GL is not to be asked; null for the window
   * @param scale 0 for the window's own ratio, and 1 in a frame buffer
   */
  void begin(@Nullable GLFrameBuffer<?> buffer, float scale) {
    Graphics graphics = Gdx.graphics;
    knowsFramebuffer = !state.asks();
    if (!state.asks()) {
      state.assume(
          Setting.FRAMEBUFFER,
          buffer == null ? windowBuffer() : buffer.getFramebufferHandle(),
          0,
          0,
          0);
      state.assume(
          Setting.VIEWPORT,
          0,
          0,
          buffer == null ? graphics.getBackBufferWidth() : buffer.getWidth(),
          buffer == null ? graphics.getBackBufferHeight() : buffer.getHeight());
    }
    for (int i = 0; i < viewport.length; i++) {
      viewport[i] = state.saved(Setting.VIEWPORT, i);
    }
    boolean isDense =
        graphics.getHeight() > 0 && graphics.getBackBufferHeight() != graphics.getHeight();
    if (scale > 0) {
      pixelScale = scale;
    } else {
      pixelScale =
          isDense && isWindow() ? (float) graphics.getBackBufferHeight() / graphics.getHeight() : 1;
    }
  }

  /**
   * Narrows the viewport to one of libGDX's. Those are laid out on the window, so in a frame buffer
   * of another size the window is stretched over the buffer, unless the game has laid them out for
   * that buffer.
   *
   * @param layout the box round all the viewports of the frame
   * @param isScaled whether the game has set the pixel scale
   */
  public void narrow(Viewport part, Rectangle layout, boolean isScaled) {
    float scaleX = pixelScale;
    float scaleY = pixelScale;
    state.expectChange(Setting.VIEWPORT);
    part.apply();
    if (!isScaled && pixelScale != 1 && state.asks()) {
      // Only GL can tell whether libGDX has scaled it for a dense display, or was told not to.
      Gdx.gl20.glGetIntegerv(GL20.GL_VIEWPORT, ints);
      for (int i = 0; i < viewport.length; i++) {
        viewport[i] = ints.get(i);
      }
      return;
    }
    if (!isWindow() && isLaidOutOnWindow(layout)) {
      scaleX = (float) viewport[2] / Gdx.graphics.getWidth();
      scaleY = (float) viewport[3] / Gdx.graphics.getHeight();
    }
    viewport[0] = Math.round(part.getScreenX() * scaleX);
    viewport[1] = Math.round(part.getScreenY() * scaleY);
    viewport[2] = Math.round((part.getScreenX() + part.getScreenWidth()) * scaleX) - viewport[0];
    viewport[3] = Math.round((part.getScreenY() + part.getScreenHeight()) * scaleY) - viewport[1];
  }

  /** Sets GL's viewport. */
  void apply() {
    state.set(Setting.VIEWPORT, viewport[0], viewport[1], viewport[2], viewport[3]);
  }

  /**
   * Turns multisampling off where there is a switch for it: edges are smoothed already, and a pixel
   * that belongs to one quad must be drawn whole by it. Returns whether it is still on.
   */
  boolean prepareSamples(GlInfo info) {
    if (!hasSamples()) {
      return false;
    }
    state.set(Setting.ALPHA_TO_COVERAGE, false);
    if (!info.isEs) {
      state.set(Setting.MULTISAMPLE, false);
    }
    return info.isEs;
  }

  /** Forgets what it knew of a GL context that has gone. */
  void forget() {
    windowSamples = -1;
    windowBuffer = -1;
  }

  private boolean hasSamples() {
    if (knowsFramebuffer && isWindow()) {
      windowSamples = windowSamples < 0 ? state.ask(GL20.GL_SAMPLE_BUFFERS) : windowSamples;
      return windowSamples > 0;
    }
    return state.asks() && state.ask(GL20.GL_SAMPLE_BUFFERS) > 0;
  }

  private boolean isLaidOutOnWindow(Rectangle layout) {
    float width = viewport[2] / pixelScale;
    float height = viewport[3] / pixelScale;
    boolean isWholeBuffer = viewport[0] == 0 && viewport[1] == 0;
    boolean fits = layout.x + layout.width <= width && layout.y + layout.height <= height;
    int windowWidth = Gdx.graphics.getWidth();
    int windowHeight = Gdx.graphics.getHeight();
    boolean fitsWindow =
        layout.x + layout.width <= windowWidth && layout.y + layout.height <= windowHeight;
    return isWholeBuffer
        && windowHeight > 0
        && !isCentred(layout, width, height)
        && (isCentred(layout, windowWidth, windowHeight) || (fitsWindow && !fits));
  }

  /** Whether a box is where a viewport's {@code update} with some size would put it. */
  private static boolean isCentred(Rectangle box, float width, float height) {
    return Math.abs(2 * box.x + box.width - width) <= 1
        && Math.abs(2 * box.y + box.height - height) <= 1;
  }

  /** On iOS the window is a frame buffer too, but unlike a {@code FrameBuffer} has no texture. */
  private boolean isWindow() {
    int framebuffer = state.saved(Setting.FRAMEBUFFER, 0);
    knowsFramebuffer = true;
    if (framebuffer == 0 || !isIos() || !state.asks()) {
      return framebuffer == Math.max(0, windowBuffer);
    }
    Gdx.gl20.glGetFramebufferAttachmentParameteriv(
        GL20.GL_FRAMEBUFFER,
        GL20.GL_COLOR_ATTACHMENT0,
        GL20.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
        ints);
    return ints.get(0) == GL20.GL_RENDERBUFFER;
  }

  private int windowBuffer() {
    if (windowBuffer < 0) {
      windowBuffer = isIos() ? state.ask(GL20.GL_FRAMEBUFFER_BINDING) : 0;
    }
    return windowBuffer;
  }

  private static boolean isIos() {
    return Gdx.app.getType() == Application.ApplicationType.iOS;
  }
}
