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
import com.badlogic.gdx.utils.IntArray;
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
  final Parts parts = new Parts();

  private final PolygonShape polygon = new PolygonShape();
  private final CircleShape circle = new CircleShape();
  private final FixtureDef definition = new FixtureDef();
  private final Vector2 center = new Vector2();
  private final float[] corners = new float[2 * ConvexPiece.MOST_CORNERS];

  /** The corners of the piece in hand that are kept. */
  private final IntArray kept = new IntArray(ConvexPiece.MOST_CORNERS);

  /** The area of the shape in hand. */
  private double area;

  /**
   * Takes the values for the fixtures to come. They have no density yet: Box2D would weigh them all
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
      area = Math.PI * piece.radius() * piece.radius();
      add(body, part, circle);
    } else if (setBox(piece)) {
      add(body, part, polygon);
    } else {
      addPolygon(body, part);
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
    fixture.setUserData(part.userData);
    if (part.fixtures.isEmpty()) {
      part.area = Safe.isWeighable(area, part.piece.reach(), part.piece.middle(center)) ? area : 0;
      part.density = 0;
    }
    parts.add(fixture, part);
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
    area = Math.max(length, 2 * HAIRLINE) * Math.max(height, 2 * HAIRLINE);
    polygon.setAsBox(
        (float) Math.max(length / 2, HAIRLINE),
        (float) Math.max(height / 2, HAIRLINE),
        center.set((float) x, (float) y),
        (float) angle);
  }

  /** Adds the most of a piece that Box2D takes as a polygon, and hairlines round the rest. */
  private void addPolygon(Body body, Part part) {
    ConvexPiece piece = part.piece;
    kept.clear();
    for (int i = 0; i < piece.size(); i++) {
      kept.add(i);
    }
    double lost = 0;
    for (int weak = weakCorner(piece); weak >= 0; weak = weakCorner(piece)) {
      lost += heightOf(weak);
      kept.removeIndex(weak);
    }
    boolean isPolygon = setPolygon();
    if (isPolygon) {
      add(body, part, polygon);
    }
    for (int i = 0; i < piece.size() && (!isPolygon || lost > TOLERANCE / 2); i++) {
      if (!isPolygon || !kept.contains(i) || !kept.contains((i + 1) % piece.size())) {
        double dx = piece.x(i + 1) - piece.x(i);
        double dy = piece.y(i + 1) - piece.y(i);
        box(piece.x(i) + dx / 2, piece.y(i) + dy / 2, edgeLength(piece, i), 0, Math.atan2(dy, dx));
        add(body, part, polygon);
      }
    }
  }

  /**
   * Of the kept corners that are too flat or too near to another for Box2D, the flattest, or -1.
   */
  private int weakCorner(ConvexPiece piece) {
    double perimeter = 0;
    for (int i = 0; i < kept.size; i++) {
      corners[2 * i] = (float) piece.x(kept.get(i));
      corners[2 * i + 1] = (float) piece.y(kept.get(i));
      perimeter += edgeLength(piece, kept.get(i));
    }
    int weakest = -1;
    for (int i = 0; i < kept.size && kept.size > 2; i++) {
      double shortest = Math.min(apart(i - 1, i), Math.min(apart(i, i + 1), apart(i - 1, i + 1)));
      boolean isWeak = shortest < SHORTEST_EDGE || cross(i) < 1e-6 * perimeter * perimeter;
      weakest = isWeak && (weakest < 0 || heightOf(i) < heightOf(weakest)) ? i : weakest;
    }
    return weakest;
  }

  private boolean setPolygon() {
    double farX = 0;
    double farY = 0;
    double greatestCross = 0;
    for (int i = 0; i < kept.size; i++) {
      farX = Math.max(farX, Math.abs(x(i)));
      farY = Math.max(farY, Math.abs(y(i)));
      greatestCross = Math.max(greatestCross, cross(i));
    }
    // Box2D sums the area in floats about the body's origin, and asserts that it is positive.
    if (kept.size < 3 || greatestCross / 2 < 1e-5 + 1e-6 * farX * farY) {
      return false;
    }
    area = 0;
    for (int i = 0; i < kept.size; i++) {
      area += (x(i) * y(i + 1) - x(i + 1) * y(i)) / 2;
    }
    polygon.set(corners, 0, 2 * kept.size);
    return true;
  }

  /** How far a kept corner stands out from the line between its neighbours. */
  private double heightOf(int corner) {
    return Math.abs(cross(corner)) / Math.max(apart(corner - 1, corner + 1), 1e-12);
  }

  private double cross(int at) {
    return (x(at) - x(at - 1)) * (y(at + 1) - y(at - 1))
        - (y(at) - y(at - 1)) * (x(at + 1) - x(at - 1));
  }

  private double apart(int one, int other) {
    double dx = x(one) - x(other);
    double dy = y(one) - y(other);
    return Math.sqrt(dx * dx + dy * dy);
  }

  private double x(int corner) {
    return corners[2 * Math.floorMod(corner, kept.size)];
  }

  private double y(int corner) {
    return corners[2 * Math.floorMod(corner, kept.size) + 1];
  }

  private static double edgeLength(ConvexPiece piece, int edge) {
    double dx = piece.x(edge + 1) - piece.x(edge);
    double dy = piece.y(edge + 1) - piece.y(edge);
    return Math.sqrt(dx * dx + dy * dy);
  }
}
