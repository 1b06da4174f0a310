package dev.linecraft.loop;

import com.badlogic.gdx.math.Vector2;

/** Something that happened to an entity. The object is used again: {@link #copy} it to keep it. */
public final class Event {
  EventType type = EventType.WAYPOINT;
  double time;
  int entity;
  int other;
  int index;
  final Vector2 point = new Vector2();
  final Vector2 normal = new Vector2();
  float impulse;

  Event() {}

  /** What happened. */
  public EventType type() {
    return type;
  }

  /** The simulated seconds at the end of the step in which it happened. */
  public double time() {
    return time;
  }

  /** The entity that it happened to. */
  public int entity() {
    return entity;
  }

  /** The other entity that the type names, or -1. */
  public int other() {
    return other;
  }

  /** The point or segment that the type names, or -1. */
  public int index() {
    return index;
  }

  /**
   * Writes where a {@link EventType#CONTACT} happened, in world units, to {@code out} and returns
   * that. It is zero for other types.
   */
  public Vector2 getPoint(Vector2 out) {
    return out.set(point);
  }

  /**
   * Writes a contact's unit normal, from the other entity towards the entity, to {@code out} and
   * returns that. It is zero for other types.
   */
  public Vector2 getNormal(Vector2 out) {
    return out.set(normal);
  }

  /**
   * How hard a contact was: the kilograms of a body times the change of its speed along the normal,
   * in world units a second, in the step in which they met. It is 0 for other types.
   */
  public float impulse() {
    return impulse;
  }

  /** A copy that stays as it is. */
  public Event copy() {
    Event copy = new Event();
    copy.type = type;
    copy.time = time;
    copy.entity = entity;
    copy.other = other;
    copy.index = index;
    copy.point.set(point);
    copy.normal.set(normal);
    copy.impulse = impulse;
    return copy;
  }

  @Override
  public String toString() {
    return type + " of " + entity + " with " + other + ", index " + index + ", at " + time + " s";
  }
}
