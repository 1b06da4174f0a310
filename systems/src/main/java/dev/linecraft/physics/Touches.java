package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.LongMap;
import dev.linecraft.component.BodyKind;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;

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
  private final double[] nearest = new double[3];
  private final Events events;

  Touches(Events events) {
    this.events = events;
  }

  void begin(Part a, Part b) {
    touch(a, b).count++;
  }

  void end(Part a, Part b) {
    Touch touch = byPair.get(key(a.actor, b.actor, false));
    if (touch == null || touch.count == 0) {
      touch = byPair.get(key(a.actor, b.actor, true));
    }
    if (touch != null) {
      touch.count--;
      enqueue(touch);
    }
  }

  /** Notes that a body crossed a sensor. */
  void swept(Actor actor, Part sensor) {
    touch(
                actor,
                -1,
                sensor.actor,
                sensor.segmentAt(meeting(sensor, actor.body.getWorldPoint(actor.anchor))))
            .isSwept =
        true;
  }

  /** Posts what has changed. */
  void report() {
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

  private Touch touch(Part a, Part b) {
    Vector2 point = meeting(b, meeting(a, b.actor.body.getWorldPoint(b.piece.middle(spot))));
    return touch(a.actor, a.segmentAt(point), b.actor, b.segmentAt(point));
  }

  /** The point of a part that is nearest to another. */
  private Vector2 meeting(Part part, Vector2 point) {
    Vector2 local = part.actor.body.getLocalPoint(point);
    part.piece.nearest(local.x, local.y, nearest);
    return spot.set(
        part.actor.body.getWorldPoint(spot.set((float) nearest[0], (float) nearest[1])));
  }

  private Touch touch(Actor a, int segmentOfA, Actor b, int segmentOfB) {
    boolean isSensed = a.values.isSensor() || b.values.isSensor();
    long key = key(a, b, isSensed);
    Touch touch = byPair.get(key);
    if (touch == null) {
      touch = spare.isEmpty() ? new Touch() : spare.pop();
      touch.one = a;
      touch.two = b;
      touch.segmentOfOne = segmentOfA;
      touch.segmentOfTwo = segmentOfB;
      touch.key = key;
      touch.isSensed = isSensed;
      byPair.put(key, touch);
      a.touches.add(touch);
      b.touches.add(touch);
    }
    touch.isFresh = true;
    enqueue(touch);
    return touch;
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
      post(touch.isSensed ? EventType.SENSOR_ENTER : EventType.CONTACT, touch);
    }
    touch.isFresh = false;
  }

  private void close(Touch touch) {
    if (touch.isAnnounced) {
      post(touch.isSensed ? EventType.SENSOR_EXIT : EventType.CONTACT_END, touch);
    }
    byPair.remove(touch.key);
    touch.one.touches.removeValue(touch, true);
    touch.two.touches.removeValue(touch, true);
    touch.reset();
    spare.add(touch);
  }

  private void post(EventType type, Touch touch) {
    boolean begins = type == EventType.CONTACT || type == EventType.SENSOR_ENTER;
    events.post(
        type,
        touch.one.entity(),
        touch.two.entity(),
        !begins ? -1 : touch.segmentOfTwo >= 0 ? touch.segmentOfTwo : touch.segmentOfOne);
  }

  private static long key(Actor a, Actor b, boolean isSensed) {
    return ((long) Math.min(a.entity(), b.entity()) << 32)
        | ((long) Math.max(a.entity(), b.entity()) << 1)
        | (isSensed ? 1 : 0);
  }
}
