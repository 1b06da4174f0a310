package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.COLOR;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import dev.linecraft.component.Lit;
import dev.linecraft.extrusion.CrossSection;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import java.util.LinkedHashMap;
import java.util.Map;

/** Declares {@code lit}, and a libGDX material under libGDX's own names. */
final class LitKeys {
  private enum Section {
    TUBE,
    RIBBON
  }

  private LitKeys() {}

  static Keys<Lit> lit() {
    return Keys.of(Lit::new)
        .on("section", "The cross-section.")
        .is(
            choice(Section.values()),
            lit -> lit.section.isRibbon() ? Section.RIBBON : Section.TUBE,
            (lit, to) -> lit.section = to == Section.TUBE ? CrossSection.TUBE : CrossSection.RIBBON)
        .on("sides", "A tube's sides.")
        .is(INTEGER.atLeast(3).atMost(256), lit -> lit.section.sides(), LitKeys::sides)
        .savedIf(lit -> !lit.section.isRibbon())
        .on("castsShadows", "Whether it casts shadows.")
        .is(BOOLEAN, lit -> lit.castsShadows, (lit, casts) -> lit.castsShadows = casts)
        .on("material", "A libGDX material.")
        .is(material(), lit -> lit.material, (lit, material) -> lit.material = material.copy());
  }

  private static void sides(Lit lit, int sides) {
    if (lit.section.isRibbon()) {
      throw new IllegalArgumentException(
          "a ribbon has no sides; leave this out, or make the section a tube");
    }
    lit.section = CrossSection.tube(sides);
  }

  private static ValueType<Material> material() {
    Keys<Material> keys = Keys.of(Material::new);
    color(keys, ColorAttribute.Diffuse, "The diffuse colour.");
    color(keys, ColorAttribute.Specular, "The specular colour.");
    color(keys, ColorAttribute.Ambient, "The ambient colour.");
    color(keys, ColorAttribute.Emissive, "The emissive colour.");
    color(keys, ColorAttribute.Reflection, "The reflection colour.");
    number(keys, FloatAttribute.Shininess, "The sharpness of highlights.");
    number(keys, FloatAttribute.AlphaTest, "The alpha below which nothing is drawn.");
    return keys.on("cullface", "OpenGL's constant for the faces that are left out; 0 for none.")
        .is(
            INTEGER,
            m -> m.get(IntAttribute.CullFace) instanceof IntAttribute face ? face.value : null,
            (m, face) -> m.set(IntAttribute.createCullFace(face)))
        .on("blended", "How it is mixed with what is behind.")
        .is(blending(), m -> (BlendingAttribute) m.get(BlendingAttribute.Type), Material::set)
        .type()
        .named("litMaterial")
        .writtenAs((material, out) -> inOwnOrder(material, keys.members(material, out)));
  }

  private static ValueType<BlendingAttribute> blending() {
    return Keys.<BlendingAttribute>of(BlendingAttribute::new)
        .on("enabled", "Whether it blends.")
        .is(BOOLEAN, b -> b.blended, (b, enabled) -> b.blended = enabled)
        .on("opacity", "Multiplies the alpha.")
        .is(
            NUMBER.atLeast(0).atMost(1),
            b -> b.opacity,
            (b, opacity) -> b.opacity = Require.fraction("opacity", opacity))
        .on("source", "OpenGL's constant for the source factor.")
        .is(INTEGER, b -> b.sourceFunction, (b, factor) -> b.sourceFunction = factor)
        .on("destination", "OpenGL's constant for the destination factor.")
        .is(INTEGER, b -> b.destFunction, (b, factor) -> b.destFunction = factor)
        .type();
  }

  private static void color(Keys<Material> keys, long type, String description) {
    keys.on(Attribute.getAttributeAlias(type), description)
        .is(
            COLOR,
            m -> m.get(type) instanceof ColorAttribute held ? held.color : null,
            (m, color) -> m.set(new ColorAttribute(type, color)));
  }

  private static void number(Keys<Material> keys, long type, String description) {
    keys.on(Attribute.getAttributeAlias(type), description)
        .is(
            NUMBER,
            m -> m.get(type) instanceof FloatAttribute held ? held.value : null,
            (m, number) -> m.set(new FloatAttribute(type, number)));
  }

  /** Refuses an attribute that has not been written. */
  private static Map<String, Object> inOwnOrder(Material material, Map<String, Object> written) {
    Map<String, Object> ordered = new LinkedHashMap<>();
    material.sort();
    for (Attribute attribute : material) {
      String key = Attribute.getAttributeAlias(attribute.type);
      if (ordered.computeIfAbsent(key, written::get) == null) {
        throw new IllegalArgumentException(
            "its material's "
                + key
                + " has no scene key; take it out for the save, and set it after loading");
      }
    }
    return ordered;
  }
}
