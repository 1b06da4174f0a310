package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;

/** What the current GL context is and can do. */
final class GlInfo {
  private static final int MAX_VERTEX_TEXTURES_NEEDED = 1;

  final boolean isEs;
  final boolean isGl3;
  final int floatFormat;
  final int maxTextureSize;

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
    boolean isEs2 = version.contains("OpenGL ES 2");
    floatFormat = isEs2 ? GL20.GL_RGBA : GL30.GL_RGBA32F;
    gl.glGetIntegerv(GL20.GL_MAX_TEXTURE_SIZE, ints);
    maxTextureSize = ints.get(0);
    gl.glGetIntegerv(GL20.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, ints);
    boolean lacksExtensions =
        isEs2 && !(has("GL_OES_texture_float") && has("GL_OES_element_index_uint"));
    if (ints.get(0) < MAX_VERTEX_TEXTURES_NEEDED || lacksExtensions) {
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
