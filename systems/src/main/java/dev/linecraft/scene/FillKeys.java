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
          .on("smooth", key -> model.smooth(key.bool()))
          .read();
    } else {
      model.color(value.color());
    }
    draft.parts.add(
        (entity, instance) ->
            entity
                .lines()
                .fill(entity.id())
                .color(model.getColor(new Color()))
                .rule(model.rule())
                .smooth(model.isSmooth()));
  }
}
