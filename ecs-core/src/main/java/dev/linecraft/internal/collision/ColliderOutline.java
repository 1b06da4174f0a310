package dev.linecraft.internal.collision;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.stroke.DrawnSpan;
import dev.linecraft.region.FillRule;
import dev.linecraft.region.Region;
import dev.linecraft.style.StrokeStyle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The convex pieces that cover a stroke, its dots and its fill. Tell it of edits, and {@link
 * #update} makes only their pieces again.
 */
public final class ColliderOutline {
  private static final int SWEPT_PER_UPDATE = 48;

  /**
   * Whether the line changes in every step, as a trail does, so that a width curve may catch up a
   * stretch at a time.
   */
  public boolean spreadsCurves;

  private final Slots segments = new Slots();
  private final Slots dots = new Slots();
  private final Slots inside = new Slots();
  private final List<ConvexPiece> added = new ArrayList<>();
  private final List<ConvexPiece> removed = new ArrayList<>();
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
      inside.markAll();
    }
  }

  /** Like {@link #lineEdited}, on a discrete line. */
  public void pairsEdited(int from, int to) {
    if (from < to) {
      segments.mark(from / 2, (to + 1) / 2);
      inside.markAll();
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
    inside.markAll();
  }

  /**
   * Brings the pieces up to date, and lists the differences in {@link #added} and {@link #removed}.
   */
  public void update(Source source, BodyFrame frame) {
    added.clear();
    removed.clear();
    StrokeStyle style = source.style();
    if (!pen.hasShapeOf(style) || rule != source.fill() || radius != source.radius()) {
      pen.style(style);
      rule = source.fill();
      radius = source.radius();
      invalidate();
    }
    boolean isBall = source.radius() > 0;
    updateSegments(isBall ? null : source.line(), source, frame);
    updateDots(isBall ? null : source.dots(), style, frame);
    inside.refresh(1, (out, slot) -> fill(source, frame, out), added, removed);
    if (!added.isEmpty() || !removed.isEmpty()) {
      union = null;
    }
  }

  /** The pieces that the last update made. */
  public List<ConvexPiece> added() {
    return added;
  }

  /** The pieces that the last update dropped. */
  public List<ConvexPiece> removed() {
    return removed;
  }

  /** Visits every piece. */
  public void forEach(Consumer<ConvexPiece> action) {
    inside.forEach(action);
    segments.forEach(action);
    dots.forEach(action);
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
      segments.refresh(0, (out, segment) -> {}, added, removed);
      return;
    }
    Stroker stroker =
        new Stroker(line.points(), line, source.style(), frame, source.fill() == null ? 1 : 0.5);
    boolean looped = loops;
    loops = line.isClosed() && !line.hasDrawRange();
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
    segments.refresh(line.segmentCount(), stroker::stroke, added, removed);
  }

  private void updateDots(@Nullable PointList list, StrokeStyle style, BodyFrame frame) {
    if (list == null) {
      dots.refresh(0, (out, dot) -> {}, added, removed);
      return;
    }
    Stroker stroker = new Stroker(list, null, style, frame, 1);
    follow(dotSpan, stroker.span, dots);
    if (style.widthCurve() != null && (list.pointCount() != dots.size() || !dots.stale.isEmpty())) {
      dots.markAll();
    }
    dots.refresh(list.pointCount(), stroker::stroke, added, removed);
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

  private static void fill(Source source, BodyFrame frame, Pieces out) {
    out.segment = -1;
    LinePath line = source.line();
    FillRule rule = source.fill();
    if (source.radius() > 0) {
      out.disc(1, 0, 0, source.radius() / frame.unitsPerMeter());
    } else if (line != null && rule != null) {
      Region region = Region.of(line, rule);
      Vector3 vertex = new Vector3();
      double[] at = new double[3];
      double[] corners = new double[6];
      for (int triangle = 0; triangle < region.triangleCount(); triangle++) {
        for (int corner = 0; corner < 3; corner++) {
          region.vertex(region.corner(triangle, corner), vertex);
          frame.toBody(line.space(), vertex.x, vertex.y, vertex.z, at);
          System.arraycopy(at, 0, corners, 2 * corner, 2);
        }
        out.polygon(1, corners);
      }
    }
  }
}
