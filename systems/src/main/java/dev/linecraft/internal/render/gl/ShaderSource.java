package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Gdx;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.render.geometry.Extra;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.Patterning;
import dev.linecraft.internal.render.geometry.PenCode;
import dev.linecraft.internal.render.geometry.Place;
import dev.linecraft.internal.render.model.SlotTable;
import dev.linecraft.internal.tessellation.Records;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.TextureMode;
import org.jspecify.annotations.Nullable;

/**
 * Puts a program's source together for the context at hand. The files are GLSL ES 1.00, and the
 * headers make them fit later versions.
 */
final class ShaderSource {
  private final GlInfo gl;

  ShaderSource(GlInfo gl) {
    this.gl = gl;
  }

  String vertex(int features) {
    String header = gl.hasGlsl3 ? "#define attribute in\n#define varying out\n" : "";
    // The depth and colour passes must agree on every depth.
    return version(features, false)
        + header
        + "invariant gl_Position;\n"
        + constants(features)
        + read("common")
        + read("record.vert")
        + readIf(features, Feature.FILLS | Feature.BOXES, "fill.vert")
        + (hasTriangles(features) ? read("triangle.vert") : "")
        + strokeVertex(features)
        + read("main.vert");
  }

  String fragment(int features, @Nullable StrokeShader shader) {
    String header =
        gl.hasGlsl3
            ? "#define varying in\nout vec4 fragColor;\n"
            : "#define fragColor gl_FragColor\n";
    // In the atlas, a pixel is not where it is in the window.
    String own =
        shader == null
            ? ""
            : "\n#line 1\n" + shader.source().replace("gl_FragCoord", "inWindow()") + "\n";
    return version(features, true)
        + header
        + constants(features)
        + read("common")
        + fragmentBody(features)
        + own;
  }

  private static boolean hasTriangles(int features) {
    return (features & (Feature.SUMMED | Feature.WIRE)) != 0
        || (features & (Feature.NAMED | Feature.ATLAS)) == Feature.NAMED;
  }

  private static String strokeVertex(int features) {
    if ((features & Feature.SEGMENTS) != 0) {
      return read("stretch.vert")
          + readIf(features, Feature.DETAILED, "details.vert")
          + read("segment.vert");
    }
    return readIf(
        features, Feature.STROKES, (features & Feature.BANDS) == 0 ? "ribbon.vert" : "band.vert");
  }

  private static String fragmentBody(int features) {
    if ((features & Feature.WIRE) != 0) {
      return read("wire.frag");
    }
    if ((features & Feature.SEGMENTS) == 0) {
      return read((features & Feature.SUMMED) == 0 ? "band.frag" : "triangle.frag");
    }
    return read("output.frag")
        + read("outline.frag")
        + readIf(features, Feature.DETAILED, "details.frag")
        + read("segment.frag");
  }

  /**
   * CONSTANT and LINEAR mark varyings whose values later versions can find more cheaply. The
   * earlier versions interpolate even a constant, so WHOLE rounds a code that has come through one.
   */
  private String version(int features, boolean isFragment) {
    // Mesa's clipping makes such varyings slightly wrong, which a dash's phase would show.
    boolean isLinear = gl.hasGlsl3 && !gl.isEs && (features & Feature.DASHED) == 0;
    String extensions =
        gl.isEs
            ? enable("GL_OES_standard_derivatives") + enable("GL_EXT_shader_texture_lod")
            : enable("GL_ARB_shader_texture_lod");
    return "#version "
        + gl.glsl
        + "\n"
        + (isFragment && !gl.hasGlsl3 ? extensions : "")
        + (gl.isEs ? "precision highp float;\nprecision highp sampler2D;\n" : "")
        + (gl.hasGlsl3
            ? "#define GLSL3\n#define texture2D texture\n#define CONSTANT flat\n#define WHOLE(x) (x)\n"
            : "#define CONSTANT\n#define WHOLE(x) floor((x) + 0.5)\n")
        + (isLinear ? "#define NOPERSPECTIVE\n#define LINEAR noperspective\n" : "#define LINEAR\n");
  }

  private static String enable(String extension) {
    return "#extension " + extension + " : enable\n";
  }

  private static String constants(int features) {
    StringBuilder text = new StringBuilder();
    for (int bit = 0; bit < Feature.NAMES.size(); bit++) {
      if ((features & 1 << bit) != 0) {
        define(text, Feature.NAMES.get(bit), 1);
      }
    }
    defineAll(text, "JOIN_", Join.values());
    defineAll(text, "CAP_", Cap.values());
    defineAll(text, "SPACE_", Space.values());
    defineAll(text, "TEXTURE_", TextureMode.values());
    defineAll(text, "EXTRA_", Extra.values());
    for (PenCode code : PenCode.values()) {
      define(text, "PEN_" + code, code.unit);
    }
    define(text, "RECORD_DOT", Records.DOT);
    define(text, "RECORD_FRINGE", Records.FRINGE);
    define(text, "RECORD_SHARP_FRINGE", Records.SHARP_FRINGE);
    define(text, "RECORD_CORNER", Records.CORNER);
    define(text, "RECORD_TRIANGLE", Records.TRIANGLE);
    define(text, "RECORD_BOX", Records.BOX);
    define(text, "TAG_SIDE", VertexBuffer.SIDE);
    define(text, "TAG_HALF", VertexBuffer.SECOND_HALF);
    define(text, "TAG_DETAILS", VertexBuffer.HAS_DETAILS);
    define(text, "PLACE_COLOR", Place.COLOR);
    define(text, "PLACE_NAMED", Place.NAMED);
    define(text, "EVEN_PATTERN", Patterning.EVEN_PATTERN);
    define(text, "EVEN_TIP", Patterning.EVEN_TIP);
    define(text, "SLOT_TEXELS", SlotTable.TEXELS);
    define(text, "NEAR_TOLERANCE", Projection.NEAR_TOLERANCE);
    text.append("#define MOST_STOPS ").append(ColorGradient.MOST_STOPS).append('\n');
    text.append("#define MOST_DASHES ").append(Dashes.MOST_LENGTHS).append('\n');
    return text.toString();
  }

  private static void defineAll(StringBuilder text, String prefix, Enum<?>[] choices) {
    for (Enum<?> choice : choices) {
      define(text, prefix + choice, PenCode.numberOf(choice));
    }
  }

  private static void define(StringBuilder text, String name, float value) {
    text.append("#define ").append(name).append(' ').append(value).append('\n');
  }

  private static String readIf(int features, int any, String name) {
    return (features & any) == 0 ? "" : read(name);
  }

  private static String read(String name) {
    return Gdx.files
        .classpath("dev/linecraft/internal/render/gl/" + name + ".glsl")
        .readString("UTF-8");
  }
}
