package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the current GL context is and can do. */
final class GlInfo {
  private static final Pattern NUMBER = Pattern.compile("(\\d+)\\.(\\d)");

  /** Desktop GL counts these two in floats, and GL ES in vectors. */
  private static final int MAX_VARYING_FLOATS = 0x8B4B;

  private static final int MAX_FRAGMENT_UNIFORM_FLOATS = 0x8B49;

  /** The bits of a float's fraction. */
  private static final int FULL_PRECISION = 23;

  final boolean isEs;

  /** Whether libGDX offers GL 3, where a core context needs a vertex array. */
  final boolean isGl3;

  /** Whether the driver has GLSL 1.30 or ES 3.00, as most do even when GL 2 is asked for. */
  final boolean hasGlsl3;

  /** What follows {@code #version} in a shader. */
  final String glsl;

  final boolean hasSamplerObjects;
  final int floatFormat;
  final int maxTextureSize;

  /** The longest side of a frame buffer. */
  final int maxTargetSize;

  /**
   * A software rasteriser stores every triangle until a flush, and only then starts on them.
   * Flushing now and then keeps that store small and lets it overlap its work. A GPU gains nothing
   * by it.
   */
  final int indicesPerFlush;

  private final String version;
  private final IntBuffer ints = BufferUtils.newIntBuffer(16);

  GlInfo() {
    GL20 gl = Gdx.gl20;
    String name = gl == null ? null : gl.glGetString(GL20.GL_VERSION);
    if (name == null) {
      throw new IllegalStateException(
          "drawing lines needs a GL context; draw from the application's render thread, or leave rendering() out");
    }
    version = name;
    Matcher number = NUMBER.matcher(name);
    int level = number.find() ? Integer.parseInt(number.group(1) + number.group(2)) : 20;
    isEs = name.contains("OpenGL ES");
    isGl3 = Gdx.gl30 != null;
    hasGlsl3 = level >= 30;
    glsl = isEs ? (hasGlsl3 ? "300 es" : "100") : desktopGlsl(level);
    hasSamplerObjects = isGl3 && (isEs || level >= 33);
    floatFormat = isEs && !hasGlsl3 ? GL20.GL_RGBA : GL30.GL_RGBA32F;
    indicesPerFlush =
        gl.glGetString(GL20.GL_RENDERER).contains("llvmpipe") ? 1 << 16 : Integer.MAX_VALUE;
    maxTextureSize = get(GL20.GL_MAX_TEXTURE_SIZE);
    maxTargetSize = Math.min(maxTextureSize, get(GL20.GL_MAX_RENDERBUFFER_SIZE));
    requireBasics();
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

  /**
   * Throws if a shader's variant needs something that is missing. GL 3 and GL ES 3 promise all of
   * it.
   */
  void requireFor(int variant) {
    if (hasGlsl3) {
      return;
    }
    if (isEs && (variant & (Features.ONCE | Features.FILL)) == Features.ONCE) {
      requireExtension(
          "blending a translucent line once, which Overlap.PLAIN turns off,",
          "GL_EXT_blend_minmax");
    }
    if (isEs && (variant & Features.WIRE) != 0) {
      requireExtension("the wireframe", "GL_OES_standard_derivatives");
    }
    if ((variant & Features.DETAILED) != 0) {
      String what = "a line with dashes, a texture, an end cap or other details";
      requireCount(
          what, 3, "textures in a vertex shader", get(GL20.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS));
      requireCount(
          what,
          Features.varyingsOf(variant),
          "varying vectors",
          isEs ? get(GL20.GL_MAX_VARYING_VECTORS) : get(MAX_VARYING_FLOATS) / 4);
      requireCount(
          what,
          Features.leastUniformsOf(variant),
          "uniform vectors in a fragment shader",
          isEs ? get(GL20.GL_MAX_FRAGMENT_UNIFORM_VECTORS) : get(MAX_FRAGMENT_UNIFORM_FLOATS) / 4);
    }
  }

  private String desktopGlsl(int level) {
    if (isGl3 && level >= 31) {
      return level == 31 ? "140" : "150";
    }
    return level >= 30 ? "130" : "120";
  }

  private void requireBasics() {
    String what = "drawing lines";
    requireCount(
        what, 1, "texture in a vertex shader", get(GL20.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS));
    requireCount(
        what, FloatTable.COLUMNS * LineTable.TEXELS, "texels across a texture", maxTextureSize);
    if (!hasGlsl3) {
      requireExtension(what, isEs ? "GL_OES_texture_float" : "GL_ARB_texture_float");
    }
    if (!hasGlsl3 && isEs) {
      requireExtension(what, "GL_OES_element_index_uint");
      Gdx.gl20.glGetShaderPrecisionFormat(
          GL20.GL_FRAGMENT_SHADER, GL20.GL_HIGH_FLOAT, BufferUtils.newIntBuffer(2), ints);
      requireCount(
          what, FULL_PRECISION, "bits of highp precision in a fragment shader", ints.get(0));
    }
  }

  private void requireExtension(String what, String extension) {
    if (!(" " + Gdx.gl20.glGetString(GL20.GL_EXTENSIONS) + " ").contains(" " + extension + " ")) {
      throw new IllegalStateException(
          what + " needs " + extension + ", which " + version + " lacks");
    }
  }

  private void requireCount(String what, int needed, String things, int offered) {
    if (offered < needed) {
      throw new IllegalStateException(
          what + " needs " + needed + " " + things + ", and " + version + " has " + offered);
    }
  }

  private int get(int name) {
    Gdx.gl20.glGetIntegerv(name, ints);
    return ints.get(0);
  }
}
