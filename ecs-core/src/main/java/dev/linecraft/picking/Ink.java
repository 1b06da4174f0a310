package dev.linecraft.picking;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.View;
import dev.linecraft.style.Blending;
import dev.linecraft.style.Cap;
import dev.linecraft.style.CurveSpan;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthCurve;
import java.util.List;
import java.util.function.Predicate;

/** Cuts what one segment or dot draws into convex facets, with its corners and caps. */
final class Ink {
  /** The most that a chord falls short of its arc, in pixels. */
  private static final double SAG = 0.02;

  private static final int MOST_CHORDS = 128;

  /** A width curve times a blend, or in perspective, is not straight between its stops. */
  private static final int CURVE_STEPS = 8;

  final Centerline centerline = new Centerline();

  /** Pixels beyond each side, and beyond each free end. */
  double extraWidth;

  double extraLength;
  private final Figure blank = new Figure(new PointList(), new StrokeStyle());
  Figure figure = blank;

  /** What outlines add, in the width's unit. */
  double border;

  private final Facet facet = new Facet();
  private final double[] corner = new double[4];
  private final Color color = new Color();
  private Predicate<Facet> test = unused -> false;
  private boolean isOpaque;

  /** The drawn part of the current segment, of which the centerline may have only a dash. */
  private double drawnFrom;

  private double drawnTo;

  void set(Figure newFigure, View view) {
    figure = newFigure;
    centerline.set(figure, view);
    border = 0;
    isOpaque = false;
    List<StrokeMaterial> materials = figure.style.materials();
    for (int i = 0; i < materials.size(); i++) {
      border = Math.max(border, materials.get(i).border());
      isOpaque |= materials.get(i).blending() == Blending.OPAQUE;
    }
  }

  /** Lets go of the figure, whose line may be large and about to be deleted. */
  void release() {
    figure = blank;
    centerline.points = blank.points;
    centerline.path = null;
  }

  /** Goes to a segment or a dot. Returns whether it draws anything. */
  boolean enter(int segment) {
    return centerline.enter(segment) && draws();
  }

  /** Whether the segment that the centerline has entered draws anything. */
  boolean draws() {
    drawnFrom = centerline.from;
    drawnTo = centerline.to;
    if (centerline.isPassedOver(figure.index.bounds())) {
      return false;
    }
    return isVisibleAt(centerline.from)
        || isVisibleAt((centerline.from + centerline.to) / 2)
        || isVisibleAt(centerline.to);
  }

  /** Whether a test holds for any facet of the current segment. */
  boolean any(Predicate<Facet> newTest) {
    return any(newTest, true, true);
  }

  /** The same for a dash, which may stop at a point where the line goes on. */
  boolean any(Predicate<Facet> newTest, boolean joinsBefore, boolean joinsAfter) {
    test = newTest;
    boolean joins = figure.style.join() != Join.NONE && !centerline.isEmpty(centerline.segment);
    int before = joins && joinsBefore ? centerline.neighbour(-1) : -1;
    int after = joins && joinsAfter ? centerline.neighbour(1) : -1;
    if (centerline.isPoint && !centerline.isFlat && (before >= 0 || after >= 0)) {
      return false;
    }
    return body() || end(centerline.from, -1, before) || end(centerline.to, 1, after);
  }

  /** Whether the line has a width and a colour at a place on the current segment. */
  boolean isVisibleAt(double along) {
    return widthAt(centerline.segment, along) + border > 0
        && (isOpaque
            || figure.style.colorAt(
                        centerline.segment,
                        (float) along,
                        fractionAt(centerline.segment, along),
                        color)
                    .a
                > 0);
  }

  /** The radius as it is drawn at a place, with the extra width. A hairline is a pixel wide. */
  double radiusAt(int segment, double along, double place) {
    double pixel = centerline.pixelAt(place, -centerline.dy, centerline.dx);
    return Math.max((widthAt(segment, along) / 2 + border) * unitAt(place), pixel / 2)
        + extraWidth * pixel;
  }

  /**
   * Whether a pixel is too far to one side of the current segment for any of its ink. Corners and
   * caps reach along it alone.
   */
  boolean isBeside(double x, double y) {
    double w = Math.min(centerline.wAt(centerline.from), centerline.wAt(centerline.to));
    double radius =
        (figure.style.greatestWidth() / 2 + border)
            * (figure.isInWorldUnits() ? centerline.pixelsPerUnit / w : 1);
    return !centerline.isFlat
        && centerline.across(x, y) > Math.max(radius, 0.5) + extraWidth + 1e-3;
  }

  /** The length of the width's unit at a place. */
  double unitAt(double along) {
    return figure.isInWorldUnits() ? centerline.pixelsPerUnit : centerline.wAt(along);
  }

  float widthAt(int segment, double along) {
    return figure.style.widthAt(
        segment, figure.path == null ? 0 : (float) along, fractionAt(segment, along));
  }

  private float fractionAt(int segment, double along) {
    StrokeStyle style = figure.style;
    LinePath path = figure.path;
    if (style.widthCurve() == null && style.gradient() == null) {
      return 0;
    }
    if (figure.isEvenTip) {
      return (float) (along * centerline.wAt(1) / centerline.wAt(along));
    }
    if (path != null) {
      return path.segmentCount() == 0 ? 0 : style.fractionAt(path, segment, (float) along);
    }
    boolean isDrawn = style.curveSpan() == CurveSpan.DRAWN;
    int first = isDrawn ? figure.points.drawStart() : 0;
    int last = isDrawn ? figure.points.drawEnd() : figure.points.pointCount() - 1;
    return last > first ? (segment - first) / (float) (last - first) : 0;
  }

  private boolean body() {
    WidthCurve curve = figure.style.widthCurve();
    if (centerline.isPoint) {
      return false;
    }
    if (curve == null) {
      return band(centerline.from, centerline.to);
    }
    double first = fractionAt(centerline.segment, centerline.from);
    double span = fractionAt(centerline.segment, centerline.to) - first;
    double from = centerline.from;
    for (int stop = 0; stop <= curve.stopCount(); stop++) {
      double share =
          stop == curve.stopCount() || span <= 0
              ? 1
              : Math.min(1, (curve.fraction(stop) - first) / span);
      if (figure.isEvenTip) {
        double near = share * centerline.wAt(centerline.from);
        share = near / (near + (1 - share) * centerline.wAt(centerline.to));
      }
      double to = centerline.from + share * (centerline.to - centerline.from);
      for (int i = 0; i < CURVE_STEPS && to > from; i++) {
        if (band(
            from + (to - from) * i / CURVE_STEPS, from + (to - from) * (i + 1) / CURVE_STEPS)) {
          return true;
        }
      }
      from = Math.max(from, to);
    }
    return false;
  }

  private boolean band(double from, double to) {
    double first = radiusAt(centerline.segment, from, from);
    double last = radiusAt(centerline.segment, to, to);
    facet.clear();
    add(from, 0, first);
    add(from, 0, -first);
    add(to, 0, -last);
    add(to, 0, last);
    if (emit()) {
      return true;
    }
    if (figure.style.cap() != Cap.ROUND || figure.style.dashes() != null) {
      return false;
    }
    double growth = centerline.growth(from, first, to, last);
    return growth > 0 ? sweep(from, first, to, last, growth) : sweep(to, last, from, first, growth);
  }

  /** What a growing disc covers beyond the band: the sides touch its rim behind its centre. */
  private boolean sweep(double narrow, double small, double wide, double large, double growth) {
    double sin = Math.min(1, Math.abs(growth));
    double cos = Math.sqrt(1 - sin * sin);
    if (!(large / centerline.wAt(wide) * (1 - cos) > SAG)) {
      return false;
    }
    int back = growth > 0 ? -1 : 1;
    if (cos > 0) {
      facet.clear();
      add(narrow, back * sin * small, cos * small);
      add(narrow, back * sin * small, -cos * small);
      add(wide, back * sin * large, -cos * large);
      add(wide, 0, 0);
      add(wide, back * sin * large, cos * large);
      if (emit()) {
        return true;
      }
    }
    double angle = Math.asin(sin);
    return arc(wide, back, 0, large, angle, 0) || arc(wide, back, 0, -large, angle, 0);
  }

  private boolean end(double place, int way, int neighbour) {
    double radius = radiusAt(centerline.segment, place, place);
    StrokeStyle style = figure.style;
    if (neighbour < 0) {
      boolean isBorderAlone = widthAt(centerline.segment, place) < 0.02 * border;
      return cap(
          place,
          way,
          radius,
          isBorderAlone
              ? Cap.ROUND
              : figure.path == null && style.cap() == Cap.BUTT ? Cap.SQUARE : style.cap());
    }
    boolean standsApart =
        centerline.isPoint
            || !centerline.measure(neighbour, place)
            || (centerline.isFlat
                && (centerline.slopes(neighbour) || centerline.slopes(centerline.segment)));
    double cos = centerline.dx * centerline.headingX + centerline.dy * centerline.headingY;
    double sin = way * (centerline.dx * centerline.headingY - centerline.dy * centerline.headingX);
    double other = radiusAt(neighbour, way < 0 ? 1 : 0, place);
    if (standsApart || (style.join() == Join.ROUND && other < 0.999 * radius)) {
      return arc(place, way, 0, radius, Math.PI, 0);
    }
    // The corner opens on the side that the line turns away from.
    double side = sin > 0 ? -1 : 1;
    double least = Math.min(radius, other);
    if (style.join() == Join.ROUND) {
      return arc(
          place, way, 0, side * least, Math.atan2(Math.abs(sin), cos), style.cornerVertices());
    }
    boolean isMiter =
        style.join() == Join.MITER
            && (1 + cos) * style.miterLimit() * style.miterLimit() >= 2
            && other <= style.maxWeldDistance() * centerline.wAt(place) * Math.sqrt((1 + cos) / 2);
    double ahead = way * Math.abs(sin);
    facet.clear();
    add(place, 0, 0);
    add(place, 0, side * least);
    if (isMiter) {
      add(place, ahead * least / (1 + cos), side * least);
    }
    add(place, ahead * least, side * least * cos);
    return emit()
        || (!isMiter
            && least < radius
            && shoulder(place, ahead * radius, side * radius, cos, least / radius));
  }

  /**
   * The wider segment's half of a bevel, as far as the edges of the narrower, which has a share of
   * its width.
   */
  private boolean shoulder(double place, double ahead, double left, double cos, double share) {
    double middle = (1 + cos) / 2;
    double enters = Math.max(0, (-share - cos) / (middle - cos));
    double leaves = Math.min(1, (share - cos) / (middle - cos));
    facet.clear();
    add(place, 0, 0);
    add(place, 0, left * Math.min(1, share / Math.abs(cos)));
    if (enters <= leaves) {
      add(place, ahead / 2 * enters, left * (1 + (middle - 1) * enters));
      add(place, ahead / 2 * leaves, left * (1 + (middle - 1) * leaves));
    }
    add(place, ahead / 2 * Math.min(1, share / middle), left * Math.min(middle, share));
    return emit();
  }

  private boolean cap(double place, int way, double radius, Cap cap) {
    double pixel = centerline.pixelAt(place, centerline.dx, centerline.dy);
    boolean isLineEnd =
        !centerline.isEmpty(centerline.segment) && place == (way < 0 ? drawnFrom : drawnTo);
    double stem =
        figure.path == null
            ? 0
            : extraLength * pixel
                + (isLineEnd ? figure.style.capLength() * centerline.wAt(place) : 0);
    double reach =
        stem + (cap == Cap.SQUARE ? radius : cap == Cap.BUTT ? border * unitAt(place) : 0);
    if (reach > 0) {
      facet.clear();
      add(place, 0, radius);
      add(place, 0, -radius);
      add(place, way * reach, -radius);
      add(place, way * reach, radius);
      if (emit()) {
        return true;
      }
    }
    return cap == Cap.ROUND && arc(place, way, stem, radius, Math.PI, figure.style.capVertices());
  }

  /** A sector that starts on the left for a positive radius, and turns outwards. */
  private boolean arc(
      double place, int way, double stem, double radius, double angle, int vertices) {
    double pixels = Math.abs(radius / centerline.wAt(place));
    int chords =
        Math.min(
            MOST_CHORDS,
            vertices > 0
                ? vertices + 1
                : 1 + (int) Math.min(MOST_CHORDS, angle * Math.sqrt(pixels / (8 * SAG))));
    double cos = Math.cos(angle / chords);
    double sin = Math.sin(angle / chords);
    double ahead = 0;
    double left = 1;
    facet.clear();
    add(place, way * stem, 0);
    for (int i = 0; i <= chords; i++) {
      add(place, way * (stem + ahead * Math.abs(radius)), left * radius);
      double next = ahead * cos + left * sin;
      left = left * cos - ahead * sin;
      ahead = next;
    }
    return emit();
  }

  private void add(double place, double ahead, double left) {
    facet.add(
        centerline.at(
            place,
            ahead * centerline.dx - left * centerline.dy,
            ahead * centerline.dy + left * centerline.dx,
            corner));
  }

  private boolean emit() {
    return facet.close() && test.test(facet);
  }
}
