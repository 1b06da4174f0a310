package dev.linecraft.route;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Require;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds shortest routes among obstacles that stand still. Making a map costs more than a route, so
 * keep it while they do.
 *
 * <p>The obstacles are grown by the clearance, with polygons for their round corners. A route keeps
 * at least the clearance, and is no longer than the shortest that keeps 1% more.
 */
public final class RouteMap {
  private static final int EDGES_PER_QUARTER_TURN = 12;

  /**
   * JTS puts vertices on the circle, up to one and a half edges' angle apart. This puts the edges
   * outside it.
   */
  private static final double OUTSIDE = 1 / Math.cos(0.75 * Math.PI / 2 / EDGES_PER_QUARTER_TURN);

  /** The farthest, in clearances, that an end which is too near an obstacle is led out. */
  private static final double FARTHEST_EXIT = 3;

  private final GeometryFactory factory = new GeometryFactory();
  private final List<Geometry> obstacles = new ArrayList<>();
  private final IndexedPointInAreaLocator grown;
  private final Outlines outlines;
  private final RouteSearch search;
  private final double margin;

  /**
   * Makes a map.
   *
   * @param obstacles JTS polygons, lines or points. They are kept, and must not change
   * @param clearance the least distance to keep from them
   */
  public RouteMap(Collection<? extends Geometry> obstacles, float clearance) {
    Require.atLeast("the clearance", clearance, 0);
    Envelope bounds = new Envelope(-1e-3, 1e-3, -1e-3, 1e-3);
    for (Geometry obstacle : obstacles) {
      this.obstacles.add(obstacle);
      bounds.expandToInclude(obstacle.getEnvelopeInternal());
    }
    // The route is rounded to floats, and a line needs some width to stand in the way.
    margin =
        clearance * OUTSIDE
            + 2
                * Math.ulp(
                    Require.finite(
                        "the obstacles' extent", (float) (bounds.getDiameter() + clearance)));
    List<Geometry> parts = new ArrayList<>();
    for (Geometry obstacle : obstacles) {
      parts.add(obstacle.buffer(margin, EDGES_PER_QUARTER_TURN));
    }
    Geometry area = parts.isEmpty() ? factory.createPolygon() : OverlayNGRobust.union(parts);
    grown = new IndexedPointInAreaLocator(area);
    outlines = new Outlines(area);
    search = new RouteSearch(outlines);
  }

  /**
   * A new line from one point to another, or null if there is no route. An end within the clearance
   * is joined by the shortest step to where there is room. One inside an obstacle has no route, and
   * nor has one with no room within three clearances.
   */
  public @Nullable LinePath route(Vector2 from, Vector2 to) {
    Require.finite("the start", from.x, from.y, 0);
    Require.finite("the goal", to.x, to.y, 0);
    Coordinate start = freePlaceNear(new Coordinate(from.x, from.y));
    Coordinate goal = freePlaceNear(new Coordinate(to.x, to.y));
    if (start == null || goal == null || outlines.roomOf(start) != outlines.roomOf(goal)) {
      return null;
    }
    List<Coordinate> points =
        from.equals(to)
            ? Collections.singletonList(new Coordinate(to.x, to.y))
            : search.between(start, goal);
    if (points.isEmpty()) {
      return null;
    }
    LinePath route = new LinePath().add(from);
    Vector2 last = new Vector2(from);
    for (Coordinate point : points) {
      if (!last.epsilonEquals((float) point.x, (float) point.y, 0)) {
        route.add(last.set((float) point.x, (float) point.y));
      }
    }
    return route.pointCount() > 1 && last.epsilonEquals(to, 0) ? route : route.add(to);
  }

  private @Nullable Coordinate freePlaceNear(Coordinate point) {
    if (isFree(point)) {
      return point;
    }
    for (Coordinate exit : outlines.exits(point, FARTHEST_EXIT * margin, 1e-6 * margin)) {
      if (isFree(exit) && isOpen(point, exit)) {
        return exit;
      }
    }
    return null;
  }

  private boolean isFree(Coordinate point) {
    return grown.locate(point) == Location.EXTERIOR;
  }

  /**
   * Whether the step from one point to another meets no obstacle. It may start on the edge of one.
   */
  private boolean isOpen(Coordinate from, Coordinate to) {
    Coordinate first =
        new Coordinate(from.x + (to.x - from.x) * 1e-3, from.y + (to.y - from.y) * 1e-3);
    return obstacles.stream()
        .noneMatch(factory.createLineString(new Coordinate[] {first, to})::intersects);
  }
}
