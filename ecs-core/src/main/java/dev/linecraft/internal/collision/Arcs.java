package dev.linecraft.internal.collision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;

/** Finds the parts of an outline that discs can stand for. */
final class Arcs {
  /** A shorter arc, in radians, is left to polygons. Box2D gives those a skin, and discs none. */
  private static final double LEAST_ANGLE = 1.3;

  /** So is one that fewer chords than this follow closely enough. */
  private static final double LEAST_CHORDS = 4;

  /** An arc's points keep to its circle by this share of the tolerance, as an ellipse's do not. */
  private static final double TRUE_ARC = 0.1;

  private final Geometry boundary;
  private final double tolerance;
  private final Pieces out;

  /** The circle last fitted, and the radians that its points span. */
  private final Coordinate centre = new Coordinate();

  private double radius;
  private double angle;

  /** Makes the finder for one area, whose discs it adds to some pieces. */
  Arcs(Polygon area, double tolerance, Pieces out) {
    boundary = area.getBoundary();
    this.tolerance = tolerance;
    this.out = out;
  }

  /**
   * Adds a disc for each arc of a ring that has the inside on its left, and returns the ring with a
   * chord in place of each. It is empty if one disc does for all.
   */
  List<Coordinate> replace(List<Coordinate> given) {
    List<Coordinate> ring = new ArrayList<>(given);
    Collections.rotate(ring, -afterLongestEdge(ring));
    ring.add(ring.get(0));
    if (fits(ring, 0, ring.size() - 1) && addDisc()) {
      return new ArrayList<>();
    }
    List<Coordinate> kept = new ArrayList<>();
    for (int first = 0; first < ring.size() - 1; ) {
      int last = first + 1;
      while (last + 1 < ring.size() && fits(ring, first, last + 1)) {
        last++;
      }
      boolean isArc = last > first + 2 && fits(ring, first, last) && isWorthADisc();
      int next = isArc ? last : first + 1 + (last - first) / 4;
      kept.addAll(ring.subList(first, isArc && addDisc() ? first + 1 : next));
      first = next;
    }
    return kept;
  }

  private static int afterLongestEdge(List<Coordinate> ring) {
    int best = 0;
    double longest = 0;
    for (int i = 0; i < ring.size(); i++) {
      double length = ring.get(i).distance(ring.get(Math.floorMod(i - 1, ring.size())));
      best = length > longest ? i : best;
      longest = Math.max(longest, length);
    }
    return best;
  }

  /** Whether some points and their edges keep to a circle, and run anticlockwise round it. */
  private boolean fits(List<Coordinate> ring, int first, int last) {
    // The ends of a nearly whole circle are too close together to place it.
    int reach = last - first;
    boolean isWide =
        reach > 3
            && ring.get(first).distance(ring.get(last))
                < ring.get(first).distance(ring.get(first + reach / 2));
    centre.setCoordinate(
        Triangle.circumcentre(
            ring.get(first),
            ring.get(first + (isWide ? reach / 3 : reach / 2)),
            ring.get(isWide ? first + 2 * reach / 3 : last)));
    double least = Double.POSITIVE_INFINITY;
    double most = centre.distance(ring.get(last));
    double nearest = most;
    double length = 0;
    for (int i = first; i < last; i++) {
      Coordinate a = ring.get(i);
      Coordinate b = ring.get(i + 1);
      if (!(Triangle.signedArea(a, b, centre) < 0)) {
        return false;
      }
      least = Math.min(least, Distance.pointToSegment(centre, a, b));
      most = Math.max(most, centre.distance(a));
      nearest = Math.min(nearest, centre.distance(a));
      length += a.distance(b);
    }
    // It goes through the points if it can, as the circle that they were made from does.
    radius = Math.min(most, least + tolerance);
    angle = length / radius;
    boolean isWhole = last - first == ring.size() - 1;
    return most - radius <= tolerance && (isWhole || most - nearest <= TRUE_ARC * tolerance);
  }

  private boolean isWorthADisc() {
    return angle >= LEAST_ANGLE && angle >= LEAST_CHORDS * Math.sqrt(8 * tolerance / radius);
  }

  /** Adds the circle's disc, if that lies within the area. */
  private boolean addDisc() {
    double room = boundary.distance(boundary.getFactory().createPoint(centre));
    boolean isInside = room >= radius - 1.01 * tolerance;
    if (isInside) {
      out.disc(centre.x, centre.y, radius);
    }
    return isInside;
  }
}
