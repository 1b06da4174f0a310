package dev.linecraft.svgout;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.CurveSpan;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.style.WidthUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays the drawn and seen part of a line or of dots on a sheet, with a vertex wherever colour or
 * width turns.
 */
final class Tracer {
  /** The pieces of a segment whose colour or width is not linear on the sheet. */
  private static final int PIECES = 16;

  /** Whether the runs hold the first and the last drawn point. */
  boolean hasFront;

  boolean hasBack;
  private final StrokeStyle style;
  private final Sheet sheet;
  private final Lens lens;
  private final Coat coat;
  private final boolean inWorld;
  private final double nudge;
  private final List<Run> runs = new ArrayList<>();
  private final float[] stops;
  private final Vector3 from = new Vector3();
  private final Vector3 to = new Vector3();
  private final Vector3 point = new Vector3();
  private final Color color = new Color();

  /** A segment's ends as the camera has them, and where it lies in the dash pattern. */
  private record Segment(int index, Lens.Place a, Lens.Place b, double start, double length) {}

  Tracer(StrokeStyle style, Space space, Sheet sheet, Coat coat) {
    this.style = style;
    this.sheet = sheet;
    this.coat = coat;
    lens = sheet.lens;
    inWorld = style.unit() == WidthUnit.WORLD && space == Space.WORLD;
    nudge = style.isCrisp() && sheet.isScreen() ? 0.5 : 0;
    FloatArray all = new FloatArray();
    ColorGradient gradient = style.gradient();
    WidthCurve curve = style.widthCurve();
    for (int i = 0; gradient != null && i < gradient.stopCount(); i++) {
      all.add(gradient.fraction(i));
    }
    for (int i = 0; curve != null && i < curve.stopCount(); i++) {
      all.add(curve.fraction(i));
    }
    all.sort();
    stops = all.toArray();
  }

  /** A dot, unless it is out of sight. */
  @Nullable Vertex dot(PointList dots, int index) {
    Lens.Place place = lens.place(dots.point(index, point));
    boolean spansDrawn = style.curveSpan() == CurveSpan.DRAWN;
    int first = spansDrawn ? dots.drawStart() : 0;
    int last = spansDrawn ? dots.drawEnd() : dots.pointCount() - 1;
    return place.isSeen()
        ? vertex(place, index, 0, (index - first) / Math.max(1f, last - first), 0)
        : null;
  }

  List<Run> trace(LinePath line) {
    Vertex lone =
        line.pointCount() == 1 && line.type() != LineType.DISCRETE ? dot(line.points(), 0) : null;
    if (lone != null) {
      return List.of(new Run(lone));
    }
    boolean isCut = line.hasDrawRange();
    double first = line.drawStartDistance();
    double last = line.drawEndDistance();
    boolean mayJoin = false;
    boolean isFirst = true;
    double distance = 0;
    Vector3 end = new Vector3();
    for (int i = 0; i < line.segmentCount(); i++) {
      Lens.Place a = lens.place(line.point(line.startOf(i), from));
      Lens.Place b = lens.place(line.point(line.endOf(i), to));
      Segment segment = new Segment(i, a, b, distance, lengthOf(line, i, a, b));
      distance += segment.length;
      double length = line.segmentLength(i);
      double before = line.distanceTo(i);
      if (isCut && !(last > first && before < last && line.distanceTo(i + 1) > first)) {
        continue;
      }
      double start = isCut && first > before ? (first - before) / length : 0;
      double stop = isCut && last < line.distanceTo(i + 1) ? (last - before) / length : 1;
      double[] range = {start, stop};
      // A flat ribbon may show where its middle does not, so it is clipped as polygons.
      boolean isSeen = (inWorld && !sheet.isScreen()) || Lens.clip(a, b, range);
      hasFront |= isFirst && isSeen && range[0] == start;
      hasBack = isSeen && range[1] == stop;
      isFirst = false;
      if (isSeen) {
        add(line, segment, range, mayJoin && range[0] == 0 && from.equals(end));
      }
      mayJoin = isSeen && range[1] == 1 && style.join() != Join.NONE;
      end.set(to);
    }
    if (line.isClosed() && !isCut && hasFront && mayJoin && line.point(0, from).equals(end)) {
      close();
    }
    return runs;
  }

  private void close() {
    Run last = runs.get(runs.size() - 1);
    hasFront = false;
    hasBack = false;
    if (runs.size() == 1) {
      last.isClosed = last.beforeLast() != null;
    } else if (style.dashes() == null) {
      runs.remove(0).vertices.forEach(last::add);
    }
  }

  private double lengthOf(LinePath line, int index, Lens.Place a, Lens.Place b) {
    if (inWorld) {
      return line.segmentLength(index, lens.matrix);
    }
    boolean isBefore = a.inside(0) >= 0 && b.inside(0) >= 0;
    return isBefore ? apart(a, b) : 0;
  }

  private double apart(Lens.Place a, Lens.Place b) {
    return Math.hypot(lens.x(a) - lens.x(b), lens.y(a) - lens.y(b));
  }

  private void add(LinePath line, Segment segment, double[] range, boolean isJoined) {
    float first = style.fractionAt(line, segment.index, (float) range[0]);
    float last = style.fractionAt(line, segment.index, (float) range[1]);
    Vertex start = vertex(segment, range[0], Math.min(Math.nextUp(first), last));
    if (!isJoined) {
      runs.add(new Run(start));
    }
    Run run = runs.get(runs.size() - 1);
    run.add(start);
    int pieces = isCurved(segment) ? PIECES : 1;
    int stop = 0;
    for (int piece = 1; piece <= pieces; piece++) {
      float share = piece / (float) pieces;
      float fraction = piece == pieces ? last : first + (last - first) * share;
      for (; stop < stops.length && stops[stop] < fraction; stop++) {
        if (stops[stop] > first) {
          double along = range[0] + (range[1] - range[0]) * (stops[stop] - first) / (last - first);
          run.add(vertex(segment, along, Math.nextDown(stops[stop])));
          run.add(vertex(segment, along, Math.nextUp(stops[stop])));
        }
      }
      run.add(
          vertex(
              segment,
              range[0] + (range[1] - range[0]) * share,
              Math.max(first, Math.nextDown(fraction))));
    }
  }

  private boolean isCurved(Segment segment) {
    if (segment.a.isSeen() && segment.b.isSeen() && apart(segment.a, segment.b) < PIECES) {
      return false;
    }
    boolean recedes = Math.abs(segment.a.w() - segment.b.w()) > 0.05 * Math.abs(segment.a.w());
    int colors = (style.isSmoothColor() ? 1 : 0) + (style.gradient() == null ? 0 : 1);
    boolean edgesBend = style.widthCurve() != null && (recedes || style.isSmoothWidth());
    return coat.varies() || edgesBend || colors > (recedes ? 0 : 1);
  }

  private Vertex vertex(Segment segment, double along, float fraction) {
    Lens.Place place = segment.a.toward(segment.b, along);
    point.set(from).lerp(to, (float) along);
    double into = along * segment.length;
    if (!inWorld) {
      into = segment.a.inside(0) >= 0 ? apart(segment.a, place) : -apart(segment.b, place);
    }
    return vertex(place, segment.index, (float) along, fraction, segment.start + into);
  }

  private Vertex vertex(Lens.Place place, int index, float along, float fraction, double distance) {
    float scale = sheet.scale(place, inWorld);
    float width = style.widthAt(index, along, fraction);
    double[] at = sheet.locate(point, place);
    double shift = Math.round(width * scale) % 2 * nudge;
    float border = style.greatestWidth() > 0 ? coat.material.border() : 0;
    return new Vertex(
        at[0] + shift,
        at[1] + shift,
        at[2],
        (width / 2 + border) * scale,
        scale,
        distance,
        coat.apply(style.colorAt(index, along, fraction, color), point));
  }
}
