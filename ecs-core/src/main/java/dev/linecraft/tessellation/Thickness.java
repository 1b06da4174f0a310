package dev.linecraft.tessellation;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.region.Region;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.locationtech.jts.math.Vector2D;

/**
 * Finds how thick a region is at each vertex, so that a part under a pixel thick can fade instead
 * of swelling.
 */
final class Thickness {
  /** The far side is looked for within this many lengths of the vertex's longer edge. */
  private static final int SEARCH = 32;

  private final Region region;
  private final Vector3 axisU = new Vector3();
  private final Vector3 axisV = new Vector3();
  private final Coordinate[] points;
  private final HPRtree edges = new HPRtree();
  private final Envelope whole = new Envelope();

  Thickness(Region region) {
    this.region = region;
    Vector3 normal = region.normal(new Vector3());
    axisU.set(Math.abs(normal.y) < 0.9f ? Vector3.Y : Vector3.X).crs(normal).nor();
    axisV.set(normal).crs(axisU);
    points = new Coordinate[region.vertexCount()];
    Vector3 origin = region.vertex(0, new Vector3());
    Vector3 point = new Vector3();
    for (int i = 0; i < points.length; i++) {
      region.vertex(i, point).sub(origin);
      points[i] = new Coordinate(point.dot(axisU), point.dot(axisV));
      whole.expandToInclude(points[i]);
    }
    for (int i = 0; i < points.length; i++) {
      Coordinate next = points[region.next(i)];
      edges.insert(new Envelope(points[i], next), new LineSegment(points[i], next));
    }
  }

  /** For each vertex, the x, y and z of the step along its bisector to the far side. */
  float[] steps() {
    double[] least = triangleHeights();
    float[] steps = new float[3 * points.length];
    Vector3 step = new Vector3();
    for (int i = 0; i < points.length; i++) {
      Vector2D back = Vector2D.create(points[i], points[region.previous(i)]);
      Vector2D on = Vector2D.create(points[i], points[region.next(i)]);
      double inside = back.angle() - on.angle();
      inside += inside < 0 ? 2 * Math.PI : 0;
      Vector2D bisector = on.normalize().rotate(inside / 2);
      // The shader divides the step at a convex corner by the length of its miter.
      double miter = inside < Math.PI ? 1 / Math.max(Math.sin(inside / 2), 1e-3) : 1;
      double limit = Math.min(SEARCH * Math.max(back.length(), on.length()), whole.getDiameter());
      double found = Math.min(farSide(points[i], bisector, limit), miter * whole.minExtent());
      Vector2D across = bisector.multiply(Math.max(found, miter * least[i]));
      step.set(axisU).scl((float) across.getX()).mulAdd(axisV, (float) across.getY());
      steps[3 * i] = step.x;
      steps[3 * i + 1] = step.y;
      steps[3 * i + 2] = step.z;
    }
    return steps;
  }

  private double farSide(Coordinate from, Vector2D direction, double limit) {
    double[] nearest = {Double.POSITIVE_INFINITY};
    // Most rays end soon, and a long one's box can hold the whole outline.
    for (double reach = limit / SEARCH / 8;
        nearest[0] > reach / 4 && reach < 4 * limit;
        reach *= 4) {
      edges.query(
          new Envelope(from, direction.multiply(reach).translate(from)),
          edge -> nearest[0] = Math.min(nearest[0], hit(from, direction, (LineSegment) edge)));
    }
    return nearest[0];
  }

  private static double hit(Coordinate from, Vector2D direction, LineSegment edge) {
    double x = edge.p1.x - edge.p0.x;
    double y = edge.p1.y - edge.p0.y;
    double toX = edge.p0.x - from.x;
    double toY = edge.p0.y - from.y;
    double facing = direction.getX() * y - direction.getY() * x;
    double distance = (toX * y - toY * x) / facing;
    double share = (toX * direction.getY() - toY * direction.getX()) / facing;
    boolean isOwn = edge.p0.equals2D(from) || edge.p1.equals2D(from);
    return !isOwn && distance > 0 && share >= -1e-9 && share <= 1 + 1e-9
        ? distance
        : Double.POSITIVE_INFINITY;
  }

  /** A vertex is at least as thick as the stoutest triangle that it is a corner of. */
  private double[] triangleHeights() {
    double[] heights = new double[points.length];
    for (int triangle = 0; triangle < region.triangleCount(); triangle++) {
      Coordinate a = points[region.corner(triangle, 0)];
      Coordinate b = points[region.corner(triangle, 1)];
      Coordinate c = points[region.corner(triangle, 2)];
      double longest = Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
      double height =
          longest == 0 ? 0 : 2 * org.locationtech.jts.geom.Triangle.area(a, b, c) / longest;
      for (int corner = 0; corner < 3; corner++) {
        int vertex = region.corner(triangle, corner);
        heights[vertex] = Math.max(heights[vertex], height);
      }
    }
    return heights;
  }
}
