package dev.linecraft.loop;

/** Something that happened to an entity. The object is used again: {@link #copy} it to keep it. */
public final class Event {
  EventType type = EventType.WAYPOINT;
  double time;
  int entity;
  int other;
  int index;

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

  /** A copy that stays as it is. */
  public Event copy() {
    Event copy = new Event();
    copy.type = type;
    copy.time = time;
    copy.entity = entity;
    copy.other = other;
    copy.index = index;
    return copy;
  }

  @Override
  public String toString() {
    return type + " of " + entity + " with " + other + ", index " + index + ", at " + time + " s";
  }
}
