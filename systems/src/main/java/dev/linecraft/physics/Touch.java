package dev.linecraft.physics;

import com.badlogic.gdx.utils.Array;

/** All the contacts between two entities. */
@SuppressWarnings("NullAway.Init") // Touches fills them in, and uses the object again.
final class Touch {
  Actor one;
  Actor two;
  long key;

  /** The pairs of fixtures that touch. */
  int count;

  /** The segments of each at which a sensor was first touched. */
  int segmentOfOne;

  int segmentOfTwo;
  boolean isSensed;

  /** Whether they have touched since the last report, however briefly. */
  boolean isFresh;

  /** Whether one crossed the other within this step, so that Box2D cannot know of it yet. */
  boolean isSwept;

  /** Whether it comes from a save, and this is the first step since. */
  boolean isResumed;

  boolean isAnnounced;
  boolean isQueued;
  final Impact impact = new Impact();

  /** Pairs of parts whose contact was last found to be with a seam. */
  private final Array<Part> buried = new Array<>(4);

  /** Lets go of the actors, so that a spare one keeps no deleted entity's line. */
  @SuppressWarnings("NullAway")
  void reset() {
    one = null;
    two = null;
    count = 0;
    isResumed = false;
    isAnnounced = false;
    isQueued = false;
    isSwept = false;
    isFresh = false;
    impact.clear();
    buried.clear();
  }

  void segments(Actor actor, int own, int others) {
    segmentOfOne = actor == one ? own : others;
    segmentOfTwo = actor == one ? others : own;
  }

  void bury(Part a, Part b) {
    buried.add(a, b);
  }

  /** Forgets that two parts met at a seam, and returns whether they did. */
  boolean unbury(Part a, Part b) {
    for (int i = 0; i < buried.size; i += 2) {
      if (buried.get(i) == a && buried.get(i + 1) == b) {
        buried.set(i + 1, buried.peek());
        buried.set(i, buried.get(buried.size - 2));
        buried.truncate(buried.size - 2);
        return true;
      }
    }
    return false;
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
