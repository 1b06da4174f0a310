package dev.linecraft.bench;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.Shape;
import dev.linecraft.component.Collider;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.shape.Shapes;
import java.util.stream.IntStream;

/**
 * A kind of body about 0.8 m across: as it is drawn, and as a careful person would give it to
 * Box2D.
 */
enum BodyShape {
  BOX,
  CIRCLE,
  ROUNDED_BOX,
  STAR,
  ELLIPSE,
  FLOWER;

  /** The width of the outline, in metres. */
  static final float OUTLINE = 0.02f;

  private static final float HALF = 0.35f;
  private static final float CORNER = 0.15f;
  private static final float RADIUS = 0.4f;

  LinePath line() {
    return switch (this) {
      case BOX -> Shapes.rectangle(2 * HALF, 2 * HALF);
      case CIRCLE -> Shapes.circle(RADIUS);
      case ROUNDED_BOX -> Shapes.roundedRectangle(2 * HALF, 2 * HALF, CORNER);
      case STAR -> wavy(10, 0.25);
      case ELLIPSE -> Shapes.ellipse(RADIUS, 0.25f);
      case FLOWER -> wavy(80, 0.2);
    };
  }

  /** Gives a body a circle, two boxes and four circles, or a pentagon and five triangles. */
  void addFixtures(Body body) {
    float grown = OUTLINE / 2;
    switch (this) {
      case CIRCLE -> addCircle(body, 0, 0, RADIUS + grown);
      case ROUNDED_BOX -> {
        float inner = HALF - CORNER;
        addBox(body, 0, 0, HALF + grown, inner);
        addBox(body, 0, 0, inner, HALF + grown);
        for (int i = 0; i < 4; i++) {
          addCircle(body, i < 2 ? inner : -inner, i % 2 == 0 ? inner : -inner, CORNER + grown);
        }
      }
      case STAR -> {
        LinePath star = line().scale(1 + 2 * grown / RADIUS, 1 + 2 * grown / RADIUS, 1);
        addPolygon(body, star, 1, 3, 5, 7, 9);
        for (int tip = 0; tip < 10; tip += 2) {
          addPolygon(body, star, (tip + 9) % 10, tip, tip + 1);
        }
      }
      default -> throw new IllegalStateException(this + " has no baseline in bare Box2D");
    }
  }

  static void addBox(Body body, float x, float y, float halfWidth, float halfHeight) {
    PolygonShape box = new PolygonShape();
    box.setAsBox(halfWidth, halfHeight, new Vector2(x, y), 0);
    add(body, box);
  }

  /** A closed line with five lobes. */
  private static LinePath wavy(int points, double depth) {
    LinePath line = new LinePath().closed(true);
    for (int i = 0; i < points; i++) {
      double angle = 2 * Math.PI * i / points;
      double reach = RADIUS * (1 - depth + depth * Math.cos(5 * angle));
      line.add((float) (reach * Math.cos(angle)), (float) (reach * Math.sin(angle)));
    }
    return line;
  }

  private static void addCircle(Body body, float x, float y, float radius) {
    CircleShape circle = new CircleShape();
    circle.setPosition(new Vector2(x, y));
    circle.setRadius(radius);
    add(body, circle);
  }

  private static void addPolygon(Body body, LinePath line, int... points) {
    PolygonShape polygon = new PolygonShape();
    polygon.set(
        IntStream.of(points)
            .mapToObj(i -> new Vector2(line.x(i), line.y(i)))
            .toArray(Vector2[]::new));
    add(body, polygon);
  }

  private static void add(Body body, Shape shape) {
    body.createFixture(shape, 1).setFriction(new Collider().friction());
    shape.dispose();
  }
}
