package dev.linecraft.surface;

import com.badlogic.gdx.math.EarClippingTriangulator;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.ShortArray;
import dev.linecraft.mesh.PolygonMesh;

/**
 * Welded vertices and the triangles between them. Edge {@code 3 * t + k} runs from corner k of
 * triangle t to the next.
 */
final class Triangles {
  final float[] xyz;
  final int[] corners;

  Triangles(PolygonMesh mesh) {
    int[] index = mesh.weld();
    float[] given = mesh.vertices().items();
    FloatArray kept = new FloatArray(3 * index.length + 1);
    for (int i = 0; i < index.length; i++) {
      if (index[i] == i) {
        index[i] = kept.size / 3;
        kept.addAll(given, 3 * i, 3);
      } else {
        index[i] = index[index[i]];
      }
    }
    xyz = kept.toArray();
    IntArray found = new IntArray(3 * mesh.polygonCount() + 1);
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      int[] ring = new int[mesh.cornerCount(polygon)];
      for (int i = 0; i < ring.length; i++) {
        ring[i] = index[mesh.vertexAt(polygon, i)];
      }
      cut(
          ring,
          ring.length == 3 ? Vector3.Zero : mesh.polygonNormal(polygon, new Vector3()),
          found);
    }
    corners = found.toArray();
  }

  static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  static int previous(int edge) {
    return edge % 3 == 0 ? edge + 2 : edge - 1;
  }

  int count() {
    return corners.length / 3;
  }

  int vertexCount() {
    return xyz.length / 3;
  }

  Vector3 vertex(int vertex, Vector3 out) {
    return out.set(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
  }

  double squaredDistance(int vertex, double x, double y, double z) {
    double dx = xyz[3 * vertex] - x;
    double dy = xyz[3 * vertex + 1] - y;
    double dz = xyz[3 * vertex + 2] - z;
    return dx * dx + dy * dy + dz * dz;
  }

  double distance(int a, int b) {
    return Math.sqrt(squaredDistance(a, xyz[3 * b], xyz[3 * b + 1], xyz[3 * b + 2]));
  }

  /** The dot product of the steps from one vertex to another and to a point. */
  double dot(int from, int to, double x, double y, double z) {
    double ox = xyz[3 * from];
    double oy = xyz[3 * from + 1];
    double oz = xyz[3 * from + 2];
    return (xyz[3 * to] - ox) * (x - ox)
        + (xyz[3 * to + 1] - oy) * (y - oy)
        + (xyz[3 * to + 2] - oz) * (z - oz);
  }

  /** The angle, in radians, at the corner where an edge starts. */
  double angle(int edge) {
    int at = corners[edge];
    int back = corners[previous(edge)];
    double cosine =
        dot(at, corners[next(edge)], xyz[3 * back], xyz[3 * back + 1], xyz[3 * back + 2])
            / (distance(at, back) * distance(at, corners[next(edge)]));
    return Math.acos(Math.max(-1, Math.min(1, cosine)));
  }

  /** Writes the unit normal of three vertices to {@code out}: zero if they are in a row. */
  Vector3 normal(int a, int b, int c, Vector3 out) {
    double ux = (double) xyz[3 * b] - xyz[3 * a];
    double uy = (double) xyz[3 * b + 1] - xyz[3 * a + 1];
    double uz = (double) xyz[3 * b + 2] - xyz[3 * a + 2];
    double vx = (double) xyz[3 * c] - xyz[3 * a];
    double vy = (double) xyz[3 * c + 1] - xyz[3 * a + 1];
    double vz = (double) xyz[3 * c + 2] - xyz[3 * a + 2];
    double x = uy * vz - uz * vy;
    double y = uz * vx - ux * vz;
    double z = ux * vy - uy * vx;
    double size = Math.sqrt(x * x + y * y + z * z);
    return size == 0
        ? out.setZero()
        : out.set((float) (x / size), (float) (y / size), (float) (z / size));
  }

  /** A fan from the first corner, unless that would fold over. */
  private void cut(int[] ring, Vector3 normal, IntArray out) {
    Vector3 scratch = new Vector3();
    boolean folds = false;
    for (int i = 2; i < ring.length && ring.length > 3; i++) {
      folds |= normal(ring[0], ring[i - 1], ring[i], scratch).dot(normal) < 0;
    }
    if (!folds) {
      for (int i = 2; i < ring.length; i++) {
        add(ring[0], ring[i - 1], ring[i], out);
      }
      return;
    }
    Vector3 u = new Vector3(Math.abs(normal.x) < 0.9f ? Vector3.X : Vector3.Y).crs(normal).nor();
    Vector3 v = normal.cpy().crs(u);
    Vector3 origin = vertex(ring[0], new Vector3());
    float[] flat = new float[2 * ring.length];
    for (int i = 0; i < ring.length; i++) {
      flat[2 * i] = vertex(ring[i], scratch).sub(origin).dot(u);
      flat[2 * i + 1] = scratch.dot(v);
    }
    ShortArray ears = new EarClippingTriangulator().computeTriangles(flat);
    for (int i = 0; i < ears.size; i += 3) {
      int a = ring[ears.get(i)];
      int b = ring[ears.get(i + 1)];
      int c = ring[ears.get(i + 2)];
      boolean isReversed = normal(a, b, c, scratch).dot(normal) < 0;
      add(a, isReversed ? c : b, isReversed ? b : c, out);
    }
  }

  private static void add(int a, int b, int c, IntArray out) {
    if (a != b && b != c && c != a) {
      out.add(a, b, c);
    }
  }
}
