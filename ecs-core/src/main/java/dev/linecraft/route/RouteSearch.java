package dev.linecraft.route;

import static java.util.Objects.requireNonNull;

import dev.linecraft.route.Outlines.Corner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A* over the lines that are tangent to obstacles at both ends, of which every shortest route is
 * made. Whether a line is clear is asked only when it is the best on offer.
 */
final class RouteSearch {
  /** Corners are passed over in runs of this many, by their bounds. */
  private static final int RUN = 16;

  private final Outlines outlines;
  private final List<Corner> corners;
  private final List<Envelope> runs = new ArrayList<>();

  /** The last leg of a route, to a corner, or to the goal if that is -1. */
  private record Leg(
      @Nullable Leg before, Coordinate at, int corner, double length, double estimate) {}

  RouteSearch(Outlines outlines) {
    this.outlines = outlines;
    corners = outlines.corners;
    for (int i = 0; i < corners.size(); i++) {
      if (i % RUN == 0) {
        runs.add(new Envelope());
      }
      runs.get(i / RUN).expandToInclude(corners.get(i).at());
    }
  }

  /** The points from one free place to another, or none. */
  List<Coordinate> between(Coordinate start, Coordinate goal) {
    PriorityQueue<Leg> open = new PriorityQueue<>(Comparator.comparingDouble(Leg::estimate));
    boolean[] done = new boolean[corners.size()];
    Leg first = new Leg(null, start, -1, 0, 0);
    open.add(extend(first, goal, -1, goal));
    for (int i = 0; i < corners.size(); i++) {
      if (corners.get(i).isTangent(start)) {
        open.add(extend(first, corners.get(i).at(), i, goal));
      }
    }
    while (!open.isEmpty()) {
      Leg leg = open.remove();
      if ((leg.corner >= 0 && done[leg.corner])
          || !outlines.isClear(requireNonNull(leg.before).at, leg.at)) {
        continue;
      }
      if (leg.corner < 0) {
        return pointsOf(leg);
      }
      done[leg.corner] = true;
      expand(leg, goal, done, open);
    }
    return Collections.emptyList();
  }

  private void expand(Leg leg, Coordinate goal, boolean[] done, PriorityQueue<Leg> open) {
    Corner corner = corners.get(leg.corner);
    if (corner.isTangent(goal)) {
      open.add(extend(leg, goal, -1, goal));
    }
    for (int run = 0; run < runs.size(); run++) {
      // The tangents fill the thin wedges between the lines of the corner's two edges.
      if (Outlines.sideOf(runs.get(run), corner.before(), leg.at)
              * Outlines.sideOf(runs.get(run), leg.at, corner.after())
          > 0) {
        continue;
      }
      for (int i = run * RUN; i < Math.min(corners.size(), (run + 1) * RUN); i++) {
        Corner next = corners.get(i);
        if (!done[i] && corner.isTangent(next.at()) && next.isTangent(leg.at)) {
          open.add(extend(leg, next.at(), i, goal));
        }
      }
    }
  }

  private static Leg extend(Leg leg, Coordinate to, int corner, Coordinate goal) {
    double length = leg.length + leg.at.distance(to);
    return new Leg(leg, to, corner, length, length + to.distance(goal));
  }

  private static List<Coordinate> pointsOf(Leg last) {
    List<Coordinate> points = new ArrayList<>();
    for (Leg leg = last; leg != null; leg = leg.before) {
      if (points.isEmpty()
          || leg.before == null
          || Orientation.index(points.get(points.size() - 1), leg.at, leg.before.at)
              != Orientation.COLLINEAR) {
        points.add(leg.at);
      }
    }
    Collections.reverse(points);
    return points;
  }
}
