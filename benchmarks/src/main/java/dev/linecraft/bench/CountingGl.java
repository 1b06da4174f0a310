package dev.linecraft.bench;

import com.badlogic.gdx.Gdx;
import dev.linecraft.desktop.Offscreen;
import java.nio.Buffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30C;

/**
 * GL that counts draw calls, changes of frame buffer and queries, and can skip the draw calls while
 * it keeps every other call. It can also count the bytes that are allocated.
 */
final class CountingGl extends QueryCountingGl {
  int drawCalls;
  int targetChanges;
  boolean skipsDraws;

  /**
   * Whether allocations are counted. That asks the driver, so it is off while anything is compared
   * by time.
   */
  boolean countsBytes;

  private final Map<Store, Long> sizes = new HashMap<>();

  /** A buffer, a render buffer or one level of a texture. */
  private record Store(int kind, int name, int level) {}

  /** Does some work on a screen of its own, with draw calls skipped and uploads kept. */
  static <T> T withoutDraws(Function<CountingGl, T> work) {
    Offscreen screen = Harness.openScreen();
    try (screen) {
      CountingGl gl = new CountingGl();
      gl.install();
      gl.skipsDraws = true;
      return work.apply(gl);
    }
  }

  /** Takes the place of libGDX's GL. */
  void install() {
    Gdx.gl = this;
    Gdx.gl20 = this;
  }

  void resetCalls() {
    drawCalls = 0;
    targetChanges = 0;
    stateQueries = 0;
  }

  /** The counts since {@link #resetCalls}. */
  Row.Calls calls() {
    return new Row.Calls(drawCalls, targetChanges, stateQueries);
  }

  /** The size of the counted buffers and textures that have not been deleted. */
  long bytes() {
    return sizes.values().stream().mapToLong(Long::longValue).sum();
  }

  @Override
  public void glDrawArrays(int mode, int first, int count) {
    if (draws()) {
      super.glDrawArrays(mode, first, count);
    }
  }

  @Override
  public void glDrawElements(int mode, int count, int type, int offset) {
    if (draws()) {
      super.glDrawElements(mode, count, type, offset);
    }
  }

  @Override
  public void glDrawElements(int mode, int count, int type, Buffer indices) {
    if (draws()) {
      super.glDrawElements(mode, count, type, indices);
    }
  }

  @Override
  public void glBindFramebuffer(int target, int name) {
    targetChanges++;
    super.glBindFramebuffer(target, name);
  }

  /** A clear is the rasteriser's work, so it is skipped with the draw calls. */
  @Override
  public void glClear(int mask) {
    if (!skipsDraws) {
      super.glClear(mask);
    }
  }

  @Override
  public void glBufferData(int target, int size, Buffer data, int usage) {
    super.glBufferData(target, size, data, usage);
    if (countsBytes) {
      int name =
          GL11.glGetInteger(
              target == GL_ARRAY_BUFFER
                  ? GL_ARRAY_BUFFER_BINDING
                  : GL_ELEMENT_ARRAY_BUFFER_BINDING);
      sizes.put(
          new Store(GL_ARRAY_BUFFER, name, 0),
          (long) GL30C.glGetBufferParameteri(target, GL_BUFFER_SIZE));
    }
  }

  @Override
  public void glTexImage2D(
      int target,
      int level,
      int internalFormat,
      int width,
      int height,
      int border,
      int format,
      int type,
      Buffer pixels) {
    super.glTexImage2D(target, level, internalFormat, width, height, border, format, type, pixels);
    if (countsBytes) {
      long bits =
          IntStream.rangeClosed(GL11.GL_TEXTURE_RED_SIZE, GL11.GL_TEXTURE_INTENSITY_SIZE)
              .map(part -> GL11.glGetTexLevelParameteri(target, level, part))
              .sum();
      sizes.put(
          new Store(GL_TEXTURE_2D, GL11.glGetInteger(GL_TEXTURE_BINDING_2D), level),
          bits * width * height / Byte.SIZE);
    }
  }

  @Override
  public void glRenderbufferStorage(int target, int internalFormat, int width, int height) {
    super.glRenderbufferStorage(target, internalFormat, width, height);
    if (countsBytes) {
      long bits =
          IntStream.rangeClosed(GL_RENDERBUFFER_RED_SIZE, GL_RENDERBUFFER_STENCIL_SIZE)
              .map(part -> GL30C.glGetRenderbufferParameteri(target, part))
              .sum();
      sizes.put(
          new Store(GL_RENDERBUFFER, GL11.glGetInteger(GL_RENDERBUFFER_BINDING), 0),
          bits * width * height / Byte.SIZE);
    }
  }

  @Override
  public void glDeleteBuffer(int name) {
    super.glDeleteBuffer(name);
    forget(GL_ARRAY_BUFFER, name);
  }

  @Override
  public void glDeleteTexture(int name) {
    super.glDeleteTexture(name);
    forget(GL_TEXTURE_2D, name);
  }

  @Override
  public void glDeleteRenderbuffer(int name) {
    super.glDeleteRenderbuffer(name);
    forget(GL_RENDERBUFFER, name);
  }

  private void forget(int kind, int name) {
    sizes.keySet().removeIf(store -> store.kind == kind && store.name == name);
  }

  private boolean draws() {
    drawCalls++;
    return !skipsDraws;
  }
}
