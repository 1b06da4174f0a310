package dev.linecraft.waypoint;

/** How a follower gets to its starting place. */
public enum PathEntry {
  /** It is put there, facing along the path. */
  JUMP,
  /** It goes there from where it is, at its speed. */
  TRAVEL
}
