package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.ContactImpulse;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.LongMap;
import dev.linecraft.component.BodyKind;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import org.jspecify.annotations.Nullable;

/**
 * Turns the contacts of fixtures into events, one for each pair of entities. They are reported
 * after a step, so a body that passes from one fixture to the next, or whose fixture is replaced,
 * goes on touching.
 */
final class Touches {
  private final LongMap<Touch> byPair = new LongMap<>();
  private final Array<Touch> queue = new Array<>();
  private final Array<Touch> spare = new Array<>();
  private final Vector2 spot = new Vector2();
  private final Placed one = new Placed();
  private final Placed two = new Placed();
  private final Events events;
  private final float unitsPerMeter;
  private boolean isMeasuring;

  Touches(Events events, float unitsPerMeter) {
    this.events = events;
    this.unitsPerMeter = unitsPerMeter;
  }

  void begin(Part a, Part b) {
    Touch touch = touch(a.actor, b.actor, a.actor.values.isSensor() || b.actor.values.isSensor());
    touch.count++;
    if (touch.isSensed && freshen(touch)) {
      // Box2D gives a sensor's contact no point.
      one.set(a).distance(b.actor.body.getWorldPoint(b.piece.middle(spot)));
      two.set(b).distance(one.nearest(spot));
      two.nearest(spot);
      touch.segments(a.actor, one.segmentAt(a, spot), two.segmentAt(b, spot));
    }
  }

  /** The touch that two solid parts' contact belongs to. */
  @Nullable Touch between(Part a, Part b) {
    return byPair.get(key(a.actor, b.actor, false));
  }

  /** Notes a contact that will be solved. One with a seam, or that is let pass, is no news. */
  void pressed(Touch touch, Meeting meeting) {
    if (freshen(touch)) {
      touch.order();
    }
    if (!touch.isAnnounced && events.isHeard(EventType.CONTACT)) {
      touch.impact.note(fromOther(touch, meeting));
      isMeasuring = true;
    }
  }

  /** Whether a touch has begun in this step whose impulse is wanted. */
  boolean isMeasuring() {
    return isMeasuring;
  }

  void solved(Meeting meeting, ContactImpulse impulse) {
    Part a = meeting.ownPart;
    Part b = meeting.visitorPart;
    Touch touch = a == null || b == null ? null : between(a, b);
    if (touch != null && !touch.impact.isEmpty()) {
      touch.impact.add(fromOther(touch, meeting), impulse);
    }
  }

  void end(Part a, Part b) {
    Touch touch = byPair.get(key(a.actor, b.actor, false));
    if (touch == null || touch.count == 0) {
      touch = byPair.get(key(a.actor, b.actor, true));
    }
    if (touch != null) {
      touch.count--;
      touch.unbury(a, b);
      enqueue(touch);
    }
  }

  /** Notes that a body crossed a sensor. */
  void swept(Actor actor, Part sensor) {
    Touch touch = touch(actor, sensor.actor, true);
    touch.isSwept = true;
    enqueue(touch);
    if (freshen(touch)) {
      touch.segments(
          actor, -1, two.set(sensor).segmentAt(sensor, actor.body.getWorldPoint(actor.anchor)));
    }
  }

  /** Takes a touch as announced. The coming step ends it, unless Box2D finds it too. */
  void resume(Actor entity, Actor other, boolean isSensed) {
    Touch touch = touch(entity, other, isSensed);
    touch.isAnnounced = true;
    touch.isResumed = true;
    enqueue(touch);
  }

  /** Posts what has changed. */
  void report() {
    isMeasuring = false;
    int kept = 0;
    for (int i = 0; i < queue.size; i++) {
      Touch touch = queue.get(i);
      if (touch.isSwept) {
        announce(touch);
        touch.isSwept = false;
        queue.set(kept++, touch);
        continue;
      }
      touch.isQueued = false;
      announce(touch);
      if (touch.count == 0) {
        close(touch);
      }
    }
    queue.truncate(kept);
  }

  /** Ends the touches of a body that is gone, while its entity's id still means that entity. */
  void forget(Actor actor) {
    while (actor.touches.notEmpty()) {
      Touch touch = actor.touches.peek();
      if (touch.isQueued) {
        queue.removeValue(touch, true);
      }
      close(touch);
    }
  }

  private static Meeting fromOther(Touch touch, Meeting meeting) {
    return meeting.ownPart != null && meeting.ownPart.actor == touch.two ? meeting : meeting.turn();
  }

  private Touch touch(Actor a, Actor b, boolean isSensed) {
    long key = key(a, b, isSensed);
    Touch touch = byPair.get(key);
    if (touch == null) {
      touch = spare.isEmpty() ? new Touch() : spare.pop();
      touch.one = a;
      touch.two = b;
      touch.key = key;
      touch.isSensed = isSensed;
      byPair.put(key, touch);
      a.touches.add(touch);
      b.touches.add(touch);
    }
    return touch;
  }

  /** Has a touch announced after this step, and returns whether that is new. */
  private boolean freshen(Touch touch) {
    if (touch.isFresh || touch.isAnnounced) {
      return false;
    }
    touch.isFresh = true;
    enqueue(touch);
    return true;
  }

  private void enqueue(Touch touch) {
    if (!touch.isQueued) {
      touch.isQueued = true;
      queue.add(touch);
    }
  }

  private void announce(Touch touch) {
    boolean isScenery = touch.one.kind == BodyKind.STATIC && touch.two.kind == BodyKind.STATIC;
    if (touch.isFresh && !touch.isAnnounced && !isScenery && touch.one.meets(touch.two)) {
      touch.order();
      touch.isAnnounced = true;
      postBeginning(touch);
    }
    touch.impact.clear();
    touch.isFresh = false;
    touch.isResumed = false;
  }

  private void close(Touch touch) {
    if (touch.isAnnounced) {
      postEnd(touch.one.entity(), touch.two.entity(), touch.isSensed);
    }
    byPair.remove(touch.key);
    touch.one.touches.removeValue(touch, true);
    touch.two.touches.removeValue(touch, true);
    touch.reset();
    spare.add(touch);
  }

  private void postBeginning(Touch touch) {
    int entity = touch.one.entity();
    int other = touch.two.entity();
    Impact impact = touch.impact;
    if (touch.isSensed) {
      int segment = touch.segmentOfTwo >= 0 ? touch.segmentOfTwo : touch.segmentOfOne;
      events.post(EventType.SENSOR_ENTER, entity, other, segment);
    } else if (!impact.isEmpty()) {
      events.postContact(
          entity,
          other,
          impact.segment(),
          spot.set(impact.point).scl(unitsPerMeter),
          impact.normal(),
          impact.impulse() * unitsPerMeter);
    }
  }

  void postEnd(int entity, int other, boolean isSensed) {
    events.post(isSensed ? EventType.SENSOR_EXIT : EventType.CONTACT_END, entity, other, -1);
  }

  private static long key(Actor a, Actor b, boolean isSensed) {
    return ((long) Math.min(a.entity(), b.entity()) << 32)
        | ((long) Math.max(a.entity(), b.entity()) << 1)
        | (isSensed ? 1 : 0);
  }
}
