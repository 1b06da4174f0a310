package dev.linecraft.scene;

import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;

/** Reads the key that says how an entity's line and dots look. */
final class StrokeKeys {
  private StrokeKeys() {}

  static void stroke(SceneValue object, EntityDraft draft) {
    StrokeStyle style = new StrokeStyle();
    object
        .fields()
        .on("width", value -> style.width(value.number()))
        .on("unit", value -> style.unit(value.choice(WidthUnit.class)))
        .on("color", value -> style.color(value.color()))
        .on("join", value -> style.join(value.choice(Join.class)))
        .on("miterLimit", value -> style.miterLimit(value.number()))
        .on("cap", value -> style.cap(value.choice(Cap.class)))
        .read();
    draft.parts.add((entity, instance) -> entity.style(style));
  }
}
