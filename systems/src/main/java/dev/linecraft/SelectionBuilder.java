package dev.linecraft;

import static java.util.Objects.requireNonNull;

import dev.linecraft.component.Selectable;
import dev.linecraft.selection.SelectionSystem;

/** The calls of {@link LineBuilder} for selection. */
public interface SelectionBuilder extends EntityBuilder {
  /** Lets the entity be picked, hovered over, selected and dragged as a whole. */
  default LineBuilder selectable() {
    return selectable(Selectable.DragMode.ENTITY);
  }

  /** Like {@link #selectable()}, with what dragging it moves. */
  default LineBuilder selectable(Selectable.DragMode drag) {
    requireNonNull(drag, "drag");
    lines().obtain(id(), Selectable.class).drag = drag;
    lines().world().getSystem(SelectionSystem.class).refresh(id());
    return builder();
  }
}
