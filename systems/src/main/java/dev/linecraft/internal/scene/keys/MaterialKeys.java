package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.COLOR;
import static dev.linecraft.internal.scene.declare.SceneValues.FILE;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBERS;
import static dev.linecraft.internal.scene.declare.SceneValues.TEXT;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;
import static dev.linecraft.internal.scene.declare.SceneValues.mapOf;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.style.Blending;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Declares a stroke's materials and their shaders. */
final class MaterialKeys {
  /** Ends the path of a shader whose source stands in a scene file. */
  private static final String INLINE = "#source";

  private static final ValueType<StrokeShader> SHADER =
      Keys.<StrokeShader>withoutModel()
          .on("file", "A GLSL file.")
          .gives(FILE)
          .savedFrom(MaterialKeys::file)
          .shorthand()
          .on("source", "The GLSL itself.")
          .gives(TEXT, StrokeShader::source)
          .savedIf(shader -> path(shader).endsWith(INLINE))
          .on("uniforms", "Values by name: a number, a list of numbers or a colour.")
          .gives(mapOf(TEXT, anyOf(NUMBER, NUMBERS, COLOR)))
          .savedFrom(MaterialKeys::uniforms)
          .oneOf("file", "source")
          .type(MaterialKeys::shader);

  private static final ValueType<StrokeMaterial> MATERIAL =
      Keys.of(() -> StrokeMaterial.ALPHA)
          .on("blending", "How it is mixed with what is behind.")
          .with(choice(Blending.values()), StrokeMaterial::blending, StrokeMaterial::withBlending)
          .shorthand(Node::isText)
          .on("color", "Its colour; the line's if left out.")
          .with(
              COLOR, m -> m.hasColor() ? m.getColor(new Color()) : null, StrokeMaterial::withColor)
          .on("opacity", "Multiplies the alpha.")
          .with(NUMBER.atLeast(0).atMost(1), StrokeMaterial::opacity, StrokeMaterial::withOpacity)
          .on("border", "Added all round the line, in the width's unit.")
          .with(NUMBER.atLeast(0), StrokeMaterial::border, StrokeMaterial::withBorder)
          .on("glow", "The distance beyond the edge over which it fades out.")
          .with(NUMBER.atLeast(0), StrokeMaterial::glow, StrokeMaterial::withGlow)
          .on("shader", "A GLSL file, or a shader with uniforms.")
          .with(SHADER, StrokeMaterial::shader, StrokeMaterial::withShader)
          .type()
          .named("material");

  /** One material, or a list of them. Each copy of a scene gets uniforms of its own. */
  static final ValueType<List<StrokeMaterial>> MATERIALS =
      anyOf(MATERIAL, listOf(MATERIAL))
          .readLate(MaterialKeys::materials)
          .writtenAs(listOf(MATERIAL)::write);

  private MaterialKeys() {}

  private static Function<Instance, List<StrokeMaterial>> materials(Node value) {
    List<StrokeMaterial> all =
        value.oneOrMore().stream().map(MATERIAL::read).collect(Collectors.toList());
    Require.atLeast("the number of materials", all.size(), 1);
    return instance -> all.stream().map(MaterialKeys::withOwnUniforms).collect(Collectors.toList());
  }

  private static StrokeShader shader(Given<StrokeShader> given) {
    Node path = given.node("file");
    Node uniforms = given.node("uniforms");
    if (path == null && !given.has("source")) {
      throw given.value.fault("it has no GLSL; give it a \"file\" or a \"source\"");
    }
    StrokeShader shader =
        path != null
            ? new StrokeShader(SceneAssets.of(path).text(path), path.file().path())
            : new StrokeShader(
                given.get("source", String.class), given.value.origin().path() + INLINE);
    if (uniforms != null) {
      uniforms
          .members()
          .forEach((name, part) -> part.check(() -> shader.uniform(name, parts(part))));
    }
    return shader;
  }

  private static float[] parts(Node uniform) {
    if (uniform.isText()) {
      Color color = uniform.color();
      return new float[] {color.r, color.g, color.b, color.a};
    }
    return uniform.oneOrMoreNumbers();
  }

  private static String path(StrokeShader shader) {
    String path = shader.path();
    if (path == null) {
      throw new IllegalArgumentException(
          "its shader has no path; make it with new StrokeShader(source, path)");
    }
    return path;
  }

  private static @Nullable FileHandle file(StrokeShader shader, Saving out) {
    String path = path(shader);
    if (path.endsWith(INLINE)) {
      return null;
    }
    return new File(path).isAbsolute()
        ? new FileHandle(path)
        : TextureKeys.handle(path, out.writer().file.type());
  }

  private static @Nullable Map<String, Object> uniforms(StrokeShader shader, Saving out) {
    Map<String, Object> uniforms = new LinkedHashMap<>();
    for (int i = 0; i < shader.uniformCount(); i++) {
      uniforms.put(shader.uniformName(i), out.plain(shader.uniformValue(i)));
    }
    return uniforms.isEmpty() ? null : uniforms;
  }

  private static StrokeMaterial withOwnUniforms(StrokeMaterial model) {
    StrokeShader shader = model.shader();
    if (shader == null) {
      return model;
    }
    StrokeShader copy = new StrokeShader(shader.source(), shader.path());
    for (int i = 0; i < shader.uniformCount(); i++) {
      copy.uniform(shader.uniformName(i), shader.uniformValue(i));
    }
    return model.withShader(copy);
  }
}
