package dev.linecraft.picking;

import dev.linecraft.geometry.View;
import java.util.function.Predicate;

/** Finds the part of one figure that shows at a pixel. */
final class PointSearch {
  private final Strokes strokes;
  private final Ink ink;
  private final Interior interior;
  private final DashGaps gaps;
  private final Predicate<Facet> covers = this::covers;
  private final Hit other = new Hit();
  private double x;
  private double y;
  private double depth;

  PointSearch(Strokes strokes, Interior interior) {
    this.strokes = strokes;
    this.interior = interior;
    ink = strokes.ink;
    gaps = new DashGaps(ink);
  }

  boolean find(
      Figure figure,
      View view,
      double atX,
      double atY,
      double extraWidth,
      double extraLength,
      Hit out) {
    x = atX;
    y = atY;
    strokes.set(figure, view);
    strokes.widen(extraWidth, extraLength);
    ink.course.sight.window(x, y, x, y);
    boolean isNear = strokes.search().notEmpty() || figure.style.endCap() != null;
    if (isNear) {
      strokes.placeTips();
      gaps.reset();
    }
    boolean isHit =
        (isNear
                && (onInk(0, 0, out)
                    || (extraWidth + extraLength > 0 && onInk(extraWidth, extraLength, out))))
            || inFill(figure, view, out);
    return isHit && interior.shows(figure.mask, view, x, y);
  }

  private boolean inFill(Figure figure, View view, Hit out) {
    if (!interior.isFilled(figure, view, x, y)) {
      return false;
    }
    out.part = Hit.Part.FILL;
    out.segment = -1;
    out.along = 0;
    out.share = 0;
    out.depth = strokes.biased(interior.depth, 0.25);
    figure.matrix.applyTo(out.point.set(interior.point));
    return true;
  }

  private boolean onInk(double extraWidth, double extraLength, Hit out) {
    strokes.widen(extraWidth, extraLength);
    return onTip(strokes.back, out)
        || onTip(strokes.front, out)
        || onSegments(extraWidth + extraLength > 0, out);
  }

  private boolean onTip(TipFigure tip, Hit out) {
    if (!strokes.any(tip, covers)) {
      return false;
    }
    strokes.describe(
        tip.segment,
        tip.along,
        depth,
        ink.widthAt(tip.segment, tip.along)
                / 2.0
                * strokes.tipInk.unitAt(0.5)
                / strokes.tipInk.course.wAt(0.5)
            + 0.5,
        out);
    return true;
  }

  /**
   * Where a line crosses itself the later stretch is on top, or in the scene the nearer. Within a
   * stretch, and off the ink, the closest segment counts.
   */
  private boolean onSegments(boolean isOffInk, Hit out) {
    Course course = ink.course;
    double closest = Double.POSITIVE_INFINITY;
    int stretch = -1;
    int top = -1;
    for (int i = strokes.found.size - 1; i >= 0; i--) {
      int segment = strokes.found.get(i);
      boolean competes = top < 0 || isOffInk || segment == stretch;
      if (!(competes || ink.figure.isInScene() || segment == 0)
          || !ink.enter(segment)
          || !ink.any(covers)) {
        continue;
      }
      double along = course.placeOf(x, y);
      if (!ink.isVisibleAt(along) || gaps.holds(strokes.view, along, x, y)) {
        continue;
      }
      // Round the outside of a corner both segments are as close, and its bisector parts them.
      double distance =
          course.distance(along, x, y)
              + (course.isFlat
                  ? 0
                  : 1e-4 * Math.abs(course.ahead(along, x, y) / course.wAt(along)));
      int before = course.neighbour(-1);
      strokes.describe(
          segment,
          along,
          depth,
          ink.radiusAt(segment, along, along) / course.wAt(along) + 0.5,
          other);
      competes |= before >= 0 && before == top;
      if (competes
          ? top < 0 || distance < closest
          : ink.figure.isInScene() && other.isNearerThan(out)) {
        out.set(other);
        closest = distance;
        top = segment;
        competes = true;
      }
      stretch = competes ? before : stretch;
    }
    return top >= 0;
  }

  private boolean covers(Facet facet) {
    boolean isCovered = facet.contains(x, y);
    depth = isCovered ? facet.depthAt(x, y) : depth;
    return isCovered;
  }
}
