package dev.linecraft.component;

/** How a body moves. */
public enum BodyKind {
  /** It stays where its transform puts it, and a move of that is a jump which carries nothing. */
  STATIC,
  /** It moves by its transform or its velocity, pushes and carries others, and is never pushed. */
  KINEMATIC,
  /** It falls and is pushed about, and its transform follows. */
  DYNAMIC
}
