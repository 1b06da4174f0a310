package dev.linecraft.scene;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.component.Fill;
import dev.linecraft.region.FillRule;

/** Reads the key that paints the inside of an entity's line: a colour, or an object. */
final class FillKeys {
  private FillKeys() {}

  static void fill(SceneValue value, EntityDraft draft) {
    Fill model = new Fill();
    if (value.isObject()) {
      value
          .fields()
          .on("color", key -> model.color(key.color()))
          .on("rule", key -> model.rule(key.choice(FillRule.class)))
          .read();
    } else {
      model.color(value.color());
    }
    draft.parts.add((entity, instance) -> entity.fill(model.getColor(new Color()), model.rule()));
  }
}
