package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.geometry.Projection;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;

/** Puts each variant's source together for the context at hand, and compiles it on first use. */
final class Shaders {
  /** Variant: a quad for each segment. */
  static final int SEGMENTS = 0;

  /** Variant: a strip with two shared vertices a point. */
  static final int RIBBON = 1;

  private final IntMap<Program> programs = new IntMap<>();
  private final GlInfo gl;

  Shaders(GlInfo gl) {
    this.gl = gl;
  }

  Program get(int variant) {
    Program program = programs.get(variant);
    if (program == null) {
      String name = variant == RIBBON ? "ribbon" : "segment";
      program =
          new Program(
              vertexHeader()
                  + constants()
                  + read("corner")
                  + read("line.vert")
                  + read(name + ".vert"),
              fragmentHeader() + constants() + read("corner") + read(name + ".frag"));
      programs.put(variant, program);
    }
    return program;
  }

  void dispose() {
    programs.values().forEach(Program::dispose);
    programs.clear();
  }

  /** The files are GLSL ES 1.00. The headers make them fit the other versions. */
  private String version() {
    String number = gl.isEs ? (gl.isGl3 ? "300 es" : "100") : (gl.isGl3 ? "150" : "120");
    return "#version "
        + number
        + "\n"
        + (gl.isEs ? "precision highp float;\nprecision highp sampler2D;\n" : "")
        + (gl.isGl3 ? "#define texture2D texture\n" : "");
  }

  private String vertexHeader() {
    return version() + (gl.isGl3 ? "#define attribute in\n#define varying out\n" : "");
  }

  private String fragmentHeader() {
    return version()
        + (gl.isGl3
            ? "#define varying in\nout vec4 fragColor;\n"
            : "#define fragColor gl_FragColor\n");
  }

  private static String constants() {
    StringBuilder text = new StringBuilder();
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
