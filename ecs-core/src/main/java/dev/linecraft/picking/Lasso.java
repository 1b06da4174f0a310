package dev.linecraft.picking;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.FloatArray;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.spatial.Sight;

/** A closed outline on screen, in logical pixels. What it winds round is inside. */
public final class Lasso {
  private final FloatArray corners = new FloatArray();
  final Bounds bounds = new Bounds();

  /** Becomes a rectangle, whose sides may be negative, and moves it. */
  public Lasso set(Rectangle box, float shiftX, float shiftY) {
    float x = box.x + shiftX;
    float y = box.y + shiftY;
    Require.finite("the box's corner", x + box.width, y + box.height, 0);
    return clear()
        .add(x, y)
        .add(x + box.width, y)
        .add(x + box.width, y + box.height)
        .add(x, y + box.height);
  }

  /** Copies the x and y of some points, and moves them. */
  public Lasso set(EditablePoints<?> outline, float shiftX, float shiftY) {
    clear();
    for (int i = 0; i < outline.pointCount(); i++) {
      add(outline.x(i) + shiftX, outline.y(i) + shiftY);
    }
    return this;
  }

  /** Narrows a sight to the box round it, and returns that. */
  @Internal
  public Sight frame(Sight sight) {
    return sight.window(bounds.minX, bounds.minY, bounds.maxX, bounds.maxY);
  }

  int size() {
    return corners.size / 2;
  }

  double x(int corner) {
    return corners.get(2 * (corner == size() ? 0 : corner));
  }

  double y(int corner) {
    return corners.get(2 * (corner == size() ? 0 : corner) + 1);
  }

  boolean contains(double x, double y) {
    int winding = 0;
    for (int i = 0; i < size(); i++) {
      int direction = (y(i + 1) > y ? 1 : 0) - (y(i) > y ? 1 : 0);
      winding +=
          direction != 0 && direction * side(x(i), y(i), x(i + 1), y(i + 1), x, y) > 0
              ? direction
              : 0;
    }
    return winding != 0;
  }

  boolean touches(Facet facet) {
    return contains(facet.x(0), facet.y(0)) || facet.contains(x(0), y(0)) || crosses(facet, false);
  }

  boolean holds(Facet facet) {
    for (int i = 0; i < facet.size; i++) {
      if (!contains(facet.x(i), facet.y(i))) {
        return false;
      }
    }
    return !crosses(facet, true);
  }

  /**
   * Whether an edge crosses one of a facet. Where a lasso overlaps itself, some of its edges have
   * the inside on both sides.
   */
  private boolean crosses(Facet facet, boolean toOutside) {
    for (int edge = 0; edge < facet.size; edge++) {
      double ax = facet.x(edge);
      double ay = facet.y(edge);
      double bx = facet.x(edge + 1);
      double by = facet.y(edge + 1);
      for (int i = 0; i < size(); i++) {
        if ((side(ax, ay, bx, by, x(i), y(i)) > 0)
            == (side(ax, ay, bx, by, x(i + 1), y(i + 1)) > 0)) {
          continue;
        }
        double first = side(x(i), y(i), x(i + 1), y(i + 1), ax, ay);
        double share = first / (first - side(x(i), y(i), x(i + 1), y(i + 1), bx, by));
        double x = ax + (bx - ax) * share;
        double y = ay + (by - ay) * share;
        double nudge = 1e-3 / Math.hypot(bx - ax, by - ay);
        if (share >= 0
            && share <= 1
            && !(toOutside
                && contains(x + (bx - ax) * nudge, y + (by - ay) * nudge)
                && contains(x - (bx - ax) * nudge, y - (by - ay) * nudge))) {
          return true;
        }
      }
    }
    return false;
  }

  private Lasso clear() {
    corners.clear();
    bounds.clear();
    return this;
  }

  private Lasso add(float x, float y) {
    corners.add(x, y);
    bounds.include(x, y, 0);
    return this;
  }

  /** Positive if a point is on the left of the line from a to b. */
  static double side(double ax, double ay, double bx, double by, double x, double y) {
    return (bx - ax) * (y - ay) - (by - ay) * (x - ax);
  }
}
