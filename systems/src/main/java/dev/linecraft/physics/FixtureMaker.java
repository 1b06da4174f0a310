package dev.linecraft.physics;

import static dev.linecraft.internal.collision.ConvexPiece.TOLERANCE;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.FixtureDef;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.Shape;
import com.badlogic.gdx.utils.Disposable;
import dev.linecraft.component.Collider;
import dev.linecraft.internal.collision.ConvexPiece;

/**
 * Turns any convex piece into fixtures that Box2D accepts. It aborts on a polygon that is thin,
 * tiny, or small for its distance from the body's origin, but checks nothing of a box. So a piece
 * is a box where one fits, else a polygon where that is safe, else a hairline box along each edge.
 */
final class FixtureMaker implements Disposable {
  /** Box2D merges corners within half of this. */
  private static final double SHORTEST_EDGE = 0.005;

  private static final double HAIRLINE = TOLERANCE / 8;
  private final PolygonShape polygon = new PolygonShape();
  private final CircleShape circle = new CircleShape();
  private final FixtureDef definition = new FixtureDef();
  private final Vector2 center = new Vector2();
  private final float[] corners = new float[8];

  /**
   * Takes the values for the fixtures to come. They have no density: Box2D would weigh them all
   * again for each new one.
   */
  void use(Collider collider) {
    definition.isSensor = collider.isSensor();
    definition.friction = Safe.rate(collider.friction());
    definition.restitution = Safe.within(collider.restitution(), 100);
    definition.filter.categoryBits = (short) collider.category();
    definition.filter.maskBits = (short) collider.mask();
  }

  void make(Body body, Part part) {
    ConvexPiece piece = part.piece;
    if (piece.radius() > 0) {
      circle.setRadius((float) piece.radius());
      circle.setPosition(piece.middle(center));
      add(body, part, circle);
    } else if (setBox(piece) || setPolygon(piece)) {
      add(body, part, polygon);
    } else {
      for (int i = 0; i < piece.size(); i++) {
        double dx = piece.x(i + 1) - piece.x(i);
        double dy = piece.y(i + 1) - piece.y(i);
        box(piece.x(i) + dx / 2, piece.y(i) + dy / 2, Math.hypot(dx, dy), 0, Math.atan2(dy, dx));
        add(body, part, polygon);
      }
    }
  }

  @Override
  public void dispose() {
    polygon.dispose();
    circle.dispose();
  }

  private void add(Body body, Part part, Shape shape) {
    definition.shape = shape;
    Fixture fixture = body.createFixture(definition);
    fixture.setUserData(part);
    part.fixtures.add(fixture);
  }

  /** Tries the box round the piece that lies along its longest edge. */
  private boolean setBox(ConvexPiece piece) {
    double length = 0;
    int edge = 0;
    for (int i = 0; i < piece.size(); i++) {
      double own = edgeLength(piece, i);
      if (own > length) {
        length = own;
        edge = i;
      }
    }
    double x = piece.x(edge);
    double y = piece.y(edge);
    double angle = Math.atan2(piece.y(edge + 1) - y, piece.x(edge + 1) - x);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double low = 0;
    double high = 0;
    double height = 0;
    for (int i = 0; i < piece.size(); i++) {
      double along = (piece.x(i) - x) * cos + (piece.y(i) - y) * sin;
      low = Math.min(low, along);
      high = Math.max(high, along);
      height = Math.max(height, (piece.y(i) - y) * cos - (piece.x(i) - x) * sin);
    }
    for (int i = 0; i < 4; i++) {
      double along = i < 2 ? low : high;
      double across = i % 2 * height;
      if (piece.distance(x + along * cos - across * sin, y + along * sin + across * cos)
          > TOLERANCE) {
        return false;
      }
    }
    double middle = (low + high) / 2;
    box(
        x + middle * cos - height / 2 * sin,
        y + middle * sin + height / 2 * cos,
        high - low,
        height,
        angle);
    return true;
  }

  private void box(double x, double y, double length, double height, double angle) {
    polygon.setAsBox(
        (float) Math.max(length / 2, HAIRLINE),
        (float) Math.max(height / 2, HAIRLINE),
        center.set((float) x, (float) y),
        (float) angle);
  }

  private boolean setPolygon(ConvexPiece piece) {
    int size = 2 * piece.size();
    double farX = 0;
    double farY = 0;
    double perimeter = 0;
    for (int i = 0; i < piece.size(); i++) {
      corners[2 * i] = (float) piece.x(i);
      corners[2 * i + 1] = (float) piece.y(i);
      farX = Math.max(farX, Math.abs(piece.x(i)));
      farY = Math.max(farY, Math.abs(piece.y(i)));
      perimeter += edgeLength(piece, i);
    }
    double greatestCross = 0;
    for (int a = 0; a < size; a += 2) {
      int b = (a + 2) % size;
      int c = (a + 4) % size;
      double abX = (double) corners[b] - corners[a];
      double abY = (double) corners[b + 1] - corners[a + 1];
      double acX = (double) corners[c] - corners[a];
      double acY = (double) corners[c + 1] - corners[a + 1];
      double cross = abX * acY - abY * acX;
      if (Math.min(Math.hypot(abX, abY), Math.hypot(acX, acY)) < SHORTEST_EDGE
          || cross < 1e-6 * perimeter * perimeter) {
        return false;
      }
      greatestCross = Math.max(greatestCross, cross);
    }
    // Box2D sums the area in floats about the body's origin, and asserts that it is positive.
    if (greatestCross / 2 < 1e-5 + 1e-6 * farX * farY) {
      return false;
    }
    polygon.set(corners, 0, size);
    return true;
  }

  private static double edgeLength(ConvexPiece piece, int edge) {
    double dx = piece.x(edge + 1) - piece.x(edge);
    double dy = piece.y(edge + 1) - piece.y(edge);
    return Math.sqrt(dx * dx + dy * dy);
  }
}
