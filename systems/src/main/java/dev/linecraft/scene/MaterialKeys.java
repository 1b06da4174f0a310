package dev.linecraft.scene;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.internal.Require;
import dev.linecraft.style.Blending;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a stroke's materials and their shaders. */
final class MaterialKeys {
  /** Ends the path of a shader whose source stands in a scene file. */
  static final String INLINE = "#source";

  private final SceneAssets assets;
  private StrokeMaterial material = StrokeMaterial.ALPHA;

  private MaterialKeys(SceneAssets assets) {
    this.assets = assets;
  }

  /** Reads one material, or a list of them. */
  static List<PerInstance<StrokeMaterial>> materials(SceneValue value, SceneAssets assets) {
    List<PerInstance<StrokeMaterial>> materials = new ArrayList<>();
    for (SceneValue item : value.isList() ? value.items() : Collections.singletonList(value)) {
      StrokeMaterial model = new MaterialKeys(assets).material(item);
      materials.add(new PerInstance<>(() -> withOwnUniforms(model)));
    }
    Require.atLeast("the number of materials", materials.size(), 1);
    return materials;
  }

  private StrokeMaterial material(SceneValue object) {
    if (object.isText()) {
      return material.withBlending(object.choice(Blending.class));
    }
    object
        .fields()
        .on("blending", value -> material = material.withBlending(value.choice(Blending.class)))
        .on("color", value -> material = material.withColor(value.color()))
        .on("opacity", value -> material = material.withOpacity(value.number()))
        .on("border", value -> material = material.withBorder(value.number()))
        .on("glow", value -> material = material.withGlow(value.number()))
        .on(
            "shader",
            value ->
                material =
                    material.withShader(value.isObject() ? shader(value) : shaderFile(value)))
        .read();
    return material;
  }

  private StrokeShader shader(SceneValue object) {
    Map<String, SceneValue> uniforms = new LinkedHashMap<>();
    SceneFields fields = object.fields().either("file", "source");
    fields
        .on("file", SceneValue::text)
        .on("source", SceneValue::text)
        .on("uniforms", value -> SceneAssets.forEachName(value, uniforms::put))
        .read();
    SceneValue path = fields.get("file");
    SceneValue source = fields.get("source");
    StrokeShader shader;
    if (path != null) {
      shader = shaderFile(path);
    } else if (source != null) {
      shader = new StrokeShader(source.text(), source.origin().path() + INLINE);
    } else {
      throw object.fault("it has no GLSL; give it a \"file\" or a \"source\"");
    }
    uniforms.forEach((name, value) -> value.checked(() -> shader.uniform(name, parts(value))));
    return shader;
  }

  private StrokeShader shaderFile(SceneValue path) {
    return new StrokeShader(assets.text(path), path.file().path());
  }

  private static float[] parts(SceneValue uniform) {
    if (uniform.isText()) {
      Color color = uniform.color();
      return new float[] {color.r, color.g, color.b, color.a};
    }
    return uniform.isNumber() ? new float[] {uniform.number()} : uniform.numbers();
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
