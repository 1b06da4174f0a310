package dev.linecraft.internal.spatial;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;

/**
 * A window of a view, as the points of one space and matrix meet it. Pixels are logical ones from
 * the viewport's bottom left. As a filter it accepts the boxes that may show in the window, at any
 * depth.
 */
public final class Sight implements BoxFilter {
  private static final double ROUNDING = 1e-6;
  private static final Affine3 IDENTITY = new Affine3();

  /** The rows that give x, y, z and w. */
  private final double[] rows = new double[16];

  /** Each has the inside where it is positive. */
  private final double[] planes = new double[24];

  private int planeCount;

  /** Whether the window is a box along the points' own axes, as it is in most 2D games. */
  private boolean isAligned;

  private float pixelsPerUnit;
  private boolean isPerspective;

  /** How much more than its radius a flat line can reach across a plane that is seen at a slant. */
  private double slant;

  private double halfWidth;
  private double halfHeight;
  private double aspect;

  /** Looks at the points of a space through the whole of a view. */
  public Sight set(View view, Space space) {
    return set(view, space, IDENTITY);
  }

  /** Looks through the whole of a view at points that a matrix places in a space. */
  public Sight set(View view, Space space, Affine3 model) {
    Projection projection = view.projection(space);
    float[] p = projection.matrix();
    float[] m = model.val;
    Vector3 eye = projection.eye();
    halfWidth = view.width() / 2.0;
    halfHeight = view.height() / 2.0;
    pixelsPerUnit = projection.pixelsPerUnit();
    isPerspective = projection.isPerspective();
    aspect = space == Space.WORLD ? Math.max(1, Vector3.len(p[0], p[4], p[8]) / pixelsPerUnit) : 1;
    for (int row = 0; row < 4; row++) {
      double shift = row == 0 ? halfWidth : row == 1 ? halfHeight : 0;
      double x = p[row] + shift * p[3];
      double y = p[4 + row] + shift * p[7];
      double z = p[8 + row] + shift * p[11];
      for (int column = 0; column < 3; column++) {
        rows[4 * row + column] = x * m[column] + y * m[4 + column] + z * m[8 + column];
      }
      rows[4 * row + 3] =
          x * ((double) m[3] - eye.x)
              + y * ((double) m[7] - eye.y)
              + z * ((double) m[11] - eye.z)
              + p[12 + row]
              + shift * p[15];
    }
    return window(0, 0, view.width(), view.height());
  }

  /** Narrows or widens the window to a rectangle, which may be a single point. */
  public Sight window(double left, double bottom, double right, double top) {
    planeCount = 0;
    slant = aspect;
    bound(1, 0, left);
    bound(0, 1, bottom);
    bound(0, -1, -top);
    bound(-1, 0, -right);
    isAligned =
        !isPerspective
            && rows[1] == 0
            && rows[2] == 0
            && rows[4] == 0
            && rows[6] == 0
            && rows[0] > 0
            && rows[5] > 0;
    return this;
  }

  /** Makes the window a segment. */
  public Sight slit(double x1, double y1, double x2, double y2) {
    window(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    double length = Math.hypot(x2 - x1, y2 - y1);
    if (length > 0) {
      double x = (y1 - y2) / length;
      double y = (x2 - x1) / length;
      bound(x, y, x * x1 + y * y1);
      bound(-x, -y, -x * x1 - y * y1);
    }
    return this;
  }

  /** Makes the window a ray from a point to the right. */
  public Sight rightOf(double x, double y) {
    window(x, y, x, y);
    planeCount--;
    return this;
  }

  /**
   * Writes four numbers to {@code out}: over the last, w, they are the pixels and a depth from -1
   * to 1.
   *
   * @param weight 1 for a point, or 0 for a step between points
   */
  public void project(double x, double y, double z, int weight, double[] out) {
    for (int row = 0; row < 4; row++) {
      out[row] =
          rows[4 * row] * x
              + rows[4 * row + 1] * y
              + rows[4 * row + 2] * z
              + rows[4 * row + 3] * weight;
    }
  }

  /** Like the longer {@code project}, for a point of a list. */
  public void project(PointList points, int index, double[] out) {
    float[] xyz = points.items();
    project(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2], 1, out);
  }

  @Override
  public boolean accepts(
      float minX,
      float minY,
      float minZ,
      float maxX,
      float maxY,
      float maxZ,
      float pixels,
      float units) {
    double w =
        isPerspective
            ? Math.max(0, farthest(rows, 12, minX, minY, minZ, maxX, maxY, maxZ))
            : rows[15];
    double margin = (pixels * w + units * pixelsPerUnit) * slant + ROUNDING;
    int first = 0;
    if (isAligned && planeCount >= 4) {
      if (rows[0] * maxX + planes[3] < -margin
          || rows[5] * maxY + planes[7] < -margin
          || planes[11] - rows[5] * minY < -margin
          || planes[15] - rows[0] * minX < -margin) {
        return false;
      }
      first = 16;
    }
    for (int at = first; at < 4 * planeCount; at += 4) {
      if (farthest(planes, at, minX, minY, minZ, maxX, maxY, maxZ) < -margin) {
        return false;
      }
    }
    return true;
  }

  /** Keeps the pixels whose dot product with a unit vector is at least some value. */
  private void bound(double x, double y, double least) {
    for (int i = 0; i < 4; i++) {
      planes[4 * planeCount + i] = x * rows[i] + y * rows[4 + i] - least * rows[12 + i];
    }
    planeCount++;
    if (isPerspective) {
      double off = (least - x * halfWidth - y * halfHeight) / pixelsPerUnit;
      slant = Math.max(slant, Math.sqrt(aspect * aspect + off * off));
    }
  }

  private static double farthest(
      double[] p, int at, float minX, float minY, float minZ, float maxX, float maxY, float maxZ) {
    return p[at] * (p[at] > 0 ? maxX : minX)
        + p[at + 1] * (p[at + 1] > 0 ? maxY : minY)
        + p[at + 2] * (p[at + 2] > 0 ? maxZ : minZ)
        + p[at + 3];
  }
}
