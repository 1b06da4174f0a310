package dev.linecraft.region;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Require;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Cuts the inside of a 2D line into pieces. */
public final class RegionCutter {
  private RegionCutter() {}

  /**
   * Cuts a shape along the endless straight line through two points.
   *
   * @return the outline of each piece, anticlockwise, those to the left of the cut first. A piece
   *     with holes is a discrete line. A cut that misses gives the shape whole
   */
  public static List<LinePath> cut(EditableLine<?> shape, FillRule rule, Vector2 from, Vector2 to) {
    double length = Require.positive("the distance between the cut's points", from.dst(to));
    if (!shape.is2D()) {
      throw new IllegalArgumentException(
          "the shape has points off the XY plane; every z must be 0");
    }
    GeometryFactory factory = new GeometryFactory();
    Geometry inside = inside(Region.of(shape.path(), rule), factory);
    List<LinePath> pieces = new ArrayList<>();
    if (inside.isEmpty()) {
      return pieces;
    }
    Coordinate middle = inside.getEnvelopeInternal().centre();
    double reach =
        (inside.getEnvelopeInternal().getDiameter()
                + Math.hypot(middle.x - from.x, middle.y - from.y))
            / length;
    double x = ((double) to.x - from.x) * reach;
    double y = ((double) to.y - from.y) * reach;
    Coordinate back = new Coordinate(from.x - x, from.y - y);
    Coordinate ahead = new Coordinate(from.x + x, from.y + y);
    for (int side = 1; side >= -1; side -= 2) {
      Polygon half =
          factory.createPolygon(
              new Coordinate[] {
                back,
                ahead,
                new Coordinate(ahead.x - side * y, ahead.y + side * x),
                new Coordinate(back.x - side * y, back.y + side * x),
                back
              });
      Geometry parts = OverlayNGRobust.overlay(inside, half, OverlayNG.INTERSECTION);
      for (int i = 0; i < parts.getNumGeometries(); i++) {
        if (parts.getGeometryN(i) instanceof Polygon part && !part.isEmpty()) {
          pieces.add(outline(part).space(shape.space()));
        }
      }
    }
    return pieces;
  }

  private static Geometry inside(Region region, GeometryFactory factory) {
    List<Geometry> triangles = new ArrayList<>();
    Vector3 point = new Vector3();
    for (int triangle = 0; triangle < region.triangleCount(); triangle++) {
      Coordinate[] corners = new Coordinate[4];
      for (int i = 0; i < corners.length; i++) {
        region.vertex(region.corner(triangle, i % 3), point);
        corners[i] = new Coordinate(point.x, point.y);
      }
      triangles.add(factory.createPolygon(corners));
    }
    return OverlayNGRobust.union(triangles, factory);
  }

  private static LinePath outline(Polygon polygon) {
    polygon.normalize();
    LinePath outline = reversed(polygon.getExteriorRing().getCoordinates());
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      outline
          .convertTo(LineType.DISCRETE)
          .closed(false)
          .append(reversed(polygon.getInteriorRingN(hole).getCoordinates()));
    }
    return outline;
  }

  /** JTS runs clockwise round an outside, and repeats the first point. */
  private static LinePath reversed(Coordinate[] ring) {
    LinePath line = new LinePath().closed(true);
    for (int i = ring.length - 1; i > 0; i--) {
      line.add((float) ring[i].x, (float) ring[i].y);
    }
    return line;
  }
}
