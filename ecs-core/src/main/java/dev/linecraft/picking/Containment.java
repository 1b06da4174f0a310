package dev.linecraft.picking;

/** How much of something a box or a lasso must hold. */
public enum Containment {
  /** Any of it. */
  TOUCHING,
  /** All of it. */
  INSIDE
}
