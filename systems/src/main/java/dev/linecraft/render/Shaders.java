package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.geometry.Projection;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.TextureMode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts each variant's source together for the context at hand, and compiles it on first use. */
final class Shaders {
  private final IntMap<Program> builtIn = new IntMap<>();

  /** The variants of users' shaders, by their source. */
  private final Map<String, IntMap<Program>> shaded = new HashMap<>();

  private final GlInfo gl;

  Shaders(GlInfo gl) {
    this.gl = gl;
  }

  Program get(int variant, @Nullable StrokeShader shader) {
    IntMap<Program> programs =
        shader == null
            ? builtIn
            : shaded.computeIfAbsent(shader.source(), unused -> new IntMap<>());
    Program program = programs.get(variant);
    if (program == null) {
      gl.requireFor(variant);
      String common =
          constants(variant)
              + read("corner")
              + ((variant & Features.DETAILED) == 0 ? "" : read("uniforms"));
      boolean isShaded = shader != null && (variant & Features.WIRE) == 0;
      program =
          new Program(
              vertexHeader() + common + vertexBody(variant),
              fragmentHeader()
                  + common
                  + fragmentBody(variant)
                  + (!isShaded ? "" : "\n#line 1\n" + requireNonNull(shader).source() + "\n"));
      programs.put(variant, program);
    }
    return program;
  }

  void dispose() {
    builtIn.values().forEach(Program::dispose);
    shaded.values().forEach(programs -> programs.values().forEach(Program::dispose));
    builtIn.clear();
    shaded.clear();
  }

  private static String vertexBody(int variant) {
    if ((variant & (Features.RIBBON | Features.FILL)) != 0) {
      return read("line.vert") + read((variant & Features.FILL) == 0 ? "ribbon.vert" : "fill.vert");
    }
    return read("line.vert")
        + read("stretch.vert")
        + ((variant & Features.DETAILED) == 0 ? "" : read("details.vert"))
        + read("segment.vert");
  }

  private static String fragmentBody(int variant) {
    if ((variant & Features.WIRE) != 0) {
      return read("wire.frag");
    }
    if ((variant & (Features.RIBBON | Features.FILL)) != 0) {
      return (variant & Features.FILL) == 0
          ? read("ribbon.frag")
          : read("output.frag") + read("fill.frag");
    }
    return read("output.frag")
        + read("outline.frag")
        + ((variant & Features.DETAILED) == 0 ? "" : read("details.frag"))
        + read("segment.frag");
  }

  /**
   * The files are GLSL ES 1.00, and the headers make them fit later versions. CONSTANT and LINEAR
   * mark varyings whose values those versions can find more cheaply. The earlier versions
   * interpolate even a constant, so WHOLE rounds a code that has come through one.
   */
  private String version() {
    return "#version "
        + gl.glsl
        + "\n"
        + (gl.isEs && !gl.hasGlsl3 ? "#extension GL_OES_standard_derivatives : enable\n" : "")
        + (gl.isEs ? "precision highp float;\nprecision highp sampler2D;\n" : "")
        + (gl.hasGlsl3
            ? "#define texture2D texture\n#define CONSTANT flat\n#define WHOLE(x) (x)\n"
            : "#define CONSTANT\n#define WHOLE(x) floor((x) + 0.5)\n")
        + (gl.hasGlsl3 && !gl.isEs ? "#define LINEAR noperspective\n" : "#define LINEAR\n");
  }

  private String vertexHeader() {
    return version() + (gl.hasGlsl3 ? "#define attribute in\n#define varying out\n" : "");
  }

  private String fragmentHeader() {
    return version()
        + (gl.hasGlsl3
            ? "#define varying in\nout vec4 fragColor;\n#define textureWithSlopes textureGrad\n"
            : "#define fragColor gl_FragColor\n#define textureWithSlopes(t, at, x, y) texture2D(t, at)\n");
  }

  private static String constants(int variant) {
    StringBuilder text = new StringBuilder();
    for (int bit = 0; bit < Features.NAMES.size(); bit++) {
      if ((variant & 1 << bit) != 0) {
        define(text, Features.NAMES.get(bit), 1);
      }
    }
    for (Join join : Join.values()) {
      define(text, "JOIN_" + join, code(join));
    }
    for (Cap cap : Cap.values()) {
      define(text, "CAP_" + cap, code(cap));
    }
    for (TextureMode mode : TextureMode.values()) {
      define(text, "TEXTURE_" + mode, code(mode));
    }
    define(text, "LINE_TEXELS", LineTable.TEXELS);
    define(text, "EXTRA_TEXELS", Decoration.TEXELS);
    define(text, "DETAIL_TEXELS", Details.TEXELS);
    text.append("#define MOST_STOPS ").append(ColorGradient.MOST_STOPS).append('\n');
    text.append("#define MOST_DASHES ").append(Dashes.MOST_LENGTHS).append('\n');
    define(text, "NEAR_TOLERANCE", Projection.NEAR_TOLERANCE);
    return text.toString();
  }

  /** The number by which the shaders know a join, a cap or a texture mode. */
  @SuppressWarnings("EnumOrdinal") // The shaders' constants are made from the same ordinals.
  static float code(Enum<?> choice) {
    return choice.ordinal();
  }

  private static void define(StringBuilder text, String name, float value) {
    text.append("#define ").append(name).append(' ').append(value).append('\n');
  }

  private static String read(String name) {
    return Gdx.files.classpath("dev/linecraft/render/" + name + ".glsl").readString("UTF-8");
  }
}
