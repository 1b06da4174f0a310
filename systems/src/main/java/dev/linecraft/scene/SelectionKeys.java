package dev.linecraft.scene;

import dev.linecraft.component.Selectable;
import dev.linecraft.selection.SelectionSystem;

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
          .on("drag", value -> model.drag = value.choice(Selectable.DragMode.class))
          .on("enabled", value -> model.enabled = value.bool())
          .on("selected", SceneValue::bool)
          .read();
    } else if (!object.bool()) {
      return;
    }
    SceneValue selected = object.isObject() ? object.fields().get("selected") : null;
    draft.parts.add(
        (entity, instance) -> {
          entity.selectable(model.drag);
          if (selected != null && selected.bool()) {
            instance.world().getSystem(SelectionSystem.class).select(entity.id());
          }
          instance.lines().get(entity.id(), Selectable.class).enabled = model.enabled;
        });
  }
}
