package dev.linecraft.picking;

import dev.linecraft.geometry.View;
import dev.linecraft.internal.stroke.Centerline;
import dev.linecraft.internal.stroke.Part;
import dev.linecraft.internal.stroke.TipLine;
import dev.linecraft.style.StrokeStyle;
import java.util.function.Predicate;

/** Finds the part of one figure that shows at a pixel. */
final class PointSearch {
  private final Strokes strokes;
  private final Ink ink;
  private final Interior interior;
  private final Part tipped = new Part();
  private final Predicate<Facet> covers = this::covers;
  private final Hit other = new Hit();
  private double x;
  private double y;
  private double depth;

  /** The least depth of any part of the figure at the pixel, which is what hides other figures. */
  private double nearest;

  PointSearch(Strokes strokes, Interior interior) {
    this.strokes = strokes;
    this.interior = interior;
    ink = strokes.ink;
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
    ink.centerline.sight.window(x, y, x, y);
    boolean isNear = strokes.search().notEmpty() || figure.line.style.endCap() != null;
    if (isNear) {
      strokes.placeTips();
    }
    nearest = Double.POSITIVE_INFINITY;
    boolean isOnInk =
        isNear
            && (onInk(0, 0, out)
                || (extraWidth + extraLength > 0 && onInk(extraWidth, extraLength, out)));
    boolean isInFill =
        (!isOnInk || figure.isInScene()) && inFill(figure, view, isOnInk ? other : out);
    out.depth = figure.isInScene() ? nearest : out.depth;
    return (isOnInk || isInFill) && interior.shows(figure.mask, view, x, y);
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
    nearest = Math.min(nearest, out.depth);
    return true;
  }

  private boolean onInk(double extraWidth, double extraLength, Hit out) {
    strokes.widen(extraWidth, extraLength);
    boolean isOnSegment = onSegments(extraWidth + extraLength > 0, out);
    boolean isOnFront = onTip(strokes.front, out);
    return onTip(strokes.back, out) || isOnFront || isOnSegment;
  }

  private boolean onTip(TipLine tip, Hit out) {
    if (!strokes.any(tip, covers)) {
      return false;
    }
    tipped.segment = tip.segment;
    tipped.from = 0;
    tipped.to = 1;
    ink.centerline.enter(tipped);
    strokes.describe(tip.segment, tip.along, depth, biasPixels(tip.segment, tip.along), out);
    nearest = Math.min(nearest, out.depth);
    return true;
  }

  /**
   * Where a line crosses itself the later stretch is on top, or in the scene the nearer. Within a
   * stretch, and off the ink, the closest segment counts.
   */
  private boolean onSegments(boolean isOffInk, Hit out) {
    Centerline centerline = ink.centerline;
    double closest = Double.POSITIVE_INFINITY;
    int stretch = -1;
    int top = -1;
    for (int i = strokes.found.size - 1; i >= 0; i--) {
      int segment = strokes.found.get(i);
      boolean competes = top < 0 || isOffInk || segment == stretch;
      if (!(competes || strokes.figure.isInScene() || segment == 0)
          || !ink.walker.enter(segment)
          || ink.isBeside(x, y)
          || !ink.draws()) {
        continue;
      }
      double along = centerline.placeOf(x, y);
      if (!ink.anyNear(along, covers) || !ink.isVisibleAt(along)) {
        continue;
      }
      double distance = centerline.distance(along, x, y);
      int before = ink.walker.neighbour(-1);
      strokes.describe(segment, along, depth, biasPixels(segment, along), other);
      nearest = Math.min(nearest, other.depth);
      competes |= before >= 0 && before == top;
      if (competes
          ? top < 0 || distance < closest
          : strokes.figure.isInScene() && other.isNearerThan(out)) {
        out.set(other);
        closest = distance;
        top = segment;
        competes = true;
      }
      stretch = competes ? before : stretch;
    }
    return top >= 0;
  }

  /** The pixels that the shaders multiply by the depth bias. They leave out curves and borders. */
  private double biasPixels(int segment, double along) {
    StrokeStyle style = strokes.figure.line.style;
    Centerline centerline = ink.centerline;
    double width =
        style.widthCurve() == null ? ink.walker.widthAt(segment, along) : style.widthOf(segment);
    return centerline.isFlat ? 0.75 : width / 2 * centerline.pixelsAt(along) + 0.5;
  }

  private boolean covers(Facet facet) {
    boolean isCovered = facet.contains(x, y);
    depth = isCovered ? facet.depthAt(x, y) : depth;
    return isCovered;
  }
}
