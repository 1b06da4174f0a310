package dev.linecraft.physics;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.QueryCallback;
import com.badlogic.gdx.physics.box2d.RayCastCallback;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.collision.ConvexPiece;
import dev.linecraft.internal.entity.EntityQueue;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Asks what lies along a ray or a line, or in an area, in world units. It sees the latest edits of
 * shapes, bodies where the last step left them, and a new entity from the next system's turn.
 */
public final class PhysicsQueries {
  private final ColliderSystem colliders;
  private final float units;
  private final QueryCallback collector = this::collect;
  private final RayCastCallback nearest = this::keepNearest;
  private final Array<Part> parts = new Array<>();
  private final EntityQueue found = new EntityQueue();
  private final GeometryFactory factory = new GeometryFactory();
  private final Vector2 start = new Vector2();
  private final Vector2 end = new Vector2();
  private QueryFilter filter = QueryFilter.SOLID;
  private RayHit hit = new RayHit();

  PhysicsQueries(ColliderSystem colliders) {
    this.colliders = colliders;
    units = colliders.unitsPerMeter;
  }

  /**
   * Finds the first collider along a ray, and returns whether there is one. It passes through those
   * that it starts in.
   *
   * @param direction of any length
   * @param maxDistance how far to look, which may be infinite
   */
  public boolean raycast(
      Vector2 origin, Vector2 direction, float maxDistance, QueryFilter which, RayHit out) {
    Require.finite("the direction", direction.x, direction.y, 0);
    Require.atLeast("the distance", Math.min(maxDistance, Float.MAX_VALUE), 0);
    return cast(origin, direction.x, direction.y, maxDistance, which, out);
  }

  /** Like {@link #raycast}, from one point to another. */
  public boolean linecast(Vector2 from, Vector2 to, QueryFilter which, RayHit out) {
    Require.finite("the end", to.x, to.y, 0);
    double dx = (double) to.x - from.x;
    double dy = (double) to.y - from.y;
    return cast(from, dx, dy, Math.sqrt(dx * dx + dy * dy), which, out);
  }

  /**
   * Replaces the contents of {@code out} with the entities that come within a radius of a point,
   * and returns that. With a radius of 0 they are those that hold the point.
   */
  public IntArray overlapCircle(Vector2 center, float radius, QueryFilter which, IntArray out) {
    findAround(center, Require.atLeast("the radius", radius, 0), which);
    return results(out);
  }

  /** Like {@link #overlapCircle}, for a box. */
  public IntArray overlapBox(Rectangle box, QueryFilter which, IntArray out) {
    return overlapPath(
        LinePath.of2D(
                box.x,
                box.y,
                box.x + box.width,
                box.y,
                box.x + box.width,
                box.y + box.height,
                box.x,
                box.y + box.height)
            .closed(true),
        which,
        out);
  }

  /**
   * Like {@link #overlapCircle}, for all that a run of points crosses, and all inside it if it is
   * closed.
   */
  public IntArray overlapPath(EditableLine<?> path, QueryFilter which, IntArray out) {
    Geometry shape = geometryOf(path.path());
    Envelope box = shape.getEnvelopeInternal();
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(shape);
    gather(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY(), which);
    for (int i = 0; i < parts.size; i++) {
      Part part = parts.get(i);
      Vector2 at = part.actor.body.getPosition();
      if (!found.contains(part.actor.entity())
          && prepared.intersects(
              AffineTransformation.rotationInstance(part.actor.body.getAngle())
                  .translate(at.x, at.y)
                  .transform(part.piece.toGeometry(factory)))) {
        found.add(part.actor.entity());
      }
    }
    parts.clear();
    return results(out);
  }

  private Geometry geometryOf(LinePath path) {
    if (path.type() == LineType.DISCRETE) {
      Geometry[] segments = new Geometry[path.segmentCount()];
      Arrays.setAll(
          segments,
          i ->
              factory.createLineString(
                  new Coordinate[] {corner(path, 2 * i), corner(path, 2 * i + 1)}));
      return factory.buildGeometry(Arrays.asList(segments));
    }
    Coordinate[] corners = new Coordinate[path.pointCount() == 0 ? 0 : path.segmentCount() + 1];
    Arrays.setAll(corners, i -> corner(path, i % path.pointCount()));
    if (corners.length == 1) {
      return factory.createPoint(corners[0]);
    }
    return path.isClosed() && corners.length > 3
        ? factory.createPolygon(corners)
        : factory.createLineString(corners);
  }

  private Coordinate corner(LinePath path, int point) {
    return new Coordinate((double) path.x(point) / units, (double) path.y(point) / units);
  }

  private boolean cast(
      Vector2 origin, double dx, double dy, double distance, QueryFilter which, RayHit out) {
    findAround(origin, 0, which);
    double length = Math.min(distance / units, ConvexPiece.REACH);
    double scale = length / Math.sqrt(dx * dx + dy * dy);
    end.set(Safe.place(start.x + dx * scale), Safe.place(start.y + dy * scale));
    hit = out;
    out.entity = -1;
    out.segment = -1;
    out.distance = Float.POSITIVE_INFINITY;
    // Box2D aborts on a ray of no length.
    if (Double.isFinite(scale) && start.dst2(end) > 1e-12f) {
      colliders.box2d().rayCast(nearest, start, end);
    }
    return out.entity >= 0;
  }

  @SuppressWarnings("UnusedVariable") // Box2D's callback has it.
  private float keepNearest(Fixture fixture, Vector2 point, Vector2 normal, float fraction) {
    Part part = colliders.parts.of(fixture);
    float distance = point.dst(start) * units;
    if (part != null
        && distance < hit.distance
        && filter.accepts(part.actor.values)
        && !found.contains(part.actor.entity())) {
      hit.entity = part.actor.entity();
      hit.segment = part.segmentAt(point);
      hit.distance = distance;
      hit.point.set(point).scl(units);
      hit.normal.set(normal);
    }
    return -1;
  }

  private void findAround(Vector2 center, float radius, QueryFilter which) {
    Require.finite("the point", center.x, center.y, 0);
    start.set(Safe.place((double) center.x / units), Safe.place((double) center.y / units));
    double reach = (double) radius / units;
    gather(start.x - reach, start.y - reach, start.x + reach, start.y + reach, which);
    for (int i = 0; i < parts.size; i++) {
      Part part = parts.get(i);
      Vector2 local = part.actor.body.getLocalPoint(start);
      if (part.piece.distance(local.x, local.y) <= reach) {
        found.add(part.actor.entity());
      }
    }
    parts.clear();
  }

  private void gather(double minX, double minY, double maxX, double maxY, QueryFilter which) {
    filter = requireNonNull(which, "filter");
    colliders.update();
    parts.clear();
    found.clear();
    colliders
        .box2d()
        .QueryAABB(
            collector, Safe.place(minX), Safe.place(minY), Safe.place(maxX), Safe.place(maxY));
  }

  private boolean collect(Fixture fixture) {
    Part part = colliders.parts.of(fixture);
    if (part != null && filter.accepts(part.actor.values)) {
      parts.add(part);
    }
    return true;
  }

  private IntArray results(IntArray out) {
    out.clear();
    for (int i = 0; i < found.size(); i++) {
      out.add(found.get(i));
    }
    out.sort();
    return out;
  }
}
