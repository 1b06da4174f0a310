package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.QueryCallback;
import com.badlogic.gdx.physics.box2d.Shape;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.internal.collision.ConvexPiece;

/**
 * Finds the contacts that exist only because a surface is made of pieces. Box2D lets bodies sink in
 * a little, so they would catch on each corner that lies flush with the piece before it.
 */
final class Seams {
  /** Pieces this many metres apart count as one surface. */
  private static final double FLUSH = 2 * ConvexPiece.TOLERANCE;

  /** The metres by which the skins of two polygons keep them apart. */
  private static final float SKINS = 0.02f;

  /** A polygon that is further in than this has struck a covered side, and not grazed it. */
  private static final float GRAZE = 0.0075f;

  /** The sine of the angle by which a normal may lean, and still count as the surface's own. */
  private static final double LEAN = 0.0005;

  /** The metres by which floats may put one of two level pieces above the other. */
  private static final double ROUNDING = 2e-5;

  /** Up to this many fixtures, going through a body's own is quicker than asking Box2D. */
  private static final int FEW = 24;

  private final World box2d;
  private final Parts parts;
  private final OneWays oneWays;
  private final QueryCallback collector = this::collect;
  private final Array<Part> near = new Array<>();
  private final Placed own = new Placed();
  private final Placed visitor = new Placed();
  private final Placed neighbour = new Placed();
  private final Vector2 probe = new Vector2();
  private final Vector2 spot = new Vector2();

  Seams(World box2d, Parts parts, OneWays oneWays) {
    this.parts = parts;
    this.box2d = box2d;
    this.oneWays = oneWays;
  }

  /** Whether a contact is with a part of a piece that another piece covers, on either side. */
  boolean isBuried(Meeting meeting) {
    boolean isBuried = isOwnBuried(meeting) || isOwnBuried(meeting.turn());
    near.clear();
    return isBuried;
  }

  private boolean isOwnBuried(Meeting meeting) {
    Part part = meeting.ownPart;
    if (part == null || (part.isLoose() && part.actor.body.getFixtureList().size == 1)) {
      return false;
    }
    own.set(part);
    Part other = meeting.visitorPart;
    if (other == null ? meeting.visitor.getType() == Shape.Type.Circle : other.piece.radius() > 0) {
      return hasNearerPiece(part, meeting)
          || (!own.isNearestACorner()
              && !part.isLoose()
              && other != null
              && isLevel(part, other, meeting));
    }
    return (other != null && isLevel(part, other, meeting)) || isCovered(part, meeting);
  }

  /**
   * A ball ignores a corner if a piece that runs through it is nearer. So the nearest piece always
   * holds.
   */
  private boolean hasNearerPiece(Part part, Meeting meeting) {
    Fixture ball = meeting.visitor;
    probe.set(ball.getBody().getWorldPoint(((CircleShape) ball.getShape()).getPosition()));
    double distance = own.distance(probe);
    if (!own.isNearestACorner()) {
      return false;
    }
    gather(part, meeting, own.nearest(spot));
    for (int i = 0; i < near.size; i++) {
      neighbour.set(near.get(i));
      if (neighbour.distance(spot) <= FLUSH && neighbour.distance(probe) < distance - 1e-9) {
        return true;
      }
    }
    return false;
  }

  /** Whether a visitor is sliding off a neighbour's side, above which the piece does not rise. */
  private boolean isLevel(Part part, Part other, Meeting meeting) {
    own.distance(meeting.point(meeting.deepest()));
    gather(part, meeting, own.nearest(spot));
    if (near.notEmpty()) {
      visitor.set(other);
    }
    for (int i = 0; i < near.size; i++) {
      if (neighbour.set(near.get(i)).distance(spot) <= SKINS) {
        for (int side = 0; side < neighbour.sides(); side++) {
          if (isLevelWith(side, meeting.normal())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * The side's line must part the piece from the visitor, and the normal lean back over it. A
   * slight step is forgiven, but not a gentle ramp, which has to lift the visitor.
   */
  private boolean isLevelWith(int side, Vector2 normal) {
    double x = neighbour.x(side);
    double y = neighbour.y(side);
    double dx = neighbour.x(side + 1) - x;
    double dy = neighbour.y(side + 1) - y;
    double length = Math.sqrt(dx * dx + dy * dy);
    dx /= length;
    dy /= length;
    double lean = normal.x * dx + normal.y * dy;
    double along = (spot.x - x) * dx + (spot.y - y) * dy;
    return Math.abs(lean) > LEAN
        && (lean > 0 ? length - along : along) > FLUSH
        && own.reach(x, y, dy, -dx) <= ROUNDING + FLUSH * Math.abs(lean)
        && visitor.reach(x, y, -dy, dx) <= FLUSH;
  }

  /** Whether a polygon grazes a side that lies against another piece, as at a bend. */
  private boolean isCovered(Part part, Meeting meeting) {
    if (meeting.depth(meeting.deepest()) > GRAZE) {
      return false;
    }
    for (int point = 0; point < meeting.size(); point++) {
      own.distance(meeting.point(point));
      gather(part, meeting, own.nearest(probe).mulAdd(meeting.normal(), SKINS));
      boolean isCovered = false;
      for (int i = 0; i < near.size && !isCovered; i++) {
        isCovered = neighbour.set(near.get(i)).distance(probe) <= FLUSH;
      }
      if (!isCovered) {
        return false;
      }
    }
    return true;
  }

  /** Lists the other pieces about a point that make one surface with a part. */
  private void gather(Part part, Meeting meeting, Vector2 point) {
    near.clear();
    Array<Fixture> fixtures = part.actor.body.getFixtureList();
    if (part.isLoose() && fixtures.size <= FEW) {
      for (int i = 0; i < fixtures.size; i++) {
        collect(fixtures.get(i));
      }
    } else {
      box2d.QueryAABB(collector, point.x, point.y, point.x, point.y);
    }
    for (int i = near.size - 1; i >= 0; i--) {
      if (!continues(near.get(i), part, meeting)) {
        near.set(i, near.peek());
        near.pop();
      }
    }
  }

  /** Whether another piece stays beside a part, and would hold the visitor in its place. */
  private boolean continues(Part other, Part part, Meeting meeting) {
    Actor actor = other.actor;
    if (actor == part.actor) {
      return other != part;
    }
    Part guest = meeting.visitorPart;
    return (actor.body == part.actor.body || !(other.isLoose() || part.isLoose()))
        && !actor.values.isSensor()
        && (guest != null
            ? actor.meets(guest.actor)
            : actor.values.category() == part.actor.values.category()
                && actor.values.mask() == part.actor.values.mask())
        && (!actor.values.isOneWay() || oneWays.holds(other, meeting.visitor.getBody()));
  }

  private boolean collect(Fixture fixture) {
    Part part = parts.of(fixture);
    if (part != null) {
      near.add(part);
    }
    return true;
  }
}
