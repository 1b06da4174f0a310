package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.QueryCallback;
import com.badlogic.gdx.physics.box2d.Shape;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.physics.box2d.WorldManifold;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.component.BodyKind;
import dev.linecraft.internal.collision.ConvexPiece;

/**
 * Finds the contacts that exist only because a surface is made of pieces. Box2D lets bodies sink in
 * a little, so they would catch on each corner that lies flush with the piece before it.
 */
final class Seams {
  /** Pieces this many metres apart count as one surface. */
  private static final double FLUSH = 2 * ConvexPiece.TOLERANCE;

  /** How far beyond a side its cover must reach, in metres. */
  private static final float COVER = 0.02f;

  /** A polygon that is further in than this has struck the piece, and not grazed it. */
  private static final float GRAZE = 0.0075f;

  private final World box2d;
  private final Parts parts;
  private final QueryCallback collector = this::collect;
  private final Array<Part> near = new Array<>();
  private final double[] nearest = new double[3];
  private final Vector2 probe = new Vector2();
  private final Vector2 spot = new Vector2();
  private final Vector2 normal = new Vector2();

  Seams(World box2d, Parts parts) {
    this.parts = parts;
    this.box2d = box2d;
  }

  /** Whether a contact is with a part of a piece that another piece covers. */
  boolean isBuried(Contact contact, Fixture a, Fixture b) {
    boolean isBuried = isBuried(contact, a, b, 1) || isBuried(contact, b, a, -1);
    near.clear();
    return isBuried;
  }

  private boolean isBuried(Contact contact, Fixture fixture, Fixture visitor, int side) {
    Part part = parts.of(fixture);
    if (part == null
        || (part.actor.kind == BodyKind.DYNAMIC && fixture.getBody().getFixtureList().size == 1)) {
      return false;
    }
    return visitor.getType() == Shape.Type.Circle
        ? hasNearerPiece(part, visitor)
        : isCovered(part, contact.getWorldManifold(), side);
  }

  /**
   * A ball ignores a corner if a piece that runs through it is nearer. So the nearest piece always
   * holds.
   */
  private boolean hasNearerPiece(Part part, Fixture ball) {
    probe.set(ball.getBody().getWorldPoint(((CircleShape) ball.getShape()).getPosition()));
    double distance = findNearest(part, probe);
    if (nearest[2] == 0) {
      return false;
    }
    gather(part, spot);
    for (int i = 0; i < near.size; i++) {
      if (distance(near.get(i), spot) <= FLUSH && distance(near.get(i), probe) < distance - 1e-9) {
        return true;
      }
    }
    return false;
  }

  private boolean isCovered(Part part, WorldManifold manifold, int side) {
    normal.set(manifold.getNormal()).scl(side);
    for (int point = 0; point < manifold.getNumberOfContactPoints(); point++) {
      if (manifold.getSeparations()[point] < -GRAZE) {
        return false;
      }
      findNearest(part, manifold.getPoints()[point]);
      gather(part, probe.set(spot).mulAdd(normal, COVER));
      boolean isCovered = false;
      for (int i = 0; i < near.size && !isCovered; i++) {
        isCovered = distance(near.get(i), probe) <= FLUSH;
      }
      if (!isCovered) {
        return false;
      }
    }
    return true;
  }

  /** Puts the piece's nearest point in {@link #spot}, and returns the distance to it. */
  private double findNearest(Part part, Vector2 point) {
    Vector2 local = part.actor.body.getLocalPoint(point);
    double distance = part.piece.nearest(local.x, local.y, nearest);
    spot.set(part.actor.body.getWorldPoint(spot.set((float) nearest[0], (float) nearest[1])));
    return distance;
  }

  /** Lists the other pieces about a point that make one surface with a part. */
  private void gather(Part part, Vector2 point) {
    near.clear();
    box2d.QueryAABB(collector, point.x, point.y, point.x, point.y);
    Actor own = part.actor;
    for (int i = near.size - 1; i >= 0; i--) {
      Actor other = near.get(i).actor;
      boolean isAlike =
          own.kind == BodyKind.STATIC
              && other.kind == BodyKind.STATIC
              && !other.values.isSensor()
              && other.values.category() == own.values.category()
              && other.values.mask() == own.values.mask();
      if (near.get(i) == part || (other != own && !isAlike)) {
        near.set(i, near.peek());
        near.pop();
      }
    }
  }

  private boolean collect(Fixture fixture) {
    Part part = parts.of(fixture);
    if (part != null) {
      near.add(part);
    }
    return true;
  }

  private static double distance(Part part, Vector2 point) {
    Vector2 local = part.actor.body.getLocalPoint(point);
    return part.piece.distance(local.x, local.y);
  }
}
