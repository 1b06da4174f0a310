package dev.linecraft.selection;

/** Hears of the drags of a {@link SelectionInput}. Each that starts either ends or is cancelled. */
public interface DragListener {
  /** Called before anything has moved. */
  default void started(Drag drag) {}

  /** Called after each move. */
  default void moved(Drag drag) {}

  /** Called on release. The drag may be kept, to {@link Drag#undo} it. */
  default void ended(Drag drag) {}

  /** Called once everything is back where it was. */
  default void cancelled(Drag drag) {}
}
