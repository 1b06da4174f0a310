package dev.linecraft.scene;

import dev.linecraft.component.Selectable;

/** Reads the key that makes an entity selectable. */
final class SelectionKeys {
  private SelectionKeys() {}

  static void register(SceneFields entity, EntityDraft draft) {
    entity.on("selectable", value -> selectable(value, draft));
  }

  private static void selectable(SceneValue object, EntityDraft draft) {
    Selectable model = new Selectable();
    if (object.isObject()) {
      object
          .fields()
          .on("drag", value -> model.drag = value.choice(Selectable.Drag.class))
          .on("enabled", value -> model.enabled = value.bool())
          .read();
    } else if (!object.bool()) {
      return;
    }
    draft.parts.add(
        (entity, instance) ->
            instance.lines().get(entity.selectable(model.drag).id(), Selectable.class).enabled =
                model.enabled);
  }
}
