package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.utils.BufferUtils;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.model.FloatTable;
import dev.linecraft.internal.render.model.SlotTable;
import dev.linecraft.internal.render.plan.Planner;
import java.nio.IntBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the current GL context is and can do. */
final class GlInfo {
  private static final Pattern NUMBER = Pattern.compile("(\\d+)\\.(\\d)");

  /** Desktop GL counts these in floats, and GL ES in vectors. */
  private static final int MAX_VARYING_FLOATS = 0x8B4B;

  /**
   * A software rasteriser stores every triangle until a flush, and only then starts on them.
   * Flushing after about this many segments keeps that store small and lets it overlap its work. A
   * GPU gains nothing by it.
   */
  private static final int SOFTWARE_PART = 24_000;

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

  final Planner.Driver driver;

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
    boolean isSoftware = gl.glGetString(GL20.GL_RENDERER).contains("llvmpipe");
    maxTextureSize = get(GL20.GL_MAX_TEXTURE_SIZE);
    maxTargetSize = Math.min(maxTextureSize, get(GL20.GL_MAX_RENDERBUFFER_SIZE));
    driver = new Planner.Driver(maxTargetSize, isSoftware ? SOFTWARE_PART : Integer.MAX_VALUE);
    requireBasics();
  }

  /** Makes and binds a texture that is read texel by texel. */
  static int newTexture(GlState state, int unit) {
    GL20 gl = Gdx.gl20;
    int texture = gl.glGenTexture();
    state.bindTexture(unit, texture);
    gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_MIN_FILTER, GL20.GL_NEAREST);
    gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_MAG_FILTER, GL20.GL_NEAREST);
    gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_WRAP_S, GL20.GL_CLAMP_TO_EDGE);
    gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_WRAP_T, GL20.GL_CLAMP_TO_EDGE);
    return texture;
  }

  /** Throws if a program needs something that is missing. GL 3 and GL ES 3 promise all of it. */
  void requireFor(int features) {
    if (hasGlsl3) {
      return;
    }
    if (isEs && (features & (Feature.ATLAS | Feature.SUMMED)) == Feature.ATLAS) {
      requireExtension(
          "blending a translucent line once, which Overlap.PLAIN turns off,",
          "GL_EXT_blend_minmax");
    }
    if (isEs && (features & Feature.WIRE) != 0) {
      requireExtension("the wireframe", "GL_OES_standard_derivatives");
    }
    String what = "a line with dashes, a texture, an end cap or other details";
    if ((features & (Feature.DETAILED | Feature.DASHED | Feature.SPREAD | Feature.ATLAS)) != 0) {
      requireCount(
          what, 2, "textures in a vertex shader", get(GL20.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS));
    }
    // No other program needs more varyings than the 8 that GL ES 2 promises.
    if ((features & Feature.DETAILED) != 0) {
      requireCount(
          what,
          (features & Feature.FLAT) == 0 ? 13 : 15,
          "varying vectors",
          isEs ? get(GL20.GL_MAX_VARYING_VECTORS) : get(MAX_VARYING_FLOATS) / 4);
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
        what, FloatTable.RUN * SlotTable.TEXELS, "texels across a texture", maxTextureSize);
    if (!hasGlsl3) {
      requireExtension(what, isEs ? "GL_OES_texture_float" : "GL_ARB_texture_float");
    }
    if (!hasGlsl3 && isEs) {
      requireExtension(what, "GL_OES_element_index_uint");
      requireCount(
          what, FULL_PRECISION, "bits of highp precision in a fragment shader", precision());
    }
  }

  private int precision() {
    try {
      Gdx.gl20.glGetShaderPrecisionFormat(
          GL20.GL_FRAGMENT_SHADER, GL20.GL_HIGH_FLOAT, BufferUtils.newIntBuffer(2), ints);
      return ints.get(0);
    } catch (RuntimeException unanswered) {
      // libGDX's desktop backends do not pass the question on. ANGLE has full precision there.
      return FULL_PRECISION;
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
