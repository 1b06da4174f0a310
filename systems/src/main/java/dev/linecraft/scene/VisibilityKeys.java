package dev.linecraft.scene;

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
        .on(
            "fog",
            value -> {
              if (value.isText() && !value.text().equals("smooth")) {
                throw value.fault(
                    "it is "
                        + InputException.quote(value.text())
                        + "; it must be true, false or \"smooth\"");
              }
              if (value.isText()) {
                draft.parts.add((entity, instance) -> entity.smoothFog());
              } else if (value.bool()) {
                draft.parts.add((entity, instance) -> entity.fog());
              }
            });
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
}
