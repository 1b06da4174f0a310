package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IdentityMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides which contacts a one-way collider holds. It takes hold of a body that arrives at its open
 * side from outside, and keeps hold while the body stays on that side.
 */
final class OneWays {
  /** The least cosine between the direction and the normal of a surface that holds. */
  private static final float FACING = 0.05f;

  /** An overlap of more metres than this is past Box2D's skins, and so inside the collider. */
  private static final float INSIDE = 0.025f;

  /** A part within these metres of a contact is the same stretch of the collider. */
  private static final float BESIDE = 0.05f;

  /** A body that draws away at more metres a second than this is leaving, and not landing. */
  private static final float LEAVING = 0.01f;

  /** The length of the step that is running. */
  float seconds;

  private final IdentityMap<Body, Array<Crossing>> byVisitor = new IdentityMap<>();
  private final Array<Array<Crossing>> spareLists = new Array<>();
  private final Array<Crossing> spare = new Array<>();
  private final Parts parts;
  private final Placed placed = new Placed();
  private final Vector2 vector = new Vector2();

  OneWays(Parts parts) {
    this.parts = parts;
  }

  /**
   * Whether the meeting's own fixture is one-way, and lets the visitor pass.
   *
   * @param wasHeld whether a save says that the two were touching, however deep that now looks
   */
  boolean letsPass(Meeting meeting, boolean wasHeld) {
    Part part = meeting.ownPart;
    if (part == null || !part.actor.values.isOneWay()) {
      return false;
    }
    Array<Crossing> all = crossingsOf(meeting.visitor.getBody());
    Crossing crossing = find(all, meeting);
    if (crossing == null) {
      crossing = spare.isEmpty() ? new Crossing() : spare.pop();
      crossing.start(part, meeting);
      all.add(crossing);
    }
    boolean isFacing = direction(part.actor.solid).dot(meeting.normal()) > FACING;
    // A first hold is decided again, since the body's other contacts may not have been seen yet.
    boolean isSettled = isFacing && crossing.holds > 1;
    if (isSettled && crossing.hasLanded) {
      return false;
    }
    float approach = approach(meeting);
    if (!isSettled) {
      // What came from outside can have sunk in by one step's travel.
      float allowed = INSIDE + (isFacing ? Math.max(0, approach) * seconds : 0);
      crossing.isInside =
          !(isFacing && (wasHeld || crossing.holds > 0))
              && meeting.depth(meeting.deepest()) > allowed
              && !isBeside(all, crossing, meeting.point(meeting.deepest()), true);
      crossing.isThrough = crossing.isInside || (isFacing && isPartWay(all, crossing, meeting));
      crossing.holds = isFacing && !crossing.isThrough ? crossing.holds + 1 : 0;
    }
    crossing.hasLanded = crossing.holds > 0 && (crossing.hasLanded || approach > -LEAVING);
    return !crossing.hasLanded;
  }

  /** Whether a one-way part has hold of a body. */
  boolean holds(Part part, Body visitor) {
    Array<Crossing> all = byVisitor.get(visitor);
    for (int i = 0; all != null && i < all.size; i++) {
      if (all.get(i).part == part && all.get(i).holds > 0) {
        return true;
      }
    }
    return false;
  }

  /** Forgets a contact that has ended. */
  void end(Meeting meeting) {
    Array<Crossing> all = byVisitor.get(meeting.visitor.getBody());
    Crossing crossing = all == null ? null : find(all, meeting);
    if (all != null && crossing != null) {
      all.removeValue(crossing, true);
      crossing.reset();
      spare.add(crossing);
      if (all.isEmpty()) {
        spareLists.add(byVisitor.remove(meeting.visitor.getBody()));
      }
    }
  }

  private Array<Crossing> crossingsOf(Body visitor) {
    Array<Crossing> all = byVisitor.get(visitor);
    if (all == null) {
      all = spareLists.isEmpty() ? new Array<>(false, 8) : spareLists.pop();
      byVisitor.put(visitor, all);
    }
    return all;
  }

  private static @Nullable Crossing find(Array<Crossing> all, Meeting meeting) {
    for (int i = 0; i < all.size; i++) {
      if (all.get(i).own == meeting.own && all.get(i).visitor == meeting.visitor) {
        return all.get(i);
      }
    }
    return null;
  }

  /** The metres a second at which the two close in, where they do so fastest. */
  private float approach(Meeting meeting) {
    float fastest = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < meeting.size(); i++) {
      vector.set(meeting.own.getBody().getLinearVelocityFromWorldPoint(meeting.point(i)));
      vector.sub(meeting.visitor.getBody().getLinearVelocityFromWorldPoint(meeting.point(i)));
      fastest = Math.max(fastest, vector.dot(meeting.normal()));
    }
    return fastest;
  }

  /** The unit vector of the way through, in Box2D's world. */
  private Vector2 direction(Solid solid) {
    solid.collider.getOneWay(vector);
    vector.scl(1 / Math.max(Math.abs(vector.x), Math.abs(vector.y)));
    if (solid.transform != null) {
      float[] m = solid.transform.worldMatrix().val;
      vector.set(m[0] * vector.x + m[1] * vector.y, m[4] * vector.x + m[5] * vector.y);
    }
    return vector.scl(1, solid.frame.handedness()).nor();
  }

  /** Whether the body is part way through, although this contact by itself looks like a landing. */
  private boolean isPartWay(Array<Crossing> all, Crossing crossing, Meeting meeting) {
    boolean isInside = false;
    for (int i = 0; i < all.size; i++) {
      isInside |= all.get(i).isInside;
    }
    Vector2 at = meeting.point(meeting.deepest());
    if (isInside && isBeside(all, crossing, at, false)) {
      return true;
    }
    Vector2 up = meeting.normal();
    Array<Fixture> fixtures = meeting.visitor.getBody().getFixtureList();
    for (int i = 0; i < fixtures.size; i++) {
      Part limb = parts.of(fixtures.get(i));
      if (limb != null && limb != meeting.visitorPart && !limb.actor.values.isSensor()) {
        placed.set(limb);
        boolean hangs =
            placed.reach(at.x, at.y, -up.x, -up.y) > BESIDE + meeting.depth(meeting.deepest());
        if (hangs && (isInside || isRightBelow(at, up))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isRightBelow(Vector2 at, Vector2 up) {
    return placed.reach(at.x, at.y, up.x, up.y) < 0
        && placed.reach(at.x, at.y, up.y, -up.x) > -INSIDE
        && placed.reach(at.x, at.y, -up.y, up.x) > -INSIDE;
  }

  /** Whether another part beside a point holds the body, or else is being passed by it. */
  private boolean isBeside(Array<Crossing> all, Crossing own, Vector2 point, boolean isHolding) {
    for (int i = 0; i < all.size; i++) {
      Crossing other = all.get(i);
      if (other != own
          && (isHolding ? other.holds > 1 : other.isThrough)
          && placed.set(other.part).distance(point) <= BESIDE) {
        return true;
      }
    }
    return false;
  }

  /** A contact between a one-way fixture and a visitor's. */
  @SuppressWarnings("NullAway") // It is used again, and a spare one keeps nothing.
  private static final class Crossing {
    Part part;
    Fixture own;
    Fixture visitor;

    /** The times in a row that the body was found outside, on the side that holds. */
    int holds;

    /** Whether it has also stopped drawing away, so that the contact is solved. */
    boolean hasLanded;

    /** Whether these two fixtures really overlap. */
    boolean isInside;

    /** Whether the body is part way through here. */
    boolean isThrough;

    void start(Part newPart, Meeting meeting) {
      part = newPart;
      own = meeting.own;
      visitor = meeting.visitor;
    }

    void reset() {
      part = null;
      holds = 0;
      hasLanded = false;
      isInside = false;
      isThrough = false;
    }
  }
}
