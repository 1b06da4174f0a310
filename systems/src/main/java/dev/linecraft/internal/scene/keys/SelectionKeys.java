package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;

import dev.linecraft.component.Selectable;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.load.Part;
import dev.linecraft.selection.SelectionSystem;

/** Declares {@code selectable}. */
final class SelectionKeys {
  private SelectionKeys() {}

  static Keys<Selectable> selectable() {
    return Keys.of(Selectable::new)
        .on("drag", "What a drag moves.")
        .is(choice(Selectable.DragMode.values()), s -> s.drag, (s, drag) -> s.drag = drag)
        .on("enabled", "Whether it answers the pointer.")
        .is(BOOLEAN, s -> s.enabled, (s, enabled) -> s.enabled = enabled)
        .on("selected", "Whether it is selected.")
        .gives(BOOLEAN)
        .byDefault(false)
        .savedFrom((s, out) -> out.system(SelectionSystem.class).isSelected(out.entity().getId()))
        .orFlag()
        .before(given -> select(given.model().drag, given.get("selected", Boolean.class)));
  }

  private static Part select(Selectable.DragMode drag, boolean isSelected) {
    return (entity, instance) -> {
      entity.selectable(drag);
      if (isSelected) {
        instance.world.getSystem(SelectionSystem.class).select(entity.id());
      }
    };
  }
}
