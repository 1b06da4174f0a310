package dev.linecraft.internal.stroke;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.FloatArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Welding;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.CurveSpan;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthCurve;
import org.jspecify.annotations.Nullable;

/**
 * Walks a styled line, or its dots, and gives a sink the stretches of ink: cut to the draw range,
 * into dashes and at the stops of curves, each with its widths and its caps or joins. Segments may
 * be walked in any order, so a pick or an edit costs only its own. It allocates nothing.
 */
public final class StrokeWalker {
  /** How far to either side of a closed line's seam its dashes are looked at. */
  private static final double SEAM = 1e-4;

  /** A line narrower than this share of its border is no more than the border, which is round. */
  private static final double HOLLOW = 0.02;

  /** What is walked. Tips shorten it. */
  public final DrawnSpan span = new DrawnSpan();

  /** That of the segment last entered, which may be narrowed before it is walked. */
  public final Part part = new Part();

  /** What outlines add all round, in the width's unit. */
  public double border;

  /** Whether the width curve is even in the ruler's distances, as a tip's is on screen. */
  public boolean isEven;

  /** The pieces that each stretch is cut into, for a sink in which something bends. */
  public int steps = 1;

  /**
   * A segment that the pattern repeats on more often than this is walked whole. At 0, dashes are
   * not looked at.
   */
  public double mostLaps;

  /** The share of the present stretch that is ink: under 1 where its dashes were too many. */
  public double ink = 1;

  private final Ruler ruler;
  private final boolean cutsAtColors;
  private final End start = new End(-1);
  private final End end = new End(1);
  private final FloatArray stops = new FloatArray(0);
  private PointList points = new PointList();
  private @Nullable LinePath path;
  private StrokeStyle style = new StrokeStyle();

  /** What a sink makes of a stroke. */
  public enum Sees {
    SHAPE,
    SHAPE_AND_COLOR
  }

  /** Makes a walker that measures with a ruler. */
  public StrokeWalker(Ruler ruler, Sees sees) {
    this.ruler = ruler;
    cutsAtColors = sees == Sees.SHAPE_AND_COLOR;
  }

  /** Takes the present state of a path, or of some dots if there is no path. */
  public void set(PointList newPoints, @Nullable LinePath newPath, StrokeStyle newStyle) {
    points = newPoints;
    path = newPath;
    style = newStyle;
    span.set(points, path);
    stops.clear();
    WidthCurve curve = style.widthCurve();
    for (int i = 0; curve != null && i < curve.stopCount(); i++) {
      stops.add(curve.fraction(i));
    }
    ColorGradient gradient = cutsAtColors ? style.gradient() : null;
    for (int i = 0; gradient != null && i < gradient.stopCount(); i++) {
      stops.add(gradient.fraction(i));
    }
    stops.sort();
  }

  /** Walks every segment. Returns whether the sink stopped it. */
  public boolean walkAll(StrokeSink sink) {
    for (int segment = span.first(); segment <= span.last(); segment++) {
      if (enter(segment) && walk(sink)) {
        return true;
      }
    }
    return false;
  }

  /** Goes to a segment or a dot. Returns whether any of it is drawn. */
  public boolean enter(int segment) {
    part.segment = segment;
    part.from = span.from(segment);
    part.to = span.to(segment);
    return part.to > part.from && !isPassedOver(segment) && ruler.enter(part);
  }

  /** Walks the entered segment. Returns whether the sink stopped it. */
  public boolean walk(StrokeSink sink) {
    return walk(Double.NaN, sink);
  }

  /** The same, but only the dashes about one place, however many the segment has. */
  public boolean walk(double near, StrokeSink sink) {
    boolean joins = style.join() != Join.NONE && !isEmpty(part.segment);
    int before = joins ? neighbour(-1) : -1;
    int after = joins ? neighbour(1) : -1;
    Dashes dashes = style.dashes();
    ink = 1;
    if (dashes == null || mostLaps == 0 || path == null || path.segmentCount() == 0) {
      return cut(part.from, part.to, before, after, sink);
    }
    return dash(dashes, near, before, after, sink);
  }

  /**
   * The drawn segment that the entered one runs on into, forwards for 1 and backwards for -1; -1 if
   * there is none. Repeated points are passed over.
   */
  public int neighbour(int way) {
    if (path == null || (way < 0 ? part.from > 0 : part.to < 1)) {
      return -1;
    }
    int count = path.segmentCount();
    int next = part.segment;
    for (int tried = 1; tried < count; tried++) {
      next = path.isClosed() ? Math.floorMod(next + way, count) : next + way;
      if (next < 0 || next == count) {
        return -1;
      }
      boolean touches = way < 0 ? touch(path, next, part.segment) : touch(path, part.segment, next);
      if (path.type() == LineType.DISCRETE && (!touches || isEmpty(next))) {
        return -1;
      }
      if (!isEmpty(next)) {
        boolean reachesJoint = way < 0 ? span.to(next) == 1 : span.from(next) == 0;
        return reachesJoint && span.meets(next, next + 1) ? next : -1;
      }
    }
    return -1;
  }

  /** Whether a segment has no length, or is a dot. */
  public boolean isEmpty(int segment) {
    return path == null
        || Welding.same(points.items(), path.startOf(segment), path.endOf(segment))
        || !ruler.hasLength(segment);
  }

  /** Where a place on a segment is in the gradient and the width curve. */
  public float fractionAt(int segment, double along) {
    if (style.widthCurve() == null && style.gradient() == null) {
      return 0;
    }
    if (path == null) {
      boolean isDrawn = style.curveSpan() == CurveSpan.DRAWN;
      int first = isDrawn ? points.drawStart() : 0;
      int last = isDrawn ? points.drawEnd() : points.pointCount() - 1;
      return last > first ? (segment - first) / (float) (last - first) : 0;
    }
    if (isEven && along > 0 && along < 1 && ruler.distanceAt(0, 1) > 0) {
      return (float) Math.min(1, ruler.distanceAt(0, along) / ruler.distanceAt(0, 1));
    }
    return path.segmentCount() == 0 ? 0 : style.fractionAt(path, segment, (float) along);
  }

  /** The width at a place on a segment, without the border. */
  public float widthAt(int segment, double along) {
    return widthAt(segment, along, fractionAt(segment, along));
  }

  /** Writes the colour at a place on a segment to {@code out}, and returns that. */
  public Color colorAt(int segment, double along, float fraction, Color out) {
    return style.colorAt(segment, path == null ? 0 : (float) along, fraction, out);
  }

  private float widthAt(int segment, double along, float fraction) {
    return style.widthAt(segment, path == null ? 0 : (float) along, fraction);
  }

  private static boolean touch(LinePath line, int earlier, int later) {
    return Welding.same(line.points().items(), line.endOf(earlier), line.startOf(later));
  }

  /** A repeated point draws nothing, but a line that is all in one place draws its first. */
  private boolean isPassedOver(int segment) {
    if (path == null || path.type() == LineType.DISCRETE || !isEmpty(segment)) {
      return false;
    }
    int next = 1;
    while (segment == 0 && next < path.segmentCount() && isEmpty(next)) {
      next++;
    }
    return segment > 0 || next < path.segmentCount();
  }

  private boolean dash(Dashes dashes, double near, int before, int after, StrokeSink sink) {
    int segment = part.segment;
    double period = dashes.period();
    double first = patternAt(segment, part.from);
    double last = patternAt(segment, part.to);
    if (!(last > first)) {
      return isInked(dashes, first) && cut(part.from, part.to, before, after, sink);
    }
    if ((last - first) / period > mostLaps) {
      ink = inkedShare(dashes);
      return cut(part.from, part.to, before, after, sink);
    }
    boolean isAll = Double.isNaN(near);
    double firstLap = Math.floor((isAll ? first : patternAt(segment, near) - period) / period);
    double laps = isAll ? Math.floor(last / period) - firstLap + 1 : 3;
    for (int i = 0; i < laps * dashes.count(); i++) {
      int lap = i / dashes.count();
      double on = (firstLap + lap) * period + dashes.start(i % dashes.count());
      double off = (firstLap + lap) * period + dashes.end(i % dashes.count());
      // A dash of no length on a corner belongs to the later segment.
      boolean isOn =
          on == off
              ? on >= first && (on < last || (on == last && after < 0))
              : on < last && off > first;
      if (!isOn) {
        continue;
      }
      boolean comes = before > segment ? on <= first && spansSeam(dashes) : on < first;
      boolean goes =
          (after >= 0 && after < segment) ? off >= last && spansSeam(dashes) : off > last;
      if (cut(
          on <= first ? part.from : placeOf((on - first) / (last - first)),
          off >= last ? part.to : placeOf((off - first) / (last - first)),
          comes ? before : -1,
          goes ? after : -1,
          sink)) {
        return true;
      }
    }
    return false;
  }

  private double patternAt(int segment, double along) {
    return style.dashOffset() + ruler.distanceAt(segment, along);
  }

  private double placeOf(double share) {
    return ruler.placeBetween(part.from, part.to, share);
  }

  /** Whether a closed line ends in a dash and starts in one, which then make one dash. */
  private boolean spansSeam(Dashes dashes) {
    int last = requireNonNull(path).segmentCount() - 1;
    return isInked(dashes, style.dashOffset() + SEAM) && isInked(dashes, patternAt(last, 1) - SEAM);
  }

  private static boolean isInked(Dashes dashes, double distance) {
    double phase = distance - Math.floor(distance / dashes.period()) * dashes.period();
    for (int dash = 0; dash < dashes.count(); dash++) {
      if (phase >= dashes.start(dash) && phase <= dashes.end(dash)) {
        return true;
      }
    }
    return false;
  }

  private static double inkedShare(Dashes dashes) {
    double inked = 0;
    for (int dash = 0; dash < dashes.count(); dash++) {
      inked += dashes.end(dash) - dashes.start(dash);
    }
    return inked / dashes.period();
  }

  /** Gives the sink the ink between two places, cut at the stops and into steps. */
  private boolean cut(double from, double to, int before, int after, StrokeSink sink) {
    float first = fractionAt(part.segment, from);
    float last = fractionAt(part.segment, to);
    finish(place(start, from, first), before);
    while (true) {
      double begin = start.along;
      float low = start.fraction;
      float high = Math.min(stopAfter(low), last);
      double reach = high < last ? placeOf(from, to, (high - first) / (last - first)) : to;
      for (int left = part.isPoint ? 0 : steps - 1; left >= 0; left--) {
        double along = reach - (reach - begin) * left / steps;
        float fraction = high - (high - low) * left / steps;
        place(end, along, fraction > low ? justBefore(fraction) : fraction);
        if (left == 0 && !(high < last)) {
          finish(end, after);
          return sink.add(start, end);
        }
        if (sink.add(start, end)) {
          return true;
        }
        place(start, along, fraction);
      }
    }
  }

  private double placeOf(double from, double to, double share) {
    return isEven ? ruler.placeBetween(from, to, share) : from + (to - from) * share;
  }

  private float stopAfter(float fraction) {
    for (int i = 0; i < stops.size; i++) {
      if (stops.get(i) > fraction) {
        return stops.get(i);
      }
    }
    return Float.POSITIVE_INFINITY;
  }

  /** Two stops at one fraction make a step, which what ends there must not take. */
  private float justBefore(float fraction) {
    boolean isStep = stops.indexOf(fraction) != stops.lastIndexOf(fraction);
    return isStep ? Math.nextDown(fraction) : fraction;
  }

  private End place(End out, double along, float fraction) {
    out.along = along;
    out.fraction = fraction;
    out.radius = widthAt(part.segment, along, fraction) / 2 + border;
    out.cap = null;
    out.join = null;
    out.overhang = 0;
    out.extraPixels = 0;
    return out;
  }

  /** Gives an end its join with a neighbour, or its cap if that is -1. */
  private void finish(End out, int neighbour) {
    out.neighbour = neighbour;
    if (neighbour < 0) {
      cap(out);
    } else if (ruler.turn(out)) {
      join(out);
    } else {
      out.cap = Cap.ROUND;
      out.vertices = 0;
    }
  }

  private void cap(End out) {
    boolean isDot = path == null;
    if (2 * (out.radius - border) < HOLLOW * border) {
      out.cap = Cap.ROUND;
    } else {
      out.cap = isDot && style.cap() == Cap.BUTT ? Cap.SQUARE : style.cap();
    }
    out.vertices = style.capVertices();
    out.overhang = out.cap == Cap.BUTT ? border : 0;
    boolean endsLine = out.along == (out.way < 0 ? part.from : part.to) && !isEmpty(part.segment);
    out.extraPixels = endsLine ? style.capLength() : 0;
  }

  private void join(End out) {
    int joint = out.way < 0 ? 1 : 0;
    float fraction = fractionAt(out.neighbour, joint);
    float width = widthAt(out.neighbour, joint, out.way < 0 ? justBefore(fraction) : fraction);
    out.otherRadius = width / 2 + border;
    out.vertices = style.cornerVertices();
    out.join = style.join() == Join.MITER && !fitsMiter(out) ? Join.BEVEL : style.join();
  }

  private boolean fitsMiter(End corner) {
    double cosine = corner.halfCos();
    double radius = Math.min(corner.radius, corner.otherRadius);
    return cosine * style.miterLimit() >= 1
        && radius * ruler.pixelsAt(corner.along) <= style.maxWeldDistance() * cosine;
  }
}
