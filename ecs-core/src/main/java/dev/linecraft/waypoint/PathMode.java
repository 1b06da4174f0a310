package dev.linecraft.waypoint;

/** What happens at the end of a path. */
public enum PathMode {
  /** Stop there. */
  ONCE,
  /** Go on from the start. On an open line that is a jump. */
  LOOP,
  /** Turn round. */
  PINGPONG
}
