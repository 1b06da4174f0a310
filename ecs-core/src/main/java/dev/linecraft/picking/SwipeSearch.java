package dev.linecraft.picking;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.stroke.Centerline;
import dev.linecraft.internal.stroke.Part;
import java.util.function.Consumer;

/** Finds where a straight swipe crosses one figure's centre line, or passes through its dots. */
final class SwipeSearch {
  private final Strokes strokes;
  private final Interior interior;
  private final Hit hit = new Hit();
  private final double[] clip = new double[4];
  private double x1;
  private double y1;
  private double x2;
  private double y2;

  SwipeSearch(Strokes strokes, Interior interior) {
    this.strokes = strokes;
    this.interior = interior;
  }

  void aim(double fromX, double fromY, double toX, double toY) {
    x1 = fromX;
    y1 = fromY;
    x2 = toX;
    y2 = toY;
  }

  void find(Figure figure, View view, double extraWidth, Consumer<Hit> action) {
    Ink ink = strokes.ink;
    Centerline centerline = ink.centerline;
    strokes.set(figure, view);
    strokes.widen(extraWidth, 0);
    centerline.sight.slit(x1, y1, x2, y2);
    IntArray found = strokes.search();
    for (int i = 0; i < found.size; i++) {
      int segment = found.get(i);
      if (!ink.walker.enter(segment) || !(figure.fill != null || ink.draws())) {
        continue;
      }
      double along = figure.path == null ? 0 : crossing(ink.walker.part);
      double radius = ink.walker.widthAt(segment, 0) / 2 + ink.walker.border;
      double w = centerline.at(along, 0, 0, clip)[3];
      double share =
          ((clip[0] / w - x1) * (x2 - x1) + (clip[1] / w - y1) * (y2 - y1))
              / ((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
      double x = x1 + share * (x2 - x1);
      double y = y1 + share * (y2 - y1);
      // The swipe's start is left out, so that one made of many steps reports a crossing once.
      boolean isMet =
          share > 0
              && share <= 1
              && w > 0
              && Math.abs(clip[2]) <= Facet.DEPTH_LIMIT * w
              && (figure.path != null
                  || centerline.distance(0, x, y) * w <= ink.stroke.sizeOf(radius, 0));
      if (isMet && interior.shows(figure.mask, view, x, y)) {
        strokes.describe(segment, along, clip[2] / w, 0, hit);
        hit.share = (float) share;
        action.accept(hit);
      }
    }
  }

  /**
   * The place where the current segment changes sides, or NaN. Both segments at a point put it on
   * the same side.
   */
  private double crossing(Part part) {
    LinePath path = requireNonNull(strokes.figure.path);
    double first = sideOf(path.startOf(part.segment));
    double last = sideOf(path.endOf(part.segment));
    double along = first / (first - last);
    return (first > 0) != (last > 0) && along >= part.from && along <= part.to ? along : Double.NaN;
  }

  private double sideOf(int point) {
    strokes.ink.centerline.sight.project(strokes.figure.points, point, clip);
    return (x2 - x1) * (clip[1] - y1 * clip[3]) - (y2 - y1) * (clip[0] - x1 * clip[3]);
  }
}
