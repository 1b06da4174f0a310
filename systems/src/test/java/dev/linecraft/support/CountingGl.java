package dev.linecraft.support;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3GL32;
import com.badlogic.gdx.graphics.GL20;
import java.nio.Buffer;
import java.nio.IntBuffer;

/**
 * Real GL that counts draw calls and changes of frame buffer, and allocates nothing. It skips draws
 * and clears, which are the rasteriser's work.
 */
public final class CountingGl extends Lwjgl3GL32 {
  public int drawCalls;
  public int targetChanges;

  /** Takes the calls that an {@code Offscreen} may have its own versions of. */
  private final GL20 real = Gdx.gl20;

  private CountingGl() {}

  /** Takes the place of libGDX's GL until the context closes. */
  public static CountingGl install() {
    CountingGl gl = new CountingGl();
    Gdx.gl = gl;
    Gdx.gl20 = gl;
    Gdx.gl30 = Gdx.gl30 == null ? null : gl;
    return gl;
  }

  public void reset() {
    drawCalls = 0;
    targetChanges = 0;
  }

  @Override
  public void glBindFramebuffer(int target, int name) {
    targetChanges++;
    real.glBindFramebuffer(target, name);
  }

  @Override
  public void glGetIntegerv(int query, IntBuffer out) {
    real.glGetIntegerv(query, out);
  }

  @Override
  public void glClearDepthf(float depth) {
    real.glClearDepthf(depth);
  }

  @Override
  public void glDepthRangef(float near, float far) {
    real.glDepthRangef(near, far);
  }

  @Override
  public void glClear(int mask) {}

  @Override
  public void glDrawArrays(int mode, int first, int count) {
    drawCalls++;
  }

  @Override
  public void glDrawArraysInstanced(int mode, int first, int count, int instances) {
    drawCalls++;
  }

  @Override
  public void glDrawElements(int mode, int count, int type, int offset) {
    drawCalls++;
  }

  @Override
  public void glDrawElements(int mode, int count, int type, Buffer indices) {
    drawCalls++;
  }

  @Override
  public void glDrawElementsInstanced(int mode, int count, int type, int offset, int instances) {
    drawCalls++;
  }

  @Override
  public void glDrawRangeElements(int mode, int start, int end, int count, int type, int offset) {
    drawCalls++;
  }

  @Override
  public void glDrawRangeElements(
      int mode, int start, int end, int count, int type, Buffer indices) {
    drawCalls++;
  }
}
