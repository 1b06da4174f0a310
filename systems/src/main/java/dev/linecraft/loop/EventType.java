package dev.linecraft.loop;

/** What an {@link Event} tells of. */
public enum EventType {
  /** A follower reached a point. The other entity is its path, and the index is the point's. */
  WAYPOINT,
  /** A follower finished a loop, or a trip there and back. The other entity is its path. */
  LAP,
  /** A follower stopped at the end. The other entity is its path. */
  ARRIVED
}
