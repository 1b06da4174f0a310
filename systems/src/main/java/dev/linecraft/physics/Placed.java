package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Transform;
import dev.linecraft.internal.collision.ConvexPiece;

/** A part where its body is now, in Box2D's world. Placing it is its only call into Box2D. */
@SuppressWarnings("NullAway.Init") // It is placed before each use.
final class Placed {
  private final double[] nearest = new double[3];
  private ConvexPiece piece;
  private double x;
  private double y;
  private double cos;
  private double sin;

  Placed set(Part part) {
    float[] pose = part.actor.body.getTransform().vals;
    piece = part.piece;
    x = pose[Transform.POS_X];
    y = pose[Transform.POS_Y];
    cos = pose[Transform.COS];
    sin = pose[Transform.SIN];
    return this;
  }

  /** The number of its straight sides. Each runs anticlockwise from the corner with its index. */
  int sides() {
    return piece.radius() > 0 ? 0 : piece.size();
  }

  double x(int corner) {
    return x + cos * piece.x(corner) - sin * piece.y(corner);
  }

  double y(int corner) {
    return y + sin * piece.x(corner) + cos * piece.y(corner);
  }

  /** How far a point lies outside it. */
  double distance(Vector2 point) {
    double dx = point.x - x;
    double dy = point.y - y;
    return piece.nearest(cos * dx + sin * dy, cos * dy - sin * dx, nearest);
  }

  /** Writes the point of it that {@link #distance} last measured to, and returns that. */
  Vector2 nearest(Vector2 out) {
    return out.set(
        (float) (x + cos * nearest[0] - sin * nearest[1]),
        (float) (y + sin * nearest[0] + cos * nearest[1]));
  }

  /** Whether that point is on a corner or a curve. */
  boolean isNearestACorner() {
    return nearest[2] != 0;
  }

  /** The segment of the part that was placed, where that was nearest to a point. */
  int segmentAt(Part part, Vector2 point) {
    distance(point);
    return part.actor.solid.outline.segmentAt(piece, nearest[0], nearest[1]);
  }

  /** How far it reaches beyond a point, along a unit vector. */
  double reach(double fromX, double fromY, double alongX, double alongY) {
    double reach = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < piece.size(); i++) {
      reach = Math.max(reach, (x(i) - fromX) * alongX + (y(i) - fromY) * alongY);
    }
    return reach + piece.radius();
  }
}
