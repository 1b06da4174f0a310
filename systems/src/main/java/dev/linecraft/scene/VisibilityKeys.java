package dev.linecraft.scene;

import dev.linecraft.component.Fog;
import dev.linecraft.format.InputException;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.placement.VisibilityMode;

/** Reads the keys of visibility, fog and automatic drawing. */
final class VisibilityKeys {
  private VisibilityKeys() {}

  static void register(SceneFields fields, EntityDraft draft) {
    fields
        .on(
            "visibility",
            value -> {
              VisibilityMode mode = value.choice(VisibilityMode.class);
              draft.parts.add((entity, instance) -> entity.visibility(mode));
            })
        .on(
            "autoDraw",
            value -> {
              boolean running = value.bool();
              draft.parts.add((entity, instance) -> entity.autoDraw(running));
            })
        .on("fog", value -> entityFog(value, draft));
  }

  static void fog(SceneValue object, Scene scene) {
    FogSettings fog = new FogSettings();
    float[] range = {fog.fullBright(), fog.fadeOut()};
    object
        .fields()
        .on("fullBright", value -> range[0] = value.number())
        .on("fadeOut", value -> range[1] = value.number())
        .on("levels", value -> fog.levels(value.integer()))
        .on("interval", value -> fog.interval(value.number()))
        .on("color", value -> fog.color(value.color()))
        .read();
    scene.fog = fog.range(range[0], range[1]);
  }

  private static void entityFog(SceneValue given, EntityDraft draft) {
    Fog model = new Fog().smooth(given.isText());
    if (given.isText() && !given.text().equals("smooth")) {
      throw given.fault(
          "it is " + InputException.quote(given.text()) + "; it must be true, false or \"smooth\"");
    }
    if (given.isObject()) {
      given
          .fields()
          .on("smooth", value -> model.smooth(value.bool()))
          .on("brightness", value -> model.brightness(value.number()))
          .read();
    }
    if (given.isObject() || given.isText() || given.bool()) {
      draft.parts.add(
          (entity, instance) ->
              instance
                  .lines()
                  .obtain(entity.id(), Fog.class)
                  .smooth(model.isSmooth())
                  .brightness(model.brightness()));
    }
  }
}
