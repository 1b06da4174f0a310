package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.ContactImpulse;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.utils.Array;

/**
 * Where and how hard two entities met in their first step, summed over their fixtures. Meetings are
 * seen from the event's other entity, and lengths are in metres.
 */
@SuppressWarnings("NullAway") // The parts are set while it is not empty.
final class Impact {
  /** The point that took the most. */
  final Vector2 point = new Vector2();

  private final Vector2 firstNormal = new Vector2();
  private final Vector2 total = new Vector2();
  private final Vector2 scratch = new Vector2();
  private final Array<Hit> hits = new Array<>(2);
  private int size;
  private Hit hardest;
  private float most;

  boolean isEmpty() {
    return size == 0;
  }

  /** Notes a contact before it is solved. Afterwards its bodies have already moved apart. */
  void note(Meeting meeting) {
    if (size == hits.size) {
      hits.add(new Hit());
    }
    Hit hit = hits.get(size++);
    hit.set(meeting);
    if (size == 1) {
      hardest = hit;
      point.set(hit.start).lerp(hit.end, 0.5f);
      firstNormal.set(hit.normal);
    }
  }

  /** Adds what the solver gave a contact. That can be several times in a step. */
  void add(Meeting meeting, ContactImpulse impulse) {
    for (int i = size - 1; i >= 0; i--) {
      Hit hit = hits.get(i);
      if (hit.own == meeting.own && hit.visitor == meeting.visitor) {
        float[] shares = impulse.getNormalImpulses();
        float atEnd = impulse.getCount() > 1 ? shares[1] : 0;
        float sum = shares[0] + atEnd;
        total.mulAdd(hit.normal, sum);
        if (sum > most) {
          most = sum;
          hardest = hit;
          point.set(hit.start).lerp(hit.end, atEnd / sum);
        }
        return;
      }
    }
  }

  /** In kilogram metres a second. */
  float impulse() {
    return total.len();
  }

  Vector2 normal() {
    return total.isZero(1e-30f) ? firstNormal : scratch.set(total).nor();
  }

  /** The segment at the point: the other entity's, or else the entity's, or else -1. */
  int segment() {
    int segment = hardest.ownPlace.segmentAt(hardest.ownPart, point);
    return segment >= 0 ? segment : hardest.visitorPlace.segmentAt(hardest.visitorPart, point);
  }

  void clear() {
    while (size > 0) {
      Hit hit = hits.get(--size);
      hit.ownPart = null;
      hit.visitorPart = null;
    }
    total.setZero();
    most = 0;
  }

  /** One contact of two fixtures, as it was before it was solved. */
  private static final class Hit {
    final Vector2 normal = new Vector2();
    final Vector2 start = new Vector2();
    final Vector2 end = new Vector2();
    final Placed ownPlace = new Placed();
    final Placed visitorPlace = new Placed();
    Fixture own;
    Fixture visitor;
    Part ownPart;
    Part visitorPart;

    void set(Meeting meeting) {
      own = meeting.own;
      visitor = meeting.visitor;
      ownPart = meeting.ownPart;
      visitorPart = meeting.visitorPart;
      ownPlace.set(ownPart);
      visitorPlace.set(visitorPart);
      normal.set(meeting.normal());
      start.set(meeting.point(0));
      end.set(meeting.point(meeting.size() - 1));
    }
  }
}
