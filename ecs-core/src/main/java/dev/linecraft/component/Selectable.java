package dev.linecraft.component;

import com.artemis.Component;

/**
 * Lets an entity's {@link Line}, {@link Points} and {@link Fill} be picked, hovered over and
 * selected.
 */
public final class Selectable extends Component {
  /** What dragging an entity moves. */
  public enum DragMode {
    /** Nothing. */
    NONE,
    /** Its {@link Transform}. */
    ENTITY,
    /** The point under the pointer. */
    POINTS,
    /** The point under the pointer if there is one, and otherwise its {@link Transform}. */
    BOTH
  }

  /** Whether queries find it. The default is true. */
  public boolean enabled = true;

  /** What dragging it moves. The default is {@link DragMode#ENTITY}. */
  public DragMode drag = DragMode.ENTITY;
}
