package dev.linecraft.sandbox;

import com.artemis.Aspect;
import com.artemis.World;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.math.Circle;
import com.badlogic.gdx.math.Polygon;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.ChainShape;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.EdgeShape;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.Shape;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.gui.Palette;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeStyle;

/** Colliders and bounds, drawn over a scene by a renderer that is not counted in its figures. */
final class Overlays implements Disposable {
  private static final int CIRCLE_SIDES = 24;
  private final LineRenderer renderer = new LineRenderer();
  private final LinePath colliders = new LinePath().type(LineType.DISCRETE);
  private final LinePath boxes = new LinePath().type(LineType.DISCRETE);
  private final Aspect.Builder drawn = Aspect.one(Line.class, Points.class);
  private final Array<Body> bodies = new Array<>();
  private final Bounds local = new Bounds();
  private final Affine3 matrix = new Affine3();
  private final Bounds placed = new Bounds();
  private final Vector2 vertex = new Vector2();

  Overlays() {
    renderer.add(boxes, new StrokeStyle().width(1).color(Palette.VIOLET).overlap(Overlap.PLAIN));
    renderer.add(
        colliders, new StrokeStyle().width(1.5f).color(Palette.GREEN).overlap(Overlap.PLAIN));
  }

  void draw(RunningScene scene, Switches switches) {
    colliders.clear();
    boxes.clear();
    PhysicsSystem physics = scene.world().getSystem(PhysicsSystem.class);
    if (physics != null && switches.isOn(Action.COLLIDERS)) {
      physics.box2d().getBodies(bodies);
      for (Body body : bodies) {
        for (Fixture fixture : body.getFixtureList()) {
          outline(fixture, physics.unitsPerMeter());
        }
      }
    }
    if (switches.isOn(Action.BOUNDS)) {
      IntBag entities = scene.world().getAspectSubscriptionManager().get(drawn).getEntities();
      for (int i = 0; i < entities.size(); i++) {
        box(scene.world(), entities.get(i));
      }
    }
    if (colliders.pointCount() + boxes.pointCount() > 0) {
      renderer.draw(scene.viewport);
    }
  }

  @Override
  public void dispose() {
    renderer.dispose();
  }

  private void outline(Fixture fixture, float unitsPerMeter) {
    Shape shape = fixture.getShape();
    int sides =
        switch (shape.getType()) {
          case Circle -> CIRCLE_SIDES;
          case Polygon -> ((PolygonShape) shape).getVertexCount();
          case Chain -> ((ChainShape) shape).getVertexCount() - 1;
          case Edge -> 1;
        };
    for (int end = 0; end < 2 * sides; end++) {
      findVertex(shape, (end + 1) / 2);
      Vector2 place = fixture.getBody().getWorldPoint(vertex);
      colliders.add(place.x * unitsPerMeter, place.y * unitsPerMeter);
    }
  }

  private void findVertex(Shape shape, int index) {
    if (shape instanceof CircleShape circle) {
      vertex
          .set(circle.getRadius(), 0)
          .rotateDeg(360f * index / CIRCLE_SIDES)
          .add(circle.getPosition());
    } else if (shape instanceof PolygonShape polygon) {
      polygon.getVertex(index % polygon.getVertexCount(), vertex);
    } else if (shape instanceof ChainShape chain) {
      chain.getVertex(index, vertex);
    } else if (index == 0) {
      ((EdgeShape) shape).getVertex1(vertex);
    } else {
      ((EdgeShape) shape).getVertex2(vertex);
    }
  }

  private void box(World world, int entity) {
    Line line = world.getMapper(Line.class).get(entity);
    PointList points =
        line != null ? line.points() : world.getMapper(Points.class).get(entity).points();
    if (points.pointCount() == 0 || points.space() != Space.WORLD) {
      return;
    }
    local.clear();
    for (int i = 0; i < points.pointCount(); i++) {
      local.include(points.x(i), points.y(i), points.z(i));
    }
    Transform transform = world.getMapper(Transform.class).get(entity);
    Bounds box = transform == null ? local : placed.set(local, transform.getWorldMatrix(matrix));
    // A corner's bits say which end of each axis it is at. A flat box has four corners.
    int corners = box.minZ == box.maxZ ? 4 : 8;
    for (int corner = 0; corner < corners; corner++) {
      for (int axis = 1; axis < corners; axis *= 2) {
        if ((corner & axis) == 0) {
          addCorner(box, corner);
          addCorner(box, corner | axis);
        }
      }
    }
  }

  private void addCorner(Bounds box, int corner) {
    boxes.add(
        (corner & 1) == 0 ? box.minX : box.maxX,
        (corner & 2) == 0 ? box.minY : box.maxY,
        (corner & 4) == 0 ? box.minZ : box.maxZ);
  }
}
