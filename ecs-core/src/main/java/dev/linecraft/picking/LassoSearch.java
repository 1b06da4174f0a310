package dev.linecraft.picking;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.spatial.BoxFilter;
import dev.linecraft.internal.spatial.Sight;
import java.util.function.Predicate;

/** Finds how one figure lies against a lasso. */
final class LassoSearch {
  private static final BoxFilter EVERY =
      (minX, minY, minZ, maxX, maxY, maxZ, pixels, units) -> true;

  /** Under a mask, edges are tried at points this many pixels apart. */
  private static final double SPACING = 1;

  private static final int MOST_SAMPLES = 4096;

  private final Strokes strokes;
  private final Interior interior;
  private final Facet edge = new Facet();
  private final double[] corner = new double[4];
  private final Predicate<Facet> decides = this::decides;
  private Lasso lasso = new Lasso();

  /** Whether the search is for ink outside the lasso, and not for ink inside it. */
  private boolean seeksOutside;

  LassoSearch(Strokes strokes, Interior interior) {
    this.strokes = strokes;
    this.interior = interior;
  }

  /** Whether any ink lies on one side of a lasso. */
  boolean finds(Figure figure, View view, Lasso newLasso, boolean outside) {
    lasso = newLasso;
    seeksOutside = outside;
    strokes.set(figure, view);
    strokes.widen(0, 0);
    strokes.placeTips();
    lasso.frame(strokes.ink.centerline.sight);
    IntArray found = outside ? figure.index.query(EVERY, 0, 0, strokes.found) : strokes.search();
    for (int i = 0; i < found.size; i++) {
      if (strokes.ink.enter(found.get(i)) && strokes.ink.any(decides)) {
        return true;
      }
    }
    return strokes.any(strokes.front, decides)
        || strokes.any(strokes.back, decides)
        || (figure.fill != null && inFill(figure, requireNonNull(figure.path), found));
  }

  private boolean inFill(Figure figure, LinePath path, IntArray found) {
    for (int i = 0; i < found.size; i++) {
      if (onEdge(path.startOf(found.get(i)), path.endOf(found.get(i)))) {
        return true;
      }
    }
    IntArray closing = figure.closure().edges;
    for (int i = 0; i < closing.size; i += 2) {
      if (onEdge(closing.get(i), closing.get(i + 1))) {
        return true;
      }
    }
    for (int i = 0; i < lasso.size() && !seeksOutside; i++) {
      if (interior.isFilled(figure, strokes.view, lasso.x(i), lasso.y(i))
          && shows(lasso.x(i), lasso.y(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean onEdge(int from, int to) {
    Sight sight = strokes.ink.centerline.sight;
    sight.project(strokes.figure.points, from, corner);
    edge.clear().add(corner);
    sight.project(strokes.figure.points, to, corner);
    return edge.add(corner).close() && decides(edge);
  }

  private boolean decides(Facet facet) {
    if (seeksOutside ? lasso.holds(facet) : !lasso.touches(facet)) {
      return false;
    }
    if (strokes.figure.mask == null) {
      return true;
    }
    for (int i = 0; i < facet.size; i++) {
      double dx = facet.x(i + 1) - facet.x(i);
      double dy = facet.y(i + 1) - facet.y(i);
      int count = 1 + (int) Math.min(MOST_SAMPLES, Math.hypot(dx, dy) / SPACING);
      for (int k = 0; k < count; k++) {
        double x = facet.x(i) + dx * k / count;
        double y = facet.y(i) + dy * k / count;
        if (lasso.contains(x, y) != seeksOutside && shows(x, y)) {
          return true;
        }
      }
    }
    for (int i = 0; i < lasso.size(); i++) {
      if (facet.contains(lasso.x(i), lasso.y(i)) && shows(lasso.x(i), lasso.y(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean shows(double x, double y) {
    return interior.shows(strokes.figure.mask, strokes.view, x, y);
  }
}
