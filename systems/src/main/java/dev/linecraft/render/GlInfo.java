package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;

/** What the current GL context is and can do. */
final class GlInfo {

  final boolean isEs;

  /** Whether libGDX offers GL 3, where a core context needs a vertex array. */
  final boolean isGl3;

  /** Whether the driver has GLSL 1.30 or ES 3.00, as most do even when GL 2 is asked for. */
  final boolean hasGlsl3;

  final int floatFormat;
  final int maxTextureSize;

  /**
   * A software rasteriser stores every triangle until a flush, and only then starts on them.
   * Flushing now and then keeps that store small and lets it overlap its work. A GPU gains nothing
   * by it.
   */
  final int indicesPerFlush;

  GlInfo() {
    GL20 gl = Gdx.gl20;
    String version = gl == null ? null : gl.glGetString(GL20.GL_VERSION);
    if (version == null) {
      throw new IllegalStateException(
          "drawing lines needs a GL context; draw from the application's render thread, or leave rendering() out");
    }
    IntBuffer ints = BufferUtils.newIntBuffer(16);
    isEs = version.contains("OpenGL ES");
    isGl3 = Gdx.gl30 != null;
    indicesPerFlush =
        gl.glGetString(GL20.GL_RENDERER).contains("llvmpipe") ? 1 << 16 : Integer.MAX_VALUE;
    boolean isEs2 = version.contains("OpenGL ES 2");
    hasGlsl3 = isEs ? !isEs2 : !version.matches("[12]\\..*");
    floatFormat = isEs2 ? GL20.GL_RGBA : GL30.GL_RGBA32F;
    gl.glGetIntegerv(GL20.GL_MAX_TEXTURE_SIZE, ints);
    maxTextureSize = ints.get(0);
    gl.glGetIntegerv(GL20.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, ints);
    boolean lacksExtensions =
        isEs2 && !(has("GL_OES_texture_float") && has("GL_OES_element_index_uint"));
    if (ints.get(0) == 0 || lacksExtensions) {
      throw new IllegalStateException(
          "drawing lines needs float textures in vertex shaders and 32-bit indices, which "
              + version
              + " lacks");
    }
  }

  /** Makes and binds a texture that is read texel by texel. */
  static int newTexture() {
    GL20 gl = Gdx.gl20;
    int texture = gl.glGenTexture();
    gl.glBindTexture(GL20.GL_TEXTURE_2D, texture);
    gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_MIN_FILTER, GL20.GL_NEAREST);
    gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_MAG_FILTER, GL20.GL_NEAREST);
    gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_WRAP_S, GL20.GL_CLAMP_TO_EDGE);
    gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_WRAP_T, GL20.GL_CLAMP_TO_EDGE);
    return texture;
  }

  private static boolean has(String extension) {
    return Gdx.gl20.glGetString(GL20.GL_EXTENSIONS).contains(extension);
  }
}
