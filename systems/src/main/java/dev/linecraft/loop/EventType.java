package dev.linecraft.loop;

/** What an {@link Event} tells of. */
public enum EventType {
  /** A follower reached a point. The other entity is its path, and the index is the point's. */
  WAYPOINT,
  /** A follower finished a loop, or a trip there and back. The other entity is its path. */
  LAP,
  /** A follower stopped at the end. The other entity is its path. */
  ARRIVED,
  /**
   * Two entities' colliders began to touch. The entity is the more mobile of them, or else the
   * newer. The index is the segment or dot of the other, or else of the entity.
   */
  CONTACT,
  /** They no longer touch, or one is deleted. */
  CONTACT_END,
  /**
   * The entity began to overlap the other, which is a sensor. The index is as for {@link #CONTACT}.
   */
  SENSOR_ENTER,
  /** The entity no longer overlaps the other, which is a sensor. */
  SENSOR_EXIT,
  /** The entity's lifetime ran out, and it is deleted. */
  EXPIRED,
  /** A tween of the entity is over. */
  TWEEN_END,
  /** A morph of the entity is over. */
  MORPH_END,
  /** The pointer came over the entity. The index is the segment or the dot. */
  HOVER_ENTER,
  /** The pointer left the entity. */
  HOVER_EXIT,
  /** The entity was selected. */
  SELECTED,
  /** The entity is no longer selected. */
  DESELECTED,
  /** The entity came into view. */
  VIEW_ENTER,
  /** The entity went out of view. */
  VIEW_EXIT,

  /** The entity, a marker on a globe, came inside the other, which is a zone. */
  ZONE_ENTER,

  /** The entity is no longer inside the other, which is a zone, or one of them is deleted. */
  ZONE_EXIT,
  /**
   * A joint of the entity broke. The other entity is its other end, or -1 for the world, and the
   * index is its place among the entity's joints.
   */
  JOINT_BROKEN
}
