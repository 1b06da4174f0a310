package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.geometry.Projection;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;

/** Puts each variant's source together for the context at hand, and compiles it on first use. */
final class Shaders {
  /** The variant with no feature: a quad for each segment. Features are bits added to it. */
  static final int SEGMENTS = 0;

  /** Feature: a strip with two shared vertices a point, in place of quads. */
  static final int RIBBON = 1;

  /** Feature of ribbons: round caps. */
  static final int ROUND_CAPS = 1 << 1;

  /** Feature: matrices other than the identity. */
  static final int TRANSFORMED = 1 << 2;

  /** What the shaders call each feature, from the lowest bit up. */
  private static final String[] FEATURES = {"RIBBON", "ROUND_CAPS", "TRANSFORMED"};

  private final IntMap<Program> programs = new IntMap<>();
  private final GlInfo gl;

  Shaders(GlInfo gl) {
    this.gl = gl;
  }

  Program get(int variant) {
    Program program = programs.get(variant);
    if (program == null) {
      String name = (variant & RIBBON) != 0 ? "ribbon" : "segment";
      program =
          new Program(
              vertexHeader()
                  + constants(variant)
                  + read("corner")
                  + read("line.vert")
                  + read(name + ".vert"),
              fragmentHeader() + constants(variant) + read("corner") + read(name + ".frag"));
      programs.put(variant, program);
    }
    return program;
  }

  void dispose() {
    programs.values().forEach(Program::dispose);
    programs.clear();
  }

  /**
   * The files are GLSL ES 1.00, and the headers make them fit later versions. CONSTANT and LINEAR
   * mark varyings whose values those versions can find more cheaply.
   */
  private String version() {
    String number =
        gl.isEs ? (gl.hasGlsl3 ? "300 es" : "100") : gl.isGl3 ? "150" : gl.hasGlsl3 ? "130" : "120";
    return "#version "
        + number
        + "\n"
        + (gl.isEs ? "precision highp float;\nprecision highp sampler2D;\n" : "")
        + (gl.hasGlsl3
            ? "#define texture2D texture\n#define CONSTANT flat\n"
            : "#define CONSTANT\n")
        + (gl.hasGlsl3 && !gl.isEs ? "#define LINEAR noperspective\n" : "#define LINEAR\n");
  }

  private String vertexHeader() {
    return version() + (gl.hasGlsl3 ? "#define attribute in\n#define varying out\n" : "");
  }

  private String fragmentHeader() {
    return version()
        + (gl.hasGlsl3
            ? "#define varying in\nout vec4 fragColor;\n"
            : "#define fragColor gl_FragColor\n");
  }

  private static String constants(int variant) {
    StringBuilder text = new StringBuilder();
    for (int bit = 0; bit < FEATURES.length; bit++) {
      if ((variant & 1 << bit) != 0) {
        define(text, FEATURES[bit], 1);
      }
    }
    for (Join join : Join.values()) {
      define(text, "JOIN_" + join, code(join));
    }
    for (Cap cap : Cap.values()) {
      define(text, "CAP_" + cap, code(cap));
    }
    define(text, "LINE_TEXELS", LineTable.TEXELS);
    define(text, "NEAR_TOLERANCE", Projection.NEAR_TOLERANCE);
    return text.toString();
  }

  /** The number by which the shaders know a join or a cap. */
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
