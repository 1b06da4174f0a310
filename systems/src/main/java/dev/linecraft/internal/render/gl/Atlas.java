package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import dev.linecraft.internal.render.plan.AtlasPacker;
import dev.linecraft.internal.render.plan.Plan;

/** The coverage atlas: a texture, and a frame buffer on it that is made on first need. */
final class Atlas {
  /**
   * Its sides are multiples of this. Some drivers compile again for a power of two, so it is none.
   */
  private static final int GRAIN = 96;

  /** It shrinks after this many draws in a row that have needed under a quarter of it. */
  private static final int PATIENCE = 300;

  /** The pixels past which one that goes unused for as long is freed. */
  private static final int WORTH_FREEING = 1 << 20;

  private static final int UNIT = Program.SAMPLERS.indexOf("u_atlas");

  int width;
  int height;

  private int texture;
  private int framebuffer;
  private int depth;
  private boolean isComplete;
  private int oversized;

  /** The most that those draws have needed. */
  private int neededWidth;

  private int neededHeight;

  /** Makes it at least as large as a plan needs. */
  void fit(Plan plan, GlInfo info, GlState state) {
    neededWidth = Math.max(neededWidth, rounded(plan.atlasWidth, info));
    neededHeight = Math.max(neededHeight, rounded(plan.atlasHeight, info));
    if (plan.atlasWidth > width || plan.atlasHeight > height || texture == 0) {
      resize(Math.max(width, neededWidth), Math.max(height, neededHeight), state);
    } else if (oversized > PATIENCE) {
      resize(neededWidth, neededHeight, state);
    }
    if (4L * neededWidth * neededHeight < (long) width * height) {
      oversized++;
    } else {
      oversized = 0;
      neededWidth = 0;
      neededHeight = 0;
    }
  }

  /** Notes a draw that does not use it. A large one is freed after many of those. */
  void rest() {
    if ((long) width * height > WORTH_FREEING && ++oversized > PATIENCE) {
      dispose();
      width = 0;
      height = 0;
    }
  }

  /** Clears it, and draws into it from now on. Shaders cannot read it meanwhile. */
  void open(boolean hasDepth, GlState state) {
    GL20 gl = Gdx.gl20;
    state.bindTexture(UNIT, 0);
    if (framebuffer == 0) {
      framebuffer = gl.glGenFramebuffer();
    }
    state.set(Setting.FRAMEBUFFER, framebuffer);
    if (!isComplete || (hasDepth && depth == 0)) {
      attach(hasDepth, state);
    }
    state.set(Setting.VIEWPORT, 0, 0, width, height);
    state.set(Setting.SCISSOR_TEST, false);
    state.set(Setting.DITHER, false);
    state.set(Setting.COLOR_MASK, 1, 1, 1, 1);
    state.set(Setting.CLEAR_COLOR, 0);
    if (hasDepth) {
      state.set(Setting.DEPTH_MASK, true);
      state.set(Setting.CLEAR_DEPTH, 1);
    }
    gl.glClear(GL20.GL_COLOR_BUFFER_BIT | (hasDepth ? GL20.GL_DEPTH_BUFFER_BIT : 0));
  }

  /** Goes back to the game's frame buffer, but for its viewport. */
  void close(GlState state) {
    state.restore(Setting.FRAMEBUFFER);
    state.restore(Setting.SCISSOR_TEST);
    state.restore(Setting.DITHER);
    bindToRead(state);
  }

  void bindToRead(GlState state) {
    state.bindTexture(UNIT, texture);
  }

  void dispose() {
    GL20 gl = Gdx.gl20;
    if (framebuffer != 0) {
      gl.glDeleteFramebuffer(framebuffer);
    }
    if (depth != 0) {
      gl.glDeleteRenderbuffer(depth);
    }
    if (texture != 0) {
      gl.glDeleteTexture(texture);
    }
    framebuffer = 0;
    depth = 0;
    texture = 0;
    isComplete = false;
  }

  /** A side with some room to grow. */
  private static int rounded(int side, GlInfo info) {
    return Math.min(
        Math.max(side, Math.min(info.maxTargetSize, AtlasPacker.SIDE)),
        (side + side / 8) / GRAIN * GRAIN + GRAIN);
  }

  private void resize(int newWidth, int newHeight, GlState state) {
    dispose();
    width = newWidth;
    height = newHeight;
    texture = GlInfo.newTexture(state, UNIT);
    state.prepareUpload(false);
    Gdx.gl20.glTexImage2D(
        GL20.GL_TEXTURE_2D,
        0,
        GL20.GL_RGBA,
        width,
        height,
        0,
        GL20.GL_RGBA,
        GL20.GL_UNSIGNED_BYTE,
        null);
  }

  private void attach(boolean hasDepth, GlState state) {
    GL20 gl = Gdx.gl20;
    gl.glFramebufferTexture2D(
        GL20.GL_FRAMEBUFFER, GL20.GL_COLOR_ATTACHMENT0, GL20.GL_TEXTURE_2D, texture, 0);
    if (hasDepth && depth == 0) {
      depth = gl.glGenRenderbuffer();
      state.set(Setting.RENDERBUFFER, depth);
      gl.glRenderbufferStorage(GL20.GL_RENDERBUFFER, GL20.GL_DEPTH_COMPONENT16, width, height);
      gl.glFramebufferRenderbuffer(
          GL20.GL_FRAMEBUFFER, GL20.GL_DEPTH_ATTACHMENT, GL20.GL_RENDERBUFFER, depth);
    }
    isComplete = gl.glCheckFramebufferStatus(GL20.GL_FRAMEBUFFER) == GL20.GL_FRAMEBUFFER_COMPLETE;
    if (!isComplete) {
      throw new IllegalStateException(
          "masks, glows and translucent lines need a frame buffer of "
              + width
              + " by "
              + height
              + " pixels here, which this GL driver cannot make");
    }
  }
}
