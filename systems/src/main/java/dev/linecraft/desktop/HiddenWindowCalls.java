package dev.linecraft.desktop;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3GL32;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.function.IntSupplier;
import org.lwjgl.opengl.GL11C;

/** libGDX's desktop binding, in which a frame buffer object goes by the window's name, 0. */
final class HiddenWindowCalls extends Lwjgl3GL32 {
  /** Asked each time, since a lost context takes its frame buffer along. */
  private final IntSupplier picture;

  HiddenWindowCalls(IntSupplier picture) {
    this.picture = picture;
  }

  @Override
  public void glBindFramebuffer(int target, int name) {
    super.glBindFramebuffer(target, name == 0 ? picture.getAsInt() : name);
  }

  @Override
  public void glGetIntegerv(int query, IntBuffer out) {
    super.glGetIntegerv(query, out);
    if (isBinding(query) && out.get(out.position()) == picture.getAsInt()) {
      out.put(out.position(), 0);
    }
  }

  @Override
  public void glGetFloatv(int query, FloatBuffer out) {
    super.glGetFloatv(query, out);
    if (isBinding(query) && (int) out.get(out.position()) == picture.getAsInt()) {
      out.put(out.position(), 0);
    }
  }

  @Override
  public void glDeleteFramebuffer(int name) {
    super.glDeleteFramebuffer(name);
    leaveTheRealWindow();
  }

  @Override
  public void glDeleteFramebuffers(int count, IntBuffer names) {
    super.glDeleteFramebuffers(count, names);
    leaveTheRealWindow();
  }

  /** GL falls back on the window when the frame buffer that is bound is deleted. */
  private void leaveTheRealWindow() {
    if (GL11C.glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING) == 0) {
      glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    }
    if (GL11C.glGetInteger(GL_READ_FRAMEBUFFER_BINDING) == 0) {
      glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    }
  }

  private static boolean isBinding(int query) {
    return query == GL_DRAW_FRAMEBUFFER_BINDING || query == GL_READ_FRAMEBUFFER_BINDING;
  }
}
