package dev.linecraft.internal.outline;

import com.badlogic.gdx.utils.IntArray;

/**
 * The triangles of a fill with a smooth edge: the inside, and a strip round the outline. Each point
 * of the outline gives an inner and an outer vertex, on its miter. At a sharp corner the miter of
 * the open side would be far too long, so that side has a vertex for each edge.
 *
 * <p>A vertex is four times its point, plus {@link #OUTER} and {@link #ARRIVING}.
 */
public final class Fringe {
  /** Marks a vertex outside the outline. */
  public static final int OUTER = 1;

  /** Marks the second vertex of a sharp corner's open side, which the arriving edge ends on. */
  public static final int ARRIVING = 2;

  /** The tangent of half the turn of a sharp corner. A right angle is not one. */
  private static final double SHARP = 1.2;

  private final Chains rings;
  private final int[] polygon = new int[6];
  private final IntArray vertices = new IntArray();

  /** Makes the fringes of rings that have the inside on their left. */
  public Fringe(Chains rings) {
    this.rings = rings;
  }

  /** Whether the corner at a point is a sharp one. */
  public boolean isSharp(int point) {
    return Math.abs(rings.tangents[point]) > SHARP;
  }

  /** Adds the vertices of the inside, given the points of its triangles. */
  public void addInside(IntArray triangles, IntArray out) {
    int[] corners = triangles.items;
    for (int first = 0; first < triangles.size; first += 3) {
      int count = addCorner(0, corners[first + 2], corners[first], corners[first + 1]);
      count = addCorner(count, corners[first], corners[first + 1], corners[first + 2]);
      count = addCorner(count, corners[first + 1], corners[first + 2], corners[first]);
      for (int i = 0; count > 3; i++) {
        int point = polygon[i] / 4;
        if (point == polygon[i + 1] / 4) {
          int before = polygon[(i + count - 1) % count];
          int after = polygon[(i + 2) % count];
          // The notch's bevel is joined to the neighbour that lies ahead of it.
          boolean isBeforeAhead =
              (rings.xy[before / 4 * 2] - rings.xy[after / 4 * 2]) * rings.miterX(point)
                  > (rings.xy[after / 4 * 2 + 1] - rings.xy[before / 4 * 2 + 1])
                      * rings.miterY(point);
          out.add(polygon[i], polygon[i + 1], isBeforeAhead ? before : after);
          int gone = isBeforeAhead ? i : i + 1;
          System.arraycopy(polygon, gone + 1, polygon, gone, --count - gone);
        }
      }
      out.add(polygon[0], polygon[1], polygon[2]);
    }
  }

  /** Adds the vertices of the strip. */
  public void addStrip(IntArray out) {
    for (int point = 0; point < rings.count; point++) {
      int end = rings.next[point];
      int inner = 4 * end + (rings.tangents[end] < -SHARP ? ARRIVING : 0);
      int outer = 4 * end + OUTER + (rings.tangents[end] > SHARP ? ARRIVING : 0);
      out.add(4 * point, 4 * point + OUTER, outer);
      out.add(4 * point, outer, inner);
      if (isSharp(end)) {
        out.add(4 * end, 4 * end + OUTER, rings.tangents[end] > 0 ? outer : inner);
      }
    }
  }

  /**
   * How far the outline can move inwards before a triangle of the inside turns over, and so lies on
   * another.
   */
  public double steadyInset(IntArray triangles) {
    vertices.clear();
    addInside(triangles, vertices);
    double[] xy = rings.xy;
    double least = Double.POSITIVE_INFINITY;
    for (int first = 0; first < vertices.size; first += 3) {
      int a = vertices.get(first);
      int b = vertices.get(first + 1);
      int c = vertices.get(first + 2);
      double bx = step(b, 0) - step(a, 0);
      double by = step(b, 1) - step(a, 1);
      double cx = step(c, 0) - step(a, 0);
      double cy = step(c, 1) - step(a, 1);
      // The area is a quadratic in the inset.
      double constant = rings.side(a / 4, b / 4, c / 4);
      double linear =
          (xy[b / 4 * 2] - xy[a / 4 * 2]) * cy
              - (xy[b / 4 * 2 + 1] - xy[a / 4 * 2 + 1]) * cx
              + (xy[c / 4 * 2 + 1] - xy[a / 4 * 2 + 1]) * bx
              - (xy[c / 4 * 2] - xy[a / 4 * 2]) * by;
      double square = bx * cy - by * cx;
      double below = Math.sqrt(linear * linear - 4 * square * constant) - linear;
      least = below > 0 ? EdgeTree.least(least, 2 * constant / below) : least;
    }
    return least;
  }

  private int addCorner(int count, int before, int point, int after) {
    if (rings.tangents[point] >= -SHARP) {
      polygon[count] = 4 * point;
      return count + 1;
    }
    polygon[count] = innerTowards(point, before);
    polygon[count + 1] = innerTowards(point, after);
    return count + (polygon[count] == polygon[count + 1] ? 1 : 2);
  }

  /**
   * Of the two inner vertices of a sharp notch, the one on the same side of it as another point.
   */
  private int innerTowards(int point, int other) {
    double x = rings.xy[2 * other] - rings.xy[2 * point];
    double y = rings.xy[2 * other + 1] - rings.xy[2 * point + 1];
    return 4 * point + (x * rings.miterY(point) > y * rings.miterX(point) ? 0 : ARRIVING);
  }

  /** How an inner vertex moves along an axis for a unit of inset. */
  private double step(int vertex, int axis) {
    int point = vertex / 4;
    if (rings.tangents[point] >= -SHARP) {
      return axis == 0 ? rings.miterX(point) : rings.miterY(point);
    }
    int edge = (vertex & ARRIVING) == 0 ? point : rings.previous[point];
    return axis == 0 ? -rings.directions[2 * edge + 1] : rings.directions[2 * edge];
  }
}
