package dev.linecraft.internal.saving;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.utils.Json;
import com.badlogic.gdx.utils.JsonValue;
import dev.linecraft.style.Blending;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.EndCaps;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;

/** How a style is saved: by its fields, with a serializer for each value that has no setters. */
final class StyleCodecs {
  private final Codecs codecs;
  private final Json json;

  private StyleCodecs(Codecs codecs, Json json) {
    this.codecs = codecs;
    this.json = json;
  }

  static void addTo(Codecs codecs, Json json) {
    StyleCodecs own = new StyleCodecs(codecs, json);
    codecs.add(StrokeStyle.class, own::writeStyle, own::style);
    codecs.add(StrokeMaterial.class, json::writeFields, own::material);
    codecs.add(
        Dashes.class,
        dashes -> json.writeValue("lengths", dashes.lengths()),
        data -> requireNonNull(new StrokeStyle().dash(floats(data, "lengths")).dashes()));
    codecs.addShared(
        ColorGradient.class,
        json::writeFields,
        data ->
            ColorGradient.of(floats(data, "fractions"), codecs.get(data, "colors", Color[].class)));
    codecs.addShared(
        WidthCurve.class,
        json::writeFields,
        data -> WidthCurve.of(floats(data, "fractions"), floats(data, "values")));
    codecs.addShared(StrokeTexture.class, own::writeTexture, own::texture);
    codecs.addShared(StrokeShader.class, own::writeShader, StyleCodecs::shader);
    codecs.addShared(Tip.class, json::writeFields, own::tip);
    codecs.addShared(EndCap.class, own::writeEndCap, own::endCap);
    codecs.add(
        Material.class,
        material -> {
          throw Unsavable.error(
              "the Material of a Lit", "save the world with SceneFormat, or set it after loading");
        },
        data -> Codecs.fill(new Material(), data, json));
  }

  private void writeStyle(StrokeStyle style) {
    json.writeFields(style);
    json.writeValue("materials", style.materials().toArray(new StrokeMaterial[0]));
  }

  private StrokeStyle style(JsonValue data) {
    StrokeStyle style = Codecs.fill(new StrokeStyle(), data, json);
    StrokeMaterial[] materials = codecs.optional(data, "materials", StrokeMaterial[].class);
    return materials == null ? style : style.materials(materials);
  }

  private StrokeMaterial material(JsonValue data) {
    return StrokeMaterial.ALPHA
        .withBlending(codecs.get(data, "blending", Blending.class))
        .withColor(codecs.optional(data, "color", Color.class))
        .withOpacity(data.getFloat("opacity"))
        .withBorder(data.getFloat("border"))
        .withGlow(data.getFloat("glow"))
        .withShader(codecs.optional(data, "shader", StrokeShader.class));
  }

  private void writeTexture(StrokeTexture texture) {
    if (texture.path() == null) {
      throw Unsavable.error(
          "a texture that has no file",
          "name it with StrokeTexture.file or StrokeTexture.atlas, as SceneFormat needs too");
    }
    json.writeFields(texture);
  }

  private StrokeTexture texture(JsonValue data) {
    FileType type = codecs.get(data, "fileType", FileType.class);
    String region = data.getString("regionName", null);
    return region == null
        ? StrokeTexture.file(data.getString("path"), type)
        : StrokeTexture.atlas(data.getString("path"), type, region);
  }

  private void writeShader(StrokeShader shader) {
    json.writeValue("source", shader.source());
    codecs.put("path", shader.path(), String.class);
    json.writeObjectStart("uniforms");
    for (int i = 0; i < shader.uniformCount(); i++) {
      json.writeValue(shader.uniformName(i), shader.uniformValue(i));
    }
    json.writeObjectEnd();
  }

  private static StrokeShader shader(JsonValue data) {
    StrokeShader shader = new StrokeShader(data.getString("source"), data.getString("path", null));
    for (JsonValue uniform : data.require("uniforms")) {
      shader.uniform(uniform.name, uniform.asFloatArray());
    }
    return shader;
  }

  private Tip tip(JsonValue data) {
    WidthCurve outline = codecs.optional(data, "outline", WidthCurve.class);
    Tip tip =
        outline == null
            ? Tip.of(codecs.get(data, "texture", StrokeTexture.class))
            : Tip.of(outline, data.getFloat("length"), data.getFloat("width"));
    return tip.withOffset(data.getFloat("offset"))
        .withScale(data.getFloat("scale"))
        .withColor(codecs.optional(data, "color", Color.class));
  }

  private void writeEndCap(EndCap cap) {
    codecs.put("name", cap.name(), String.class);
    if (cap != EndCap.ARROW && cap != EndCap.DOUBLE_ARROW) {
      codecs.put("front", cap.frontTip(), Tip.class);
      codecs.put("back", cap.backTip(), Tip.class);
    }
  }

  private EndCap endCap(JsonValue data) {
    Tip front = codecs.optional(data, "front", Tip.class);
    Tip back = codecs.optional(data, "back", Tip.class);
    EndCap cap;
    if (front != null) {
      cap = back == null ? EndCap.front(front) : EndCap.both(front, back);
    } else if (back != null) {
      cap = EndCap.back(back);
    } else {
      return new EndCaps().get(data.getString("name"));
    }
    return data.has("name") ? new EndCaps().define(data.getString("name"), cap) : cap;
  }

  private static float[] floats(JsonValue data, String name) {
    return data.require(name).asFloatArray();
  }
}
