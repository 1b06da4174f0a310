package dev.linecraft.internal.collision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/**
 * Follows a ring with few chords. Those of a curve start a little outside it and dip as far inside,
 * so they are half as long again as chords between its own points. Corners stay where they are.
 */
final class Chords {
  /** A point at which the ring turns by more than the angle of this cosine is a corner. */
  private static final double SMOOTH = 0.8;

  private Chords() {}

  /** The closed ring of chords, which keeps within a tolerance of some corners and their edges. */
  static Coordinate[] along(List<Coordinate> corners, double tolerance) {
    int count = corners.size();
    int origin = 0;
    for (int i = 1; i < count; i++) {
      origin = Math.abs(bulgeAt(corners, i)) > Math.abs(bulgeAt(corners, origin)) ? i : origin;
    }
    List<Coordinate> ring = new ArrayList<>(corners);
    Collections.rotate(ring, -origin);
    Coordinate[] ends = new Coordinate[count + 1];
    Arrays.setAll(ends, i -> movedOut(ring, i, tolerance));

    List<Coordinate> kept = new ArrayList<>();
    for (int from = 0, to = 1; from < count; from = to++) {
      while (to < count
          && !endsFlat(ring, to, tolerance)
          && follows(ring, from, to + 1, ends, tolerance)) {
        to++;
      }
      kept.add(ends[from]);
    }
    kept.add(ends[0]);
    return kept.toArray(new Coordinate[0]);
  }

  private static boolean follows(
      List<Coordinate> ring, int from, int to, Coordinate[] ends, double tolerance) {
    for (int i = from + 1; i < to; i++) {
      if (Distance.pointToSegment(ring.get(i), ends[from], ends[to]) > tolerance) {
        return false;
      }
    }
    return true;
  }

  /** A point of a curve, moved to the side that it bulges to. */
  private static Coordinate movedOut(List<Coordinate> ring, int index, double tolerance) {
    Coordinate before = at(ring, index - 1);
    Coordinate point = at(ring, index);
    Coordinate after = at(ring, index + 1);
    double bulge = bulgeAt(ring, index);
    double dot =
        (point.x - before.x) * (after.x - point.x) + (point.y - before.y) * (after.y - point.y);
    // Beside a change of side, a move would make a dent, and each dent costs a piece.
    if (!(Math.abs(bulge) <= 2 * tolerance)
        || !(bulge * bulgeAt(ring, index - 1) > 0 && bulge * bulgeAt(ring, index + 1) > 0)
        || endsFlat(ring, index, tolerance)
        || dot < SMOOTH * before.distance(point) * point.distance(after)) {
      return point;
    }
    double step = Math.signum(bulge) * tolerance / before.distance(after);
    return new Coordinate(
        point.x + step * (after.y - before.y), point.y - step * (after.x - before.x));
  }

  /** Whether a straight side meets a curve at a point. Tilted, it would make balls roll away. */
  private static boolean endsFlat(List<Coordinate> ring, int index, double tolerance) {
    double before = at(ring, index).distance(at(ring, index - 1));
    double after = at(ring, index).distance(at(ring, index + 1));
    return Math.max(before, after) > Math.max(100 * tolerance, 8 * Math.min(before, after));
  }

  /** How far a point lies to the right of the line between its neighbours. */
  private static double bulgeAt(List<Coordinate> ring, int index) {
    Coordinate before = at(ring, index - 1);
    Coordinate after = at(ring, index + 1);
    return -2 * Triangle.signedArea(before, at(ring, index), after) / before.distance(after);
  }

  private static Coordinate at(List<Coordinate> ring, int index) {
    return ring.get(Math.floorMod(index, ring.size()));
  }
}
