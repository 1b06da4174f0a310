package dev.linecraft.surface;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a ray first meets a surface, or the place on it that is nearest to a point. It works
 * in doubles.
 */
final class PointSearch {
  /**
   * A ray may pass this far outside a triangle, as a share of it, so that none slips between two.
   */
  private static final double SLACK = 1e-7;

  private final Triangles triangles;
  private final double[] origin = new double[3];
  private final double[] direction = new double[3];
  private final double[] first = new double[3];
  private final double[] second = new double[3];
  private final double[] offset = new double[3];
  private boolean isRay;
  private double best;
  private int found;
  private double foundU;
  private double foundV;

  PointSearch(Triangles triangles) {
    this.triangles = triangles;
  }

  /** Searches along a direction, or all round if there is none. */
  boolean run(TriangleTree tree, Vector3 from, @Nullable Vector3 along, SurfacePoint out) {
    origin[0] = from.x;
    origin[1] = from.y;
    origin[2] = from.z;
    isRay = along != null;
    if (along != null) {
      double length = Require.positive("the length of the ray's direction", along.len());
      direction[0] = along.x / length;
      direction[1] = along.y / length;
      direction[2] = along.z / length;
    }
    best = Double.POSITIVE_INFINITY;
    found = -1;
    tree.search(this);
    if (found >= 0) {
      load(found);
      out.triangle = found;
      out.distance = (float) (isRay ? best : Math.sqrt(best));
      out.position.set(place(0), place(1), place(2));
    }
    return found >= 0;
  }

  /** The least distance so far, which is squared unless it is along a ray. */
  double best() {
    return best;
  }

  /** What {@link #best} would at least be for a triangle in a box; infinite for an empty box. */
  double bound(float[] boxes, int at) {
    double near = 0;
    double far = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double low = boxes[at + axis] - origin[axis];
      double high = boxes[at + 3 + axis] - origin[axis];
      double gap = Math.max(0, Math.max(low, -high));
      if (!isRay) {
        near += gap * gap;
      } else if (direction[axis] == 0) {
        far = gap > 0 ? -1 : far;
      } else {
        near = Math.max(near, (direction[axis] > 0 ? low : high) / direction[axis]);
        far = Math.min(far, (direction[axis] > 0 ? high : low) / direction[axis]);
      }
    }
    return near <= far * (1 + SLACK) ? near : Double.POSITIVE_INFINITY;
  }

  void visit(int triangle) {
    load(triangle);
    if (isRay) {
      double volume = triple(first, direction, second);
      double u = triple(offset, direction, second) / volume;
      double v = triple(direction, offset, first) / volume;
      double distance = triple(second, offset, first) / volume;
      if (u >= -SLACK && v >= -SLACK && u + v <= 1 + SLACK && distance >= 0) {
        offer(triangle, u, v, distance);
      }
      return;
    }
    double aa = dot(first, first);
    double ab = dot(first, second);
    double bb = dot(second, second);
    double ao = dot(first, offset);
    double bo = dot(second, offset);
    double u = (bb * ao - ab * bo) / (aa * bb - ab * ab);
    double v = (aa * bo - ab * ao) / (aa * bb - ab * ab);
    if (u >= 0 && v >= 0 && u + v <= 1) {
      offerNearby(triangle, u, v);
    }
    double across = share((bo - ao - ab + aa) / (aa - 2 * ab + bb));
    offerNearby(triangle, share(ao / aa), 0);
    offerNearby(triangle, 0, share(bo / bb));
    offerNearby(triangle, 1 - across, across);
  }

  private void offerNearby(int triangle, double u, double v) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double gap = u * first[axis] + v * second[axis] - offset[axis];
      squared += gap * gap;
    }
    offer(triangle, u, v, squared);
  }

  private void offer(int triangle, double u, double v, double measure) {
    if (measure < best) {
      best = measure;
      found = triangle;
      foundU = u;
      foundV = v;
    }
  }

  private void load(int triangle) {
    int[] corners = triangles.corners;
    for (int axis = 0; axis < 3; axis++) {
      double corner = triangles.xyz[3 * corners[3 * triangle] + axis];
      first[axis] = triangles.xyz[3 * corners[3 * triangle + 1] + axis] - corner;
      second[axis] = triangles.xyz[3 * corners[3 * triangle + 2] + axis] - corner;
      offset[axis] = origin[axis] - corner;
    }
  }

  private float place(int axis) {
    return (float)
        (triangles.xyz[3 * triangles.corners[3 * found] + axis]
            + foundU * first[axis]
            + foundV * second[axis]);
  }

  private static double share(double value) {
    return value > 0 ? Math.min(value, 1) : 0;
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double triple(double[] a, double[] b, double[] c) {
    return a[0] * (b[1] * c[2] - b[2] * c[1])
        + a[1] * (b[2] * c[0] - b[0] * c[2])
        + a[2] * (b[0] * c[1] - b[1] * c[0]);
  }
}
