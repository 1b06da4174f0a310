package dev.linecraft.picking;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.spatial.Sight;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.MaskMode;
import dev.linecraft.region.FillRule;
import org.jspecify.annotations.Nullable;

/**
 * Whether a pixel is in a fill or a mask. Windings are counted before the division by w, so an
 * outline may pass the camera.
 */
final class Interior {
  /** Where the last test met the plane, in the outline's own coordinates. */
  final Vector3 point = new Vector3();

  double depth;
  private final Sight sight = new Sight();
  private final IntArray found = new IntArray();
  private final Closure maskClosure = new Closure();
  private final int[] corners = new int[3];
  private final double[][] clip = new double[3][4];
  private double x;
  private double y;

  boolean isFilled(Figure figure, View view, double atX, double atY) {
    LinePath path = figure.path;
    if (figure.fill == null || path == null || path.segmentCount() == 0) {
      return false;
    }
    x = atX;
    y = atY;
    sight.set(view, path.space(), figure.matrix).rightOf(x, y);
    figure.index.query(sight, 0, 0, found);
    int winding = windingOf(path.points(), figure.closure().edges);
    for (int i = 0; i < found.size; i++) {
      winding += crossing(path.points(), path.startOf(found.get(i)), path.endOf(found.get(i)));
    }
    return (figure.fill == FillRule.NON_ZERO ? winding : winding % 2) != 0
        && meetsPlane(path.points(), figure.closure().corners);
  }

  /** Whether a mask, if there is one, lets a pixel show. */
  boolean shows(@Nullable LineMask mask, View view, double atX, double atY) {
    if (mask == null) {
      return true;
    }
    x = atX;
    y = atY;
    sight.set(view, mask.points().space(), mask.matrix());
    LinePath path = mask.path();
    return (path == null ? isOn(requireNonNull(mask.mesh())) : isIn(path))
        == (mask.mode() == MaskMode.REVEAL);
  }

  private boolean isIn(LinePath path) {
    int winding = windingOf(path.points(), maskClosure.of(path).edges);
    for (int segment = 0; segment < path.segmentCount(); segment++) {
      winding += crossing(path.points(), path.startOf(segment), path.endOf(segment));
    }
    return winding != 0 && meetsPlane(path.points(), maskClosure.corners);
  }

  private boolean isOn(PolygonMesh mesh) {
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      int count = mesh.cornerCount(polygon);
      int winding = 0;
      for (int i = 0; i < count; i++) {
        winding +=
            crossing(
                mesh.vertices(),
                mesh.vertexAt(polygon, i),
                mesh.vertexAt(polygon, (i + 1) % count));
      }
      for (int i = 1; winding != 0 && i + 1 < count; i++) {
        corners[0] = mesh.vertexAt(polygon, 0);
        corners[1] = mesh.vertexAt(polygon, i);
        corners[2] = mesh.vertexAt(polygon, i + 1);
        if (meetsPlane(mesh.vertices(), corners)) {
          return true;
        }
      }
    }
    return false;
  }

  private int windingOf(PointList points, IntArray edges) {
    int winding = 0;
    for (int i = 0; i < edges.size; i += 2) {
      winding += crossing(points, edges.get(i), edges.get(i + 1));
    }
    return winding;
  }

  private int crossing(PointList points, int from, int to) {
    double[] a = relative(points, from, clip[0]);
    double[] b = relative(points, to, clip[1]);
    if ((a[1] > 0) == (b[1] > 0)) {
      return 0;
    }
    int direction = b[1] > 0 ? 1 : -1;
    return direction * (a[0] * b[1] - a[1] * b[0]) > 0 ? direction : 0;
  }

  /** Whether the pixel sees the plane of three points between the near plane and the far one. */
  private boolean meetsPlane(PointList points, int[] three) {
    for (int i = 0; i < 3; i++) {
      relative(points, three[i], clip[i]);
    }
    double sum = weightOf(0) + weightOf(1) + weightOf(2);
    double z = 0;
    double w = 0;
    point.setZero();
    for (int i = 0; i < 3; i++) {
      double weight = weightOf(i) / sum;
      z += weight * clip[i][2];
      w += weight * clip[i][3];
      point.add(
          (float) (weight * points.x(three[i])),
          (float) (weight * points.y(three[i])),
          (float) (weight * points.z(three[i])));
    }
    depth = z / w;
    return w > 0 && Math.abs(depth) <= Facet.DEPTH_LIMIT;
  }

  private double weightOf(int corner) {
    double[] a = clip[(corner + 1) % 3];
    double[] b = clip[(corner + 2) % 3];
    return a[0] * b[1] - a[1] * b[0];
  }

  private double[] relative(PointList points, int index, double[] out) {
    sight.project(points, index, out);
    out[0] -= x * out[3];
    out[1] -= y * out[3];
    return out;
  }
}
