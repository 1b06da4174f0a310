package dev.linecraft.mesh;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.Welding;

/** Vertices, and polygons that index them. */
public final class PolygonMesh {
  private final PointList vertices = new PointList();
  private final PointList normals = new PointList();
  private final IntArray looseEdges = new IntArray();
  private final IntArray corners = new IntArray();
  private final IntArray ends = new IntArray();

  /** The live vertices. */
  public PointList vertices() {
    return vertices;
  }

  /**
   * The live normals that the mesh came with, in the vertices' order. One that is zero or missing
   * is not known.
   */
  public PointList normals() {
    return normals;
  }

  /** Adds an edge that belongs to no polygon. */
  public PolygonMesh addLooseEdge(int from, int to) {
    looseEdges.add(
        Require.index("vertex", from, vertices.pointCount()),
        Require.index("vertex", to, vertices.pointCount()));
    return this;
  }

  /** The two vertices of each edge that belongs to no polygon. */
  @Internal
  public int[] looseEdges() {
    return looseEdges.toArray();
  }

  /** Adds a polygon by its vertices' indices, anticlockwise round it as seen from outside. */
  public PolygonMesh addPolygon(int... indices) {
    Require.atLeast("the number of a polygon's vertices", indices.length, 3);
    for (int index : indices) {
      Require.index("vertex", index, vertices.pointCount());
    }
    corners.addAll(indices);
    ends.add(corners.size);
    return this;
  }

  /** The number of polygons. */
  public int polygonCount() {
    return ends.size;
  }

  /** The number of a polygon's vertices. */
  public int cornerCount(int polygon) {
    return ends.get(polygon) - startOf(polygon);
  }

  /** The vertex at a corner of a polygon. Corners are counted round and round. */
  public int vertexAt(int polygon, int corner) {
    return corners.get(startOf(polygon) + corner % cornerCount(polygon));
  }

  /** For each vertex, the first one in the same place. Exporters split vertices along seams. */
  @Internal
  public int[] weld() {
    return Welding.firsts(vertices.items(), vertices.pointCount());
  }

  /**
   * Writes a polygon's unit normal to {@code out}, and returns that. It is zero if the polygon has
   * no area.
   */
  public Vector3 polygonNormal(int polygon, Vector3 out) {
    float[] xyz = vertices.items();
    int origin = 3 * vertexAt(polygon, 0);
    double[] area = new double[3];
    for (int corner = 2; corner < cornerCount(polygon); corner++) {
      int a = 3 * vertexAt(polygon, corner - 1);
      int b = 3 * vertexAt(polygon, corner);
      for (int axis = 0; axis < 3; axis++) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double fromU = xyz[origin + u];
        double fromV = xyz[origin + v];
        area[axis] +=
            (xyz[a + u] - fromU) * (xyz[b + v] - fromV)
                - (xyz[a + v] - fromV) * (xyz[b + u] - fromU);
      }
    }
    double size = Math.sqrt(area[0] * area[0] + area[1] * area[1] + area[2] * area[2]);
    return size == 0
        ? out.setZero()
        : out.set((float) (area[0] / size), (float) (area[1] / size), (float) (area[2] / size));
  }

  /**
   * A unit normal for each vertex: the one in {@link #normals}, or else the mean of the polygons
   * that meet there, weighted by their angles so that it does not depend on how they are cut up.
   * With neither, it is zero.
   */
  public PointList vertexNormals() {
    int[] welded = weld();
    PointList sums = new PointList().resize(welded.length);
    Vector3 normal = new Vector3();
    Vector3 point = new Vector3();
    for (int polygon = 0; polygon < polygonCount(); polygon++) {
      polygonNormal(polygon, normal);
      for (int corner = 0; corner < cornerCount(polygon); corner++) {
        int vertex = welded[vertexAt(polygon, corner)];
        sums.point(vertex, point).mulAdd(normal, angleAt(polygon, corner, normal));
        sums.set(vertex, point.x, point.y, point.z);
      }
    }
    PointList result = new PointList();
    for (int i = 0; i < welded.length; i++) {
      boolean known = i < normals.pointCount() && !normals.point(i, point).isZero();
      result.add((known ? point : sums.point(welded[i], point)).nor());
    }
    return result;
  }

  /** The inner angle at a corner, in radians. */
  private float angleAt(int polygon, int corner, Vector3 normal) {
    Vector3 at = vertices.point(vertexAt(polygon, corner), new Vector3());
    Vector3 ahead = vertices.point(vertexAt(polygon, corner + 1), new Vector3()).sub(at).nor();
    Vector3 back =
        vertices
            .point(vertexAt(polygon, corner + cornerCount(polygon) - 1), new Vector3())
            .sub(at)
            .nor();
    float cosine = ahead.dot(back);
    double angle = Math.atan2(ahead.crs(back).dot(normal), cosine);
    // Rounding can turn the sharp corner of a sliver a little the wrong way, which does not make it
    // a reflex one.
    return (float) (angle < -1e-4 ? angle + 2 * Math.PI : angle);
  }

  private int startOf(int polygon) {
    return polygon == 0 ? 0 : ends.get(polygon - 1);
  }
}
