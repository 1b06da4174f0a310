package dev.linecraft.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/** The boundary of the area that a route must keep out of: its corners, and what they can see. */
final class Outlines {
  /** The corners that a taut string could touch, in order round each ring. */
  final List<Corner> corners = new ArrayList<>();

  private final STRtree edges = new STRtree();

  /** The enclosed parts of the free space, smallest first. */
  private final List<LinearRing> rooms = new ArrayList<>();

  /** A vertex with its neighbours; the obstacle is on the left. */
  record Corner(Coordinate before, Coordinate at, Coordinate after) {
    /** Whether the line to a point only grazes the obstacle here. */
    boolean isTangent(Coordinate point) {
      return Orientation.index(at, point, before) * Orientation.index(at, point, after) >= 0;
    }
  }

  Outlines(Geometry area) {
    for (int i = 0; i < area.getNumGeometries(); i++) {
      if (area.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        add(polygon.getExteriorRing(), true);
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
          add(polygon.getInteriorRingN(hole), false);
          rooms.add(polygon.getInteriorRingN(hole));
        }
      }
    }
    rooms.sort(Comparator.comparingDouble(room -> Area.ofRing(room.getCoordinates())));
    edges.build();
  }

  /** A number that two free points share if a route joins them. */
  int roomOf(Coordinate point) {
    for (int i = 0; i < rooms.size(); i++) {
      if (rooms.get(i).getEnvelopeInternal().contains(point)
          && PointLocation.isInRing(point, rooms.get(i).getCoordinates())) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Whether the segment between two points meets no edge. Running through a corner counts, since a
   * route can go by way of it.
   */
  boolean isClear(Coordinate from, Coordinate to) {
    return edges.isEmpty() || !blocks(edges.getRoot(), from, to);
  }

  /**
   * For each edge within a distance of a point, its nearest place, moved out by a margin. Nearest
   * first.
   */
  List<Coordinate> exits(Coordinate point, double within, double margin) {
    Envelope box = new Envelope(point);
    box.expandBy(within);
    List<Coordinate> exits = new ArrayList<>();
    edges.query(
        box,
        item -> {
          LineSegment edge = (LineSegment) item;
          Coordinate exit = edge.pointAlongOffset(edge.segmentFraction(point), -margin);
          if (exit.distance(point) <= within) {
            exits.add(exit);
          }
        });
    exits.sort(Comparator.comparingDouble(point::distance));
    return exits;
  }

  private void add(LinearRing ring, boolean isShell) {
    Coordinate[] points = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates()).clone();
    if (Orientation.isCCW(points) != isShell) {
      CoordinateArrays.reverse(points);
    }
    int count = points.length - 1;
    for (int i = 0; i < count; i++) {
      Coordinate before = points[(i + count - 1) % count];
      edges.insert(
          new Envelope(points[i], points[i + 1]), new LineSegment(points[i], points[i + 1]));
      if (Orientation.index(before, points[i], points[i + 1]) != Orientation.RIGHT) {
        corners.add(new Corner(before, points[i], points[i + 1]));
      }
    }
  }

  // The tree's own query takes a box, and that of a long diagonal holds most of the edges.
  private static boolean blocks(Boundable node, Coordinate from, Coordinate to) {
    Envelope box = (Envelope) node.getBounds();
    if (!box.intersects(from, to) || sideOf(box, from, to) != 0) {
      return false;
    }
    if (node instanceof ItemBoundable leaf) {
      return crosses((LineSegment) leaf.getItem(), from, to);
    }
    for (Object child : ((AbstractNode) node).getChildBoundables()) {
      if (blocks((Boundable) child, from, to)) {
        return true;
      }
    }
    return false;
  }

  /** 1 if a box is wholly left of the line through two points, -1 if right, and otherwise 0. */
  static int sideOf(Envelope box, Coordinate from, Coordinate to) {
    double x = to.x - from.x;
    double y = to.y - from.y;
    double middle =
        x * (box.getMinY() + box.getMaxY() - 2 * from.y)
            - y * (box.getMinX() + box.getMaxX() - 2 * from.x);
    double spread = Math.abs(x) * box.getHeight() + Math.abs(y) * box.getWidth();
    return Math.abs(middle) > spread * 1.001 ? (int) Math.signum(middle) : 0;
  }

  private static boolean crosses(LineSegment edge, Coordinate from, Coordinate to) {
    int side = Orientation.index(from, to, edge.p0);
    if (side == 0) {
      return Envelope.intersects(from, to, edge.p0)
          && !edge.p0.equals2D(from)
          && !edge.p0.equals2D(to);
    }
    return side * Orientation.index(from, to, edge.p1) < 0
        && edge.orientationIndex(from) * edge.orientationIndex(to) < 0;
  }
}
