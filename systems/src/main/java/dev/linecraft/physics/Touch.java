package dev.linecraft.physics;

/** All the contacts between two entities. */
@SuppressWarnings("NullAway.Init") // Touches fills them in, and uses the object again.
final class Touch {
  Actor one;
  Actor two;
  long key;

  /** The pairs of fixtures that touch. */
  int count;

  /** The segments of each at which they first touched. */
  int segmentOfOne;

  int segmentOfTwo;
  boolean isSensed;

  /** Whether they have touched since the last report, however briefly. */
  boolean isFresh;

  /** Whether one crossed the other within this step, so that Box2D cannot know of it yet. */
  boolean isSwept;

  boolean isAnnounced;
  boolean isQueued;

  /** Lets go of the actors, so that a spare one keeps no deleted entity's line. */
  @SuppressWarnings("NullAway")
  void reset() {
    one = null;
    two = null;
    count = 0;
    isAnnounced = false;
    isQueued = false;
    isSwept = false;
  }

  Actor otherThan(Actor actor) {
    return actor == one ? two : one;
  }

  /** Puts the sensor second, or else the less mobile, or else the older. */
  void order() {
    int sensors = Boolean.compare(two.values.isSensor(), one.values.isSensor());
    int kinds = one.kind.compareTo(two.kind);
    if ((sensors != 0 ? sensors : kinds != 0 ? kinds : Long.compare(one.rank, two.rank)) < 0) {
      Actor first = two;
      two = one;
      one = first;
      int segment = segmentOfTwo;
      segmentOfTwo = segmentOfOne;
      segmentOfOne = segment;
    }
  }
}
