package dev.linecraft.internal.collision;

import static dev.linecraft.internal.collision.ConvexPiece.TOLERANCE;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthCurve;

/**
 * Cuts a stroke into convex pieces, one segment at a time. A segment's pieces depend on its two
 * neighbours alone. A gentle corner or a small miter adds no piece: both segments run on until
 * their outer edges meet.
 */
final class Stroker {
  /** A stepped arc with more vertices than this is taken for a true one. */
  private static final int MOST_STEPS = 16;

  private final Limb own = new Limb();
  private final Limb other = new Limb();
  private final LinePath path;
  private final StrokeStyle style;
  private final DrawnSpan span;
  private final BodyFrame frame;

  /** The share of the stroke's area that is not over a fill. */
  private final double share;

  Stroker(LinePath path, StrokeStyle style, DrawnSpan span, BodyFrame frame, double share) {
    this.path = path;
    this.style = style;
    this.span = span;
    this.frame = frame;
    this.share = share;
  }

  void stroke(int segment, Pieces out) {
    if (!span.has(segment)) {
      return;
    }
    own.set(path, segment, span, frame);
    if (own.isEmpty()) {
      boolean isAlone =
          path.type() == LineType.DISCRETE || (segment == span.first() && !findNeighbour(1));
      if (isAlone && style.cap() != Cap.BUTT && own.from < own.to) {
        out.dot(style.cap(), own.start, halfWidth(own, own.from), frame);
      }
      return;
    }
    double before = finish(-1, out);
    double after = finish(1, out);
    double from = own.from;
    WidthCurve curve = style.widthCurve();
    if (curve != null) {
      double first = style.fractionAt(path, segment, (float) own.from);
      double last = style.fractionAt(path, segment, (float) own.to);
      for (int stop = 0; stop < curve.stopCount(); stop++) {
        if (curve.fraction(stop) > first && curve.fraction(stop) < last) {
          double to =
              own.from + (own.to - own.from) * (curve.fraction(stop) - first) / (last - first);
          band(from, before, to, 0, out);
          from = to;
          before = 0;
        }
      }
    }
    band(from, before, own.to, after, out);
  }

  /**
   * The nearest drawn segment with a length on one side of another, or else the last that was
   * tried.
   */
  int reach(int segment, int side) {
    int next = segment + side;
    for (; span.has(next); next += side) {
      other.set(path, next, span, frame);
      if (!other.isEmpty() || path.type() == LineType.DISCRETE) {
        break;
      }
    }
    return next;
  }

  /** Adds the part between two places on the segment, each end run on by some metres. */
  private void band(double from, double before, double to, double after, Pieces out) {
    double first = halfWidth(own, from);
    double last = halfWidth(own, to);
    if (first == 0 && last == 0) {
      return;
    }
    double scale = own.length / (own.to - own.from);
    double back = (from - own.from) * scale - before;
    double on = (to - own.to) * scale + after;
    double ax = own.start[0] + own.dx * back;
    double ay = own.start[1] + own.dy * back;
    double bx = own.end[0] + own.dx * on;
    double by = own.end[1] + own.dy * on;
    out.polygon(
        share,
        ax + own.dy * first,
        ay - own.dx * first,
        bx + own.dy * last,
        by - own.dx * last,
        bx - own.dy * last,
        by + own.dx * last,
        ax - own.dy * first,
        ay + own.dx * first);
    if (style.cap() == Cap.ROUND) {
      sweep((from - own.from) * scale, first, (to - own.from) * scale, last, out);
    }
  }

  /**
   * Adds what a growing disc covers beyond the band, between two distances from the segment's
   * start: the sides touch its rim behind its centre.
   */
  private void sweep(double from, double first, double to, double last, Pieces out) {
    double sin = Math.max(-1, Math.min(1, (last - first) / (to - from)));
    double cos = Math.sqrt(1 - sin * sin);
    double large = Math.max(first, last);
    // A width curve goes in steps of the tolerance, which are steep on a short segment.
    if (Math.abs(last - first) < 1.5 * TOLERANCE || !(large * (1 - cos) > TOLERANCE * cos)) {
      return;
    }
    double center = last > first ? to : from;
    out.disc(0, own.start[0] + own.dx * center, own.start[1] + own.dy * center, large);
    if (cos > 0) {
      double ax = own.start[0] + own.dx * (from - sin * first);
      double ay = own.start[1] + own.dy * (from - sin * first);
      double bx = own.start[0] + own.dx * (to - sin * last);
      double by = own.start[1] + own.dy * (to - sin * last);
      double nx = own.dy * cos;
      double ny = -own.dx * cos;
      out.polygon(
          0,
          ax + nx * first,
          ay + ny * first,
          bx + nx * last,
          by + ny * last,
          bx - nx * last,
          by - ny * last,
          ax - nx * first,
          ay - ny * first);
    }
  }

  /**
   * Adds the join or the cap at the start (-1) or the end (1), and returns the metres that the
   * segment runs on there.
   */
  private double finish(int side, Pieces out) {
    double half = halfWidth(own, side < 0 ? own.from : own.to);
    if (style.join() != Join.NONE && findNeighbour(side)) {
      return join(side, half, out);
    }
    double[] tip = own.tip(side);
    double extra =
        Math.max(-own.length / 2, Math.min(style.capLength() * tip[2], ConvexPiece.REACH));
    if (style.cap() == Cap.ROUND) {
      double[] center = {tip[0] + side * own.dx * extra, tip[1] + side * own.dy * extra};
      if (isStepped(style.capVertices())) {
        out.fan(
            share,
            center,
            half,
            Math.atan2(-side * own.dx, side * own.dy),
            Math.PI,
            style.capVertices() + 1);
      } else {
        out.disc(share / 2, center[0], center[1], half);
      }
    }
    return style.cap() == Cap.SQUARE ? extra + half : extra;
  }

  private double join(int side, double half, Pieces out) {
    double[] at = own.tip(side);
    double otherHalf = halfWidth(other, side < 0 ? other.to : other.from);
    double cross = own.dx * other.dy - own.dy * other.dx;
    double turn = Math.atan2(Math.abs(cross), own.dx * other.dx + own.dy * other.dy);
    double cos = Math.cos(turn / 2);
    double run = half * Math.tan(turn / 2);
    boolean isMiter =
        style.join() == Join.MITER
            && cos * style.miterLimit() >= 1
            && half / cos <= style.maxWeldDistance() * at[2];
    boolean isEven = Math.abs(half - otherHalf) <= TOLERANCE;
    if (isEven
        && cos > 0.7
        && run <= Math.max(TOLERANCE, other.length)
        && (isMiter || half / cos - half * cos <= TOLERANCE)) {
      return run;
    }
    // The normal on the outside of the corner.
    double outer = cross * side >= 0 ? 1 : -1;
    double nx = outer * own.dy;
    double ny = -outer * own.dx;
    if (style.join() != Join.ROUND) {
      double across = isMiter ? half : half * cos * cos;
      double along = side * (isMiter ? run : run * cos * cos);
      out.polygon(
          0,
          at[0],
          at[1],
          at[0] + nx * half,
          at[1] + ny * half,
          at[0] + nx * across + own.dx * along,
          at[1] + ny * across + own.dy * along);
    } else if (side > 0 && isStepped(style.cornerVertices())) {
      out.fan(
          0,
          at,
          Math.max(half, otherHalf),
          Math.atan2(ny, nx),
          outer * turn,
          style.cornerVertices() + 1);
    } else if (side > 0) {
      out.disc(0, at[0], at[1], Math.max(half, otherHalf));
    }
    return 0;
  }

  /** Sets {@link #other} to the segment that is joined to one side of this one, if any is. */
  private boolean findNeighbour(int side) {
    int next = reach(own.segment, side);
    if (!span.has(next) && span.loops()) {
      next = reach(side > 0 ? span.first() - 1 : span.last() + 1, side);
    }
    if (!span.has(next) || next == own.segment || other.isEmpty()) {
      return false;
    }
    double[] here = own.tip(side);
    double[] there = other.tip(-side);
    return here[0] == there[0] && here[1] == there[1];
  }

  private double halfWidth(Limb limb, double along) {
    boolean isCurved = style.widthCurve() != null;
    float fraction = isCurved ? style.fractionAt(path, limb.segment, (float) along) : 0;
    double pixel =
        limb.start[2] + (limb.end[2] - limb.start[2]) * (along - limb.from) / (limb.to - limb.from);
    double half =
        Math.min(
            ConvexPiece.REACH,
            style.widthAt(limb.segment, (float) along, fraction)
                * frame.metersPerWidth(path.space(), style.unit(), pixel)
                / 2);
    // A curve slides along a growing line, and whole steps let most of its pieces stay as they are.
    return isCurved ? Math.ceil(half / TOLERANCE) * TOLERANCE : half;
  }

  private static boolean isStepped(int vertices) {
    return vertices > 0 && vertices <= MOST_STEPS;
  }
}
