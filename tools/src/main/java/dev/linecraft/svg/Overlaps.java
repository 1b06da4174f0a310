package dev.linecraft.svg;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.region.FillRule;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cuts marks into pieces that do not overlap and look the same, so that fading each piece fades the
 * whole as one picture. A mark that overlaps none stays as it is.
 */
final class Overlaps {
  /** Cutting takes quadratic time. This is a second or two of it, in edges handled. */
  private static final long BUDGET = 2_000_000;

  private static final int MOST_EDGES = 20_000;

  private final List<Piece> pieces = new ArrayList<>();
  private final double tolerance;
  private long work;

  private Overlaps(double tolerance) {
    this.tolerance = tolerance;
  }

  /** The pieces, or null if the marks are too intricate. */
  static @Nullable List<Mark> resolve(List<Mark> marks, double tolerance) {
    Overlaps overlaps = new Overlaps(tolerance);
    try {
      marks.forEach(overlaps::paint);
      return overlaps.marks();
    } catch (TooIntricate expected) {
      return null;
    }
  }

  /**
   * A shape's area with straight edges, since Area can take very long over curves that nearly
   * coincide.
   */
  static Area areaOf(java.awt.Shape shape, double tolerance) {
    PathIterator straight = shape.getPathIterator(null, tolerance);
    Path2D polygon = new Path2D.Double(straight.getWindingRule());
    polygon.append(straight, false);
    return new Area(polygon);
  }

  private void paint(Mark mark) {
    Piece top = new Piece(mark, mark.color(), mark.reach());
    spend(pieces.size() / 64);
    List<Piece> blends = new ArrayList<>();
    for (Piece under : pieces) {
      if (!under.reach.intersects(top.reach)) {
        continue;
      }
      Area common = (Area) under.area().clone();
      common.intersect(top.area());
      if (common.isEmpty()) {
        continue;
      }
      under.cut().subtract(top.area());
      top.whole = false;
      if (top.color.a < 1) {
        Piece blend = new Piece(mark, over(top.color, under.color), common.getBounds2D());
        blend.area = common;
        blend.whole = false;
        blends.add(blend);
      }
    }
    blends.forEach(blend -> top.cut().subtract(blend.area()));
    pieces.addAll(blends);
    pieces.add(top);
  }

  private List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    // Pieces of one colour become one, or a seam would show between them.
    Map<Color, Area> merged = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      if (piece.whole) {
        marks.add(piece.mark);
        continue;
      }
      Area area = merged.computeIfAbsent(piece.color, color -> new Area());
      spend(edgesOf(area.getPathIterator(null)));
      area.add(piece.area());
    }
    merged.forEach(
        (color, area) -> {
          List<LinePath> rings = Flattener.rings(area, new AffineTransform(), tolerance);
          if (!rings.isEmpty()) {
            marks.add(Mark.filled(rings, FillRule.NON_ZERO, color));
          }
        });
    return marks;
  }

  private static Color over(Color top, Color under) {
    float alpha = top.a + under.a * (1 - top.a);
    Color blend = under.cpy().lerp(top, top.a / alpha);
    blend.a = alpha;
    return blend;
  }

  private void spend(long edges) {
    work += edges;
    if (work > BUDGET || edges > MOST_EDGES) {
      throw new TooIntricate();
    }
  }

  private static int edgesOf(PathIterator path) {
    int edges = 0;
    for (; !path.isDone(); path.next()) {
      edges++;
    }
    return edges;
  }

  private final class Piece {
    final Mark mark;
    final Color color;
    final Rectangle2D reach;
    boolean whole = true;
    @Nullable Area area;

    Piece(Mark mark, Color color, Rectangle2D reach) {
      this.mark = mark;
      this.color = color;
      this.reach = reach;
    }

    Area area() {
      if (area == null) {
        spend(
            (long)
                mark.paths().stream()
                    .mapToDouble(
                        path ->
                            path.pointCount()
                                + (mark.pen() == null
                                    ? 0
                                    : path.length() * Pens.dashDensity(mark.pen())))
                    .sum());
        area = areaOf(mark.outline(), tolerance);
      }
      spend(edgesOf(area.getPathIterator(null)));
      return area;
    }

    Area cut() {
      whole = false;
      return area();
    }
  }

  private static final class TooIntricate extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
