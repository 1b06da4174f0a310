package dev.linecraft.internal.collision;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.stroke.DrawnSpan;
import dev.linecraft.region.FillRule;
import dev.linecraft.style.StrokeStyle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The convex pieces that cover a stroke, its dots and its fill. Tell it of edits, and {@link
 * #update} makes only their pieces again. Where the number of pieces matters more than the cost of
 * an edit, they are then compacted into a few.
 */
public final class ColliderOutline {
  private static final int SWEPT_PER_UPDATE = 48;

  /** A filled shape of up to this many points is compacted, unless its points have been edited. */
  private static final int SMALL = 512;

  /** More pieces than this would take seconds to compact. */
  private static final int MOST_COMPACTED = 20_000;

  /** A point this near to a stroke's piece, in metres, is on it. Box2D's skin is half of it. */
  private static final double TOUCHING = 0.025;

  /** Whether its body is dynamic, where Box2D's cost grows with the square of its pieces. */
  public boolean isDynamic;

  /** How far the pieces may be from what is drawn, in metres. */
  public double tolerance = ConvexPiece.TOLERANCE;

  /**
   * Whether the line changes in every step, as a trail does, so that a width curve may catch up a
   * stretch at a time.
   */
  public boolean spreadsCurves;

  private final Slots segments = new Slots();
  private final Slots dots = new Slots();
  private final FillCells inside = new FillCells();
  private final SeenPoints seen = new SeenPoints();
  private final Renewal renewal = new Renewal();

  /** What stands for all those, if anything does, and the tolerance that it was tried with. */
  private ConvexPiece @Nullable [] compact;

  private double compactedTo;
  private @Nullable Inertia inertia;
  private boolean isFillStale;
  private boolean isEdited;

  /** Whether the stale segments are so for their points alone. */
  private boolean arePointsAlone;

  private final DrawnSpan span = new DrawnSpan();
  private final DrawnSpan dotSpan = new DrawnSpan();
  private boolean loops;
  private int sweptTo;

  /** What the pieces were made from. */
  private final StrokeStyle pen = new StrokeStyle();

  private @Nullable FillRule rule;
  private float radius;
  private @Nullable Geometry union;

  /**
   * What an outline is made from.
   *
   * @param line the line, if any
   * @param dots the dots, if any
   * @param style the stroke of both
   * @param fill the rule by which the line is filled, if it is
   * @param radius in world units; above 0, a ball takes the place of all else
   */
  public record Source(
      @Nullable LinePath line,
      @Nullable PointList dots,
      StrokeStyle style,
      @Nullable FillRule fill,
      float radius) {}

  /** Notes an edit of the line's points, as they announce it. */
  public void lineEdited(int from, int to) {
    if (from < to) {
      segments.mark(from - 1, to);
      isFillStale = true;
      isEdited |= segments.size() > 0;
    }
  }

  /** Like {@link #lineEdited}, on a discrete line. */
  public void pairsEdited(int from, int to) {
    if (from < to) {
      segments.mark(from / 2, (to + 1) / 2);
      isFillStale = true;
      isEdited |= segments.size() > 0;
    }
  }

  /** Notes an edit of the dots. */
  public void dotsEdited(int from, int to) {
    dots.mark(from, to);
  }

  /** Notes an edit of a style that has, or had, widths for single segments. */
  public void widthsEdited(int from, int to) {
    if (from < to) {
      segments.mark(from - 1, to);
      dots.mark(from, to);
    } else {
      segments.markAll();
      dots.markAll();
    }
  }

  /** Notes that anything may have changed. */
  public void invalidate() {
    segments.markAll();
    dots.markAll();
    isFillStale = true;
    arePointsAlone = false;
  }

  /**
   * Brings the pieces up to date, and lists the differences in {@link #added} and {@link #removed}.
   */
  public void update(Source source, BodyFrame frame) {
    renewal.begin();
    StrokeStyle style = source.style();
    boolean isResized = radius != source.radius();
    if (!pen.hasShapeOf(style) || rule != source.fill() || isResized) {
      pen.style(style);
      rule = source.fill();
      radius = source.radius();
      invalidate();
    }
    boolean isBall = source.radius() > 0;
    boolean isBallStale = isResized || (isBall && isFillStale);
    updateSegments(isBall ? null : source.line(), source, frame);
    updateDots(isBall ? null : source.dots(), style, frame);
    if (isFillStale) {
      inside.update(isBall ? null : source.line(), rule, frame, renewal);
      isFillStale = false;
    }
    boolean hasChanged = renewal.end();
    boolean isSmallFill = rule != null && !isEdited && segments.size() <= SMALL;
    boolean compacts = isDynamic || isSmallFill || tolerance > ConvexPiece.TOLERANCE;
    double wanted = compacts && !spreadsCurves ? tolerance : 0;
    if (hasChanged || wanted != compactedTo || isBallStale) {
      union = null;
      inertia = null;
      compactedTo = wanted;
      replaceCompact(isBall ? ball(frame) : wanted > 0 ? compacted(source, frame) : null);
    }
  }

  /** The pieces that the last update made. */
  public List<ConvexPiece> added() {
    return renewal.added;
  }

  /** The pieces that the last update dropped. */
  public List<ConvexPiece> removed() {
    return renewal.removed;
  }

  /** Visits every piece. */
  public void forEach(Consumer<ConvexPiece> action) {
    if (compact == null) {
      forEachPlain(action);
    } else {
      for (ConvexPiece piece : compact) {
        action.accept(piece);
      }
    }
  }

  /** The area of all that can be part of a dynamic body, and how it is spread. */
  public Inertia inertia() {
    if (inertia == null) {
      Inertia sum = new Inertia();
      forEach(
          piece -> {
            if (piece.canMove()) {
              sum.add(piece);
            }
          });
      inertia = sum;
    }
    return inertia;
  }

  /** The segment or dot that a piece has at a point on it; -1 in a fill or a ball. */
  public int segmentAt(ConvexPiece piece, double x, double y) {
    if (piece.segment != ConvexPiece.MERGED) {
      return piece.segment;
    }
    ConvexPiece line = segments.nearest(x, y, null);
    ConvexPiece nearest = dots.nearest(x, y, line);
    return nearest != null && nearest.distance(x, y) <= TOUCHING + tolerance ? nearest.segment : -1;
  }

  /** The polygons that the pieces make together. Do not change them. */
  public Geometry union() {
    if (union == null) {
      GeometryFactory factory = new GeometryFactory();
      List<Geometry> parts = new ArrayList<>();
      forEach(piece -> parts.add(piece.toGeometry(factory)));
      parts.removeIf(part -> part.getDimension() < 2);
      union = parts.isEmpty() ? factory.createPolygon() : OverlayNGRobust.union(parts, factory);
    }
    return union;
  }

  private void updateSegments(@Nullable LinePath line, Source source, BodyFrame frame) {
    if (line == null) {
      seen.forget();
      segments.refresh(0, (out, segment) -> {}, renewal);
      return;
    }
    Stroker stroker = new Stroker(line.points(), line, source.style(), frame);
    boolean looped = loops;
    loops = line.isClosed() && !line.hasDrawRange();
    narrow(line, source.style(), looped == loops);
    follow(span, stroker.span, segments);
    BitSet stale = segments.stale;
    if (!stale.isEmpty() && source.style().widthCurve() != null) {
      int from = spreadsCurves && span.meets(sweptTo, sweptTo + 1) ? sweptTo : span.first();
      sweptTo =
          spreadsCurves ? Math.min(from + SWEPT_PER_UPDATE, span.last() + 1) : span.last() + 1;
      segments.mark(from, sweptTo);
      sweptTo = sweptTo > span.last() ? -1 : sweptTo;
    }
    if (looped != loops || (loops && !stale.isEmpty())) {
      segments.mark(0, stroker.reach(-1, 1) + 1);
      segments.mark(stroker.reach(span.last() + 1, -1), span.last() + 1);
    }
    // A segment's joins depend on its neighbours.
    for (int from = stale.nextSetBit(0); from >= 0; ) {
      int to = stale.nextClearBit(from);
      int next = stale.nextSetBit(to);
      segments.mark(stroker.reach(from, -1), stroker.reach(to - 1, 1) + 1);
      from = next;
    }
    segments.refresh(line.segmentCount(), stroker::stroke, renewal);
  }

  /** Where nothing goes by a segment's index or place, only those whose points differ are stale. */
  private void narrow(LinePath line, StrokeStyle style, boolean loopsAsBefore) {
    boolean isUniform = line.pointCount() > SMALL / 8 && isUniform(line, style);
    if (!isUniform || !arePointsAlone || !loopsAsBefore) {
      seen.forget();
    }
    if (isUniform && seen.narrow(line, segments, renewal)) {
      span.set(0, line.segmentCount());
    }
    arePointsAlone = true;
  }

  private static boolean isUniform(LinePath line, StrokeStyle style) {
    return line.type() == LineType.CONTINUOUS
        && !line.hasDrawRange()
        && !style.hasSegmentWidths()
        && style.widthCurve() == null;
  }

  private void updateDots(@Nullable PointList list, StrokeStyle style, BodyFrame frame) {
    if (list == null) {
      dots.refresh(0, (out, dot) -> {}, renewal);
      return;
    }
    Stroker stroker = new Stroker(list, null, style, frame);
    follow(dotSpan, stroker.span, dots);
    if (style.widthCurve() != null && (list.pointCount() != dots.size() || !dots.stale.isEmpty())) {
      dots.markAll();
    }
    dots.refresh(list.pointCount(), stroker::stroke, renewal);
  }

  /** Moves a span to another, and marks the slots that its ends pass. */
  private static void follow(DrawnSpan span, DrawnSpan now, Slots slots) {
    if (span.start != now.start) {
      slots.mark(Math.min(span.first(), now.first()), Math.max(span.first(), now.first()) + 1);
    }
    if (span.end != now.end) {
      slots.mark((int) Math.min(span.end, now.end) - 1, (int) Math.max(span.end, now.end) + 1);
    }
    span.set(now.start, now.end);
  }

  private Pieces ball(BodyFrame frame) {
    Pieces ball = new Pieces();
    ball.disc(frame.origin[0], frame.origin[1], radius / frame.unitsPerMeter());
    return ball;
  }

  /** Fewer pieces that cover the same; null if there are none. */
  private @Nullable Pieces compacted(Source source, BodyFrame frame) {
    List<ConvexPiece> plain = new ArrayList<>();
    forEachPlain(plain::add);
    if (plain.size() < 2
        || plain.size() > MOST_COMPACTED
        || !plain.stream().allMatch(ConvexPiece::canMove)) {
      return null;
    }
    try {
      Compactor compactor = new Compactor(tolerance);
      LinePath line = loops && source.dots() == null ? source.line() : null;
      Geometry traced = null;
      if (line != null && isUniform(line, source.style()) && inside.rings().count > 0) {
        Stroker stroker = new Stroker(line.points(), line, source.style(), frame);
        traced = compactor.trace(inside.rings(), stroker);
      }
      compactor.cover(traced == null ? compactor.unite(plain) : traced);
      int count = compactor.made.list.size();
      inertia = count > 0 ? compactor.inertia : null;
      return count > 0 && count < plain.size() ? compactor.made : null;
    } catch (TopologyException tooIntricate) {
      return null;
    }
  }

  /** Makes the differences those of what {@link #forEach} visits. */
  private void replaceCompact(@Nullable Pieces made) {
    if (compact == null && made == null) {
      return;
    }
    List<ConvexPiece> before = new ArrayList<>();
    if (compact == null) {
      Set<ConvexPiece> added = Collections.newSetFromMap(new IdentityHashMap<>());
      added.addAll(renewal.added);
      forEachPlain(before::add);
      before.removeIf(added::contains);
      before.addAll(renewal.removed);
    } else {
      Collections.addAll(before, compact);
    }
    renewal.begin();
    if (made == null) {
      compact = null;
      renewal.removed.addAll(before);
      forEachPlain(renewal.added::add);
    } else if (compact == null) {
      compact = renewal.adopt(made);
      renewal.removed.addAll(before);
    } else {
      before.forEach(renewal::retire);
      compact = renewal.adopt(made);
      renewal.end();
    }
  }

  private void forEachPlain(Consumer<ConvexPiece> action) {
    inside.forEach(action);
    segments.forEach(action);
    dots.forEach(action);
  }
}
