package dev.linecraft.scene;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import dev.linecraft.internal.Require;

/** Reads and writes a libGDX material's colours, numbers and blending, under libGDX's own names. */
final class LitMaterialKeys {
  private LitMaterialKeys() {}

  static Material read(SceneValue object) {
    Material material = new Material();
    SceneFields fields = object.fields();
    for (long type :
        new long[] {
          ColorAttribute.Diffuse,
          ColorAttribute.Specular,
          ColorAttribute.Ambient,
          ColorAttribute.Emissive,
          ColorAttribute.Reflection
        }) {
      fields.on(
          Attribute.getAttributeAlias(type),
          value -> material.set(new ColorAttribute(type, value.color())));
    }
    for (long type : new long[] {FloatAttribute.Shininess, FloatAttribute.AlphaTest}) {
      fields.on(
          Attribute.getAttributeAlias(type),
          value -> material.set(new FloatAttribute(type, value.number())));
    }
    fields
        .on("cullface", value -> material.set(IntAttribute.createCullFace(value.integer())))
        .on("blended", value -> material.set(blending(value)))
        .read();
    return material;
  }

  static SceneOutput write(Material material, SceneOutput out) {
    long colors =
        ColorAttribute.Diffuse
            | ColorAttribute.Specular
            | ColorAttribute.Ambient
            | ColorAttribute.Emissive
            | ColorAttribute.Reflection;
    material.sort();
    for (Attribute attribute : material) {
      String key = Attribute.getAttributeAlias(attribute.type);
      if (attribute instanceof ColorAttribute color && (color.type & colors) != 0) {
        out.put(key, color.color);
      } else if (attribute instanceof FloatAttribute number
          && (number.type & (FloatAttribute.Shininess | FloatAttribute.AlphaTest)) != 0) {
        out.put(key, number.value);
      } else if (attribute instanceof IntAttribute number && number.type == IntAttribute.CullFace) {
        out.put(key, number.value);
      } else if (attribute instanceof BlendingAttribute blending) {
        BlendingAttribute plain = new BlendingAttribute();
        out.put(
            key,
            out.object()
                .put("enabled", blending.blended, true)
                .put("opacity", blending.opacity, 1)
                .put("source", blending.sourceFunction, plain.sourceFunction)
                .put("destination", blending.destFunction, plain.destFunction));
      } else {
        throw new IllegalArgumentException(
            "its material's "
                + key
                + " has no scene key; take it out for the save, and set it after loading");
      }
    }
    return out;
  }

  private static BlendingAttribute blending(SceneValue object) {
    BlendingAttribute blending = new BlendingAttribute();
    object
        .fields()
        .on("enabled", value -> blending.blended = value.bool())
        .on("opacity", value -> blending.opacity = Require.fraction("opacity", value.number()))
        .on("source", value -> blending.sourceFunction = value.integer())
        .on("destination", value -> blending.destFunction = value.integer())
        .read();
    return blending;
  }
}
