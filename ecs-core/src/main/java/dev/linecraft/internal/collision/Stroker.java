package dev.linecraft.internal.collision;

import static dev.linecraft.internal.collision.ConvexPiece.TOLERANCE;
import static java.util.Objects.requireNonNull;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.stroke.DrawnSpan;
import dev.linecraft.internal.stroke.End;
import dev.linecraft.internal.stroke.Part;
import dev.linecraft.internal.stroke.Rim;
import dev.linecraft.internal.stroke.Ruler;
import dev.linecraft.internal.stroke.StrokeSink;
import dev.linecraft.internal.stroke.StrokeWalker;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Cuts a stroke or its dots into convex pieces, one segment at a time. A segment's pieces depend on
 * its two neighbours alone. A gentle corner or a small miter adds no piece: both segments run on
 * until their outer edges meet.
 */
final class Stroker implements Ruler, StrokeSink {
  /** A stepped arc with more vertices than this is taken for a true one. */
  private static final int MOST_STEPS = 16;

  private final StrokeWalker walker = new StrokeWalker(this, StrokeWalker.Sees.SHAPE);
  final DrawnSpan span = walker.span;

  private final Limb own = new Limb();
  private final Limb other = new Limb();
  private final PointList points;
  private final @Nullable LinePath path;
  private final StrokeStyle style;
  private final BodyFrame frame;

  /** The x and y of a fan's centre, and then of its rim. */
  private final double[] fan = new double[2 * (MOST_STEPS + 3)];

  private int fanSize;
  private Pieces out = new Pieces();

  /** Takes the present state of a path, or of some dots if there is no path. */
  Stroker(PointList points, @Nullable LinePath path, StrokeStyle style, BodyFrame frame) {
    this.points = points;
    this.path = path;
    this.style = style;
    this.frame = frame;
    walker.set(points, path, style);
  }

  void stroke(Pieces pieces, int segment) {
    out = pieces;
    if (walker.enter(segment)) {
      walker.walk(this);
    }
  }

  /**
   * The nearest drawn segment with a length on one side of another, or else the last that was
   * tried.
   */
  int reach(int segment, int side) {
    int next = segment + side;
    boolean isDiscrete = requireNonNull(path).type() == LineType.DISCRETE;
    while (span.meets(next, next + 1) && !isDiscrete && walker.isEmpty(next)) {
      next += side;
    }
    return next;
  }

  /**
   * Goes round the outside of a closed line's stroke, whose width must be even. That is its outline
   * unless it crosses itself.
   *
   * @param side 1 if the outside is on the line's left, and otherwise -1
   * @param sag the metres by which a chord may fall short of its arc
   * @return whether each segment is long enough for its inner corners
   */
  boolean traceOutside(int side, double sag, List<Coordinate> ring) {
    return !walker.walkAll(
        (start, end) -> {
          int first = ring.size();
          double used = traceOutside(start, side, sag, ring);
          Collections.reverse(ring.subList(first, ring.size()));
          ring.remove(first);
          return !(used + traceOutside(end, side, sag, ring) < own.length);
        });
  }

  /** Adds the points up to a corner's bisector, and returns the length that they take up. */
  private double traceOutside(End end, int side, double sag, List<Coordinate> ring) {
    double size = sizeOf(end.radius, end.along);
    Rim rim =
        (ahead, left) ->
            ring.add(new Coordinate(own.x(end.along, ahead, left), own.y(end.along, ahead, left)));
    if (end.join != null && end.outside() == side) {
      end.traceJoin(size, size, sag / End.SAG, rim);
      return 0;
    }
    rim.add(-end.way * size * end.halfTan(), side * size);
    return end.join == null ? Double.NaN : size * end.halfTan();
  }

  @Override
  public boolean enter(Part part) {
    own.set(points, path, part.segment, frame).clip(part);
    part.isPoint = !(own.length > 0);
    return part.to > part.from;
  }

  @Override
  public boolean hasLength(int segment) {
    return other.set(points, path, segment, frame).length > 0;
  }

  @Override
  public boolean turn(End end) {
    other.set(points, path, end.neighbour, frame);
    end.turn(own.dx, own.dy, other.dx, other.dy);
    return true;
  }

  @Override
  public double pixelsAt(double along) {
    return metersPerWidth(along) / own.pixel(along);
  }

  @Override
  public double distanceAt(int segment, double along) {
    return requireNonNull(path).distanceTo(segment) + along * path.segmentLength(segment);
  }

  @Override
  public boolean add(End start, End end) {
    double first = sizeOf(start.radius, start.along);
    double last = sizeOf(end.radius, end.along);
    if (walker.part.isPoint) {
      if (start.cap != null && start.cap != Cap.BUTT) {
        out.dot(start.cap, own.at(0, 0), own.at(1, 0), first, frame);
      }
      return false;
    }
    double before = finish(start, first);
    double after = finish(end, last);
    if (first > 0 || last > 0) {
      band(start.along, -before, first, end.along, after, last);
    }
    if (style.cap() == Cap.ROUND) {
      sweep(start.along, first, end.along, last);
    }
    return false;
  }

  /** Adds a trapezium between two places on the segment, each moved ahead by some metres. */
  private void band(double from, double back, double first, double to, double on, double last) {
    out.polygon(
        own.x(from, back, -first),
        own.y(from, back, -first),
        own.x(to, on, -last),
        own.y(to, on, -last),
        own.x(to, on, last),
        own.y(to, on, last),
        own.x(from, back, first),
        own.y(from, back, first));
  }

  /** Adds what a growing disc covers beyond the band: the sides touch its rim behind its centre. */
  private void sweep(double from, double first, double to, double last) {
    double sin = Math.max(-1, Math.min(1, (last - first) / ((to - from) * own.length)));
    double cos = Math.sqrt(1 - sin * sin);
    double large = Math.max(first, last);
    // A width curve goes in steps of the tolerance, which are steep on a short segment.
    if (Math.abs(last - first) < 1.5 * TOLERANCE || !(large * (1 - cos) > TOLERANCE * cos)) {
      return;
    }
    disc(last > first ? to : from, 0, large);
    if (cos > 0) {
      band(from, -sin * first, cos * first, to, -sin * last, cos * last);
    }
  }

  /** Adds an end's join or cap, and returns the metres that the segment runs on there. */
  private double finish(End end, double size) {
    if (end.join != null) {
      return join(end, size);
    }
    double stem = Math.min(end.extraPixels * own.pixel(end.along), ConvexPiece.REACH);
    if (end.cap == Cap.ROUND && isStepped(end)) {
      end.traceCap(size, 0, 1, beginFan(end.along, end.way * stem));
      endFan();
    } else if (end.cap == Cap.ROUND) {
      disc(end.along, end.way * stem, size);
    }
    return end.cap == Cap.SQUARE ? stem + size : stem;
  }

  private double join(End end, double size) {
    double otherSize = sizeOf(end.otherRadius, end.along);
    double cos = end.halfCos();
    double run = size * end.halfTan();
    double room =
        other.set(points, path, end.neighbour, frame).length
            * (span.to(end.neighbour) - span.from(end.neighbour));
    if (Math.abs(size - otherSize) <= TOLERANCE
        && cos > 0.7
        && run <= Math.max(TOLERANCE, room)
        && (end.join == Join.MITER || size / cos - size * cos <= TOLERANCE)) {
      return run;
    }
    if (end.join != Join.ROUND || (isStepped(end) && !end.bulges())) {
      end.traceJoin(size, otherSize, 1, beginFan(end.along, 0));
      endFan();
    } else if (end.way > 0 || isStepped(end)) {
      disc(end.along, 0, Math.max(size, otherSize));
    }
    return 0;
  }

  private void disc(double along, double ahead, double radius) {
    out.disc(own.x(along, ahead, 0), own.y(along, ahead, 0), radius);
  }

  /** Starts a fan about a point on the segment's line, and returns what takes its rim. */
  private Rim beginFan(double along, double stem) {
    Rim rim =
        (ahead, left) -> {
          fan[fanSize++] = own.x(along, stem + ahead, left);
          fan[fanSize++] = own.y(along, stem + ahead, left);
        };
    fanSize = 0;
    rim.add(0, 0);
    return rim;
  }

  private void endFan() {
    for (int from = 2; from + 2 < fanSize; from += 2 * (ConvexPiece.MOST_CORNERS - 2)) {
      double[] corners =
          Arrays.copyOfRange(
              fan, from - 2, Math.min(fanSize, from + 2 * (ConvexPiece.MOST_CORNERS - 1)));
      System.arraycopy(fan, 0, corners, 0, 2);
      out.polygon(corners);
    }
  }

  private double metersPerWidth(double along) {
    return frame.metersPerWidth(points.space(), style.unit(), own.pixel(along));
  }

  /** The metres of a radius in the width's unit. */
  private double sizeOf(double radius, double along) {
    double size = Math.min(ConvexPiece.REACH, radius * metersPerWidth(along));
    // A curve slides along a growing line, and whole steps let most of its pieces stay as they are.
    return style.widthCurve() == null || path == null
        ? size
        : Math.ceil(size / TOLERANCE) * TOLERANCE;
  }

  private static boolean isStepped(End end) {
    return end.vertices > 0 && end.vertices <= MOST_STEPS;
  }
}
