package dev.linecraft.internal.collision;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.region.FillRule;
import dev.linecraft.region.Region;
import dev.linecraft.style.StrokeStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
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
  private DrawnSpan span = DrawnSpan.NONE;
  private List<Object> pen = Collections.emptyList();
  private int sweptTo;
  private int firstDot;
  private int lastDot;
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
    List<Object> newPen =
        Arrays.asList(
            style.width(),
            style.unit(),
            style.hasSegmentWidths(),
            style.isSmoothWidth(),
            style.widthCurve(),
            style.curveSpan(),
            style.join(),
            style.miterLimit(),
            style.maxWeldDistance(),
            style.cornerVertices(),
            style.cap(),
            style.capVertices(),
            style.capLength(),
            source.fill(),
            source.radius());
    if (!newPen.equals(pen)) {
      pen = newPen;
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
    DrawnSpan old = span;
    span = line == null ? DrawnSpan.NONE : DrawnSpan.of(line);
    if (line == null) {
      segments.refresh(0, (out, segment) -> {}, added, removed);
      return;
    }
    if (old.first() != span.first() || old.start() != span.start()) {
      segments.mark(Math.min(old.first(), span.first()), Math.max(old.first(), span.first()) + 1);
    }
    if (old.last() != span.last() || old.end() != span.end()) {
      segments.mark(Math.min(old.last(), span.last()), Math.max(old.last(), span.last()) + 1);
    }
    Stroker stroker =
        new Stroker(line, source.style(), span, frame, source.fill() == null ? 1 : 0.5);
    BitSet stale = segments.stale;
    if (!stale.isEmpty() && source.style().widthCurve() != null) {
      int from = spreadsCurves && span.has(sweptTo) ? sweptTo : span.first();
      sweptTo =
          spreadsCurves ? Math.min(from + SWEPT_PER_UPDATE, span.last() + 1) : span.last() + 1;
      segments.mark(from, sweptTo);
      sweptTo = sweptTo > span.last() ? -1 : sweptTo;
    }
    if (old.loops() != span.loops() || (span.loops() && !stale.isEmpty())) {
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
    segments.refresh(
        line.segmentCount(), (out, segment) -> stroker.stroke(segment, out), added, removed);
  }

  private void updateDots(@Nullable PointList list, StrokeStyle style, BodyFrame frame) {
    if (list == null) {
      dots.refresh(0, (out, dot) -> {}, added, removed);
      return;
    }
    int count = list.pointCount();
    dots.mark(Math.min(firstDot, list.drawStart()), Math.max(firstDot, list.drawStart()));
    dots.mark(Math.min(lastDot, list.drawEnd()) + 1, Math.max(lastDot, list.drawEnd()) + 1);
    firstDot = list.drawStart();
    lastDot = list.drawEnd();
    if (style.widthCurve() != null && count != dots.size()) {
      dots.markAll();
    }
    double[] at = new double[3];
    dots.refresh(
        count,
        (out, dot) -> {
          if (dot >= firstDot && dot <= lastDot) {
            frame.toBody(list, dot, at);
            float width = style.widthAt(dot, 0, (float) dot / Math.max(1, count - 1));
            out.dot(
                style.cap(),
                at,
                width * frame.metersPerWidth(list.space(), style.unit(), at[2]) / 2,
                frame);
          }
        },
        added,
        removed);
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
