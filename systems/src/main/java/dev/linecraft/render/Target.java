package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;

/**
 * A frame buffer of the renderer's own, whose pixels line up with those of the caller's. It is made
 * on first use.
 */
final class Target {
  private final int unit;
  private final boolean hasDepth;
  private int framebuffer;
  private int texture;
  private int depth;
  private int width;
  private int height;

  /** Makes a target that shaders read through a sampler. */
  Target(String sampler, boolean hasDepth) {
    unit = Program.SAMPLERS.indexOf(sampler);
    this.hasDepth = hasDepth;
  }

  /** Draws into it from now on, at a size. Shaders cannot read it meanwhile. */
  void bindToDraw(int newWidth, int newHeight) {
    GL20 gl = Gdx.gl20;
    gl.glActiveTexture(GL20.GL_TEXTURE0 + unit);
    if (newWidth != width || newHeight != height) {
      create(newWidth, newHeight);
    }
    gl.glBindTexture(GL20.GL_TEXTURE_2D, 0);
    gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, framebuffer);
  }

  void bindToRead() {
    Gdx.gl20.glActiveTexture(GL20.GL_TEXTURE0 + unit);
    Gdx.gl20.glBindTexture(GL20.GL_TEXTURE_2D, texture);
  }

  void dispose() {
    if (framebuffer != 0) {
      Gdx.gl20.glDeleteFramebuffer(framebuffer);
      Gdx.gl20.glDeleteTexture(texture);
      Gdx.gl20.glDeleteRenderbuffer(depth);
      framebuffer = 0;
      width = 0;
    }
  }

  private void create(int newWidth, int newHeight) {
    GL20 gl = Gdx.gl20;
    dispose();
    texture = GlInfo.newTexture();
    gl.glTexImage2D(
        GL20.GL_TEXTURE_2D,
        0,
        GL20.GL_RGBA,
        newWidth,
        newHeight,
        0,
        GL20.GL_RGBA,
        GL20.GL_UNSIGNED_BYTE,
        null);
    framebuffer = gl.glGenFramebuffer();
    gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, framebuffer);
    gl.glFramebufferTexture2D(
        GL20.GL_FRAMEBUFFER, GL20.GL_COLOR_ATTACHMENT0, GL20.GL_TEXTURE_2D, texture, 0);
    if (hasDepth) {
      depth = gl.glGenRenderbuffer();
      gl.glBindRenderbuffer(GL20.GL_RENDERBUFFER, depth);
      gl.glRenderbufferStorage(
          GL20.GL_RENDERBUFFER, GL20.GL_DEPTH_COMPONENT16, newWidth, newHeight);
      gl.glFramebufferRenderbuffer(
          GL20.GL_FRAMEBUFFER, GL20.GL_DEPTH_ATTACHMENT, GL20.GL_RENDERBUFFER, depth);
    }
    if (gl.glCheckFramebufferStatus(GL20.GL_FRAMEBUFFER) != GL20.GL_FRAMEBUFFER_COMPLETE) {
      throw new IllegalStateException(
          "masks and translucent lines need a frame buffer of "
              + newWidth
              + " by "
              + newHeight
              + " pixels, which this GL driver cannot make");
    }
    width = newWidth;
    height = newHeight;
  }
}
