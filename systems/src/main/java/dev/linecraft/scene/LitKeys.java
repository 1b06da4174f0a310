package dev.linecraft.scene;

import dev.linecraft.component.Lit;
import dev.linecraft.extrusion.CrossSection;

/** Reads the key that makes an entity's line a lit surface. */
final class LitKeys {
  private enum Section {
    TUBE,
    RIBBON
  }

  private LitKeys() {}

  static void lit(SceneValue object, EntityDraft draft) {
    Lit model = new Lit();
    object
        .fields()
        .on(
            "section",
            value ->
                model.section =
                    value.choice(Section.class) == Section.TUBE
                        ? CrossSection.TUBE
                        : CrossSection.RIBBON)
        .on(
            "sides",
            value -> {
              if (model.section.isRibbon()) {
                throw value.fault(
                    "a ribbon has no sides; leave this out, or make the section a tube");
              }
              model.section = CrossSection.tube(value.integer());
            })
        .on("castsShadows", value -> model.castsShadows = value.bool())
        .on("material", value -> model.material = LitMaterialKeys.read(value))
        .read();
    draft.parts.add(
        (entity, instance) -> {
          Lit lit = instance.lines().obtain(entity.id(), Lit.class);
          lit.section = model.section;
          lit.material = model.material == null ? null : model.material.copy();
          lit.castsShadows = model.castsShadows;
        });
  }

  static void write(Lit lit, SceneOutput out) {
    if (lit.section.isRibbon()) {
      out.put("section", Section.RIBBON);
    } else {
      out.put("sides", lit.section.sides(), CrossSection.TUBE.sides());
    }
    out.put("castsShadows", lit.castsShadows, true);
    if (lit.material != null) {
      out.put("material", LitMaterialKeys.write(lit.material, out.object()));
    }
  }
}
