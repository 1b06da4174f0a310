package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;

/**
 * The part of the caller's state that GL ES 2 lacks, and that would spoil the renderer's textures.
 */
final class LaterState {
  private static final int[] UNPACKING = {
    GL30.GL_UNPACK_ROW_LENGTH, GL30.GL_UNPACK_SKIP_ROWS, GL30.GL_UNPACK_SKIP_PIXELS
  };

  private final IntBuffer ints = BufferUtils.newIntBuffer(16);
  private final int[] unpacking = new int[UNPACKING.length];
  private final int[] samplers = new int[Program.SAMPLERS.size()];
  private int unpackBuffer;
  private int readFramebuffer;

  /** Saves it and sets GL's defaults. That changes the active texture unit. */
  void clear(GlInfo info) {
    if (info.isEs && !info.hasGlsl3) {
      return;
    }
    for (int i = 0; i < UNPACKING.length; i++) {
      unpacking[i] = get(UNPACKING[i]);
    }
    for (int unit = 0; info.hasSamplerObjects && unit < samplers.length; unit++) {
      Gdx.gl20.glActiveTexture(GL20.GL_TEXTURE0 + unit);
      samplers[unit] = get(GL30.GL_SAMPLER_BINDING);
    }
    unpackBuffer = info.hasGlsl3 ? get(GL30.GL_PIXEL_UNPACK_BUFFER_BINDING) : 0;
    readFramebuffer = info.hasGlsl3 ? get(GL30.GL_READ_FRAMEBUFFER_BINDING) : 0;
    apply(0);
  }

  /** Puts it back, once a frame buffer has been bound for both drawing and reading. */
  void restore(GlInfo info, int framebuffer) {
    apply(1);
    if (info.hasGlsl3 && readFramebuffer != framebuffer) {
      Gdx.gl20.glBindFramebuffer(GL30.GL_READ_FRAMEBUFFER, readFramebuffer);
    }
  }

  /** Sets whatever was not 0 to a multiple of what it was. */
  private void apply(int factor) {
    for (int i = 0; i < UNPACKING.length; i++) {
      if (unpacking[i] != 0) {
        Gdx.gl20.glPixelStorei(UNPACKING[i], factor * unpacking[i]);
      }
    }
    for (int unit = 0; unit < samplers.length; unit++) {
      if (samplers[unit] != 0) {
        Gdx.gl30.glBindSampler(unit, factor * samplers[unit]);
      }
    }
    if (unpackBuffer != 0) {
      Gdx.gl20.glBindBuffer(GL30.GL_PIXEL_UNPACK_BUFFER, factor * unpackBuffer);
    }
  }

  private int get(int name) {
    Gdx.gl20.glGetIntegerv(name, ints);
    return ints.get(0);
  }
}
