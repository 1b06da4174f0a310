package dev.linecraft.support;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.headless.mock.graphics.MockGraphics;

/**
 * Stands in for a window that can be resized and can have HiDPI pixels, on a larger off-screen
 * context.
 */
public final class MockWindow extends MockGraphics {
  private int width;
  private int height;
  private int scale;
  private long frame;

  /** Becomes {@code Gdx.graphics}, with a logical size and the real pixels in a logical one. */
  public MockWindow resize(int newWidth, int newHeight, int newScale) {
    width = newWidth;
    height = newHeight;
    scale = newScale;
    Gdx.graphics = this;
    Gdx.gl.glViewport(0, 0, width * scale, height * scale);
    return this;
  }

  public void nextFrame() {
    frame++;
  }

  @Override
  public long getFrameId() {
    return frame;
  }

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
    return width * scale;
  }

  @Override
  public int getBackBufferHeight() {
    return height * scale;
  }

  @Override
  public boolean isGL30Available() {
    return Gdx.gl30 != null;
  }
}
