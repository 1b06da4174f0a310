package dev.linecraft.shape;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.LongMap;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Require;
import dev.linecraft.mesh.Meshes;
import dev.linecraft.mesh.PolygonMesh;
import java.util.ArrayList;
import java.util.List;

/**
 * The edges of a mesh as a discrete line, and its vertices as points. {@link Meshes} reads libGDX's
 * meshes and models. Vertices in the same place count as one, so seams make no difference.
 */
public final class Wireframes {
  /** The degrees that rounding may put between the polygons of one flat face. */
  private static final double ROUNDING = 0.02;

  private Wireframes() {}

  /** Every edge, once. */
  public static LinePath of(PolygonMesh mesh) {
    return line(mesh, edges(mesh));
  }

  /**
   * The edges where the surface bends by more than an angle, and those that have not exactly two
   * polygons: rims, loose edges and branches. A cube's edges bend by 90 degrees, and 0 leaves out
   * only those inside flat faces.
   */
  public static LinePath creases(PolygonMesh mesh, float degrees) {
    if (Require.atLeast("the crease angle", degrees, 0) > 180) {
      throw new IllegalArgumentException(
          "the crease angle is " + degrees + "; it must be from 0 to 180 degrees");
    }
    List<Edge> edges = edges(mesh);
    edges.removeIf(
        edge ->
            !edge.loose
                && (edge.polygons == 0
                    || (edge.polygons == 2 && edge.bend(mesh) <= degrees + ROUNDING)));
    return line(mesh, edges);
  }

  /**
   * Each vertex, in order, moved along its {@linkplain PolygonMesh#vertexNormals normal}; inwards
   * if negative.
   */
  public static PointList vertices(PolygonMesh mesh, float offset) {
    Require.finite("the offset", offset);
    PointList normals = mesh.vertexNormals();
    PointList points = new PointList();
    Vector3 point = new Vector3();
    Vector3 normal = new Vector3();
    for (int i = 0; i < normals.pointCount(); i++) {
      points.add(mesh.vertices().point(i, point).mulAdd(normals.point(i, normal), offset));
    }
    return points;
  }

  private static List<Edge> edges(PolygonMesh mesh) {
    List<Edge> edges = new ArrayList<>();
    LongMap<Edge> byEnds = new LongMap<>();
    int[] welded = mesh.weld();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
        int from = welded[mesh.vertexAt(polygon, corner)];
        find(from, welded[mesh.vertexAt(polygon, corner + 1)], byEnds, edges).border(polygon, from);
      }
    }
    int[] loose = mesh.looseEdges();
    for (int i = 0; i < loose.length; i += 2) {
      find(welded[loose[i]], welded[loose[i + 1]], byEnds, edges).loose = true;
    }
    edges.removeIf(edge -> edge.from == edge.to);
    return edges;
  }

  private static Edge find(int from, int to, LongMap<Edge> byEnds, List<Edge> edges) {
    // LongMap folds the halves of a key together, so a plain pair of neighbouring indices would
    // collide.
    long key = ((long) Math.min(from, to) << 32 | Math.max(from, to)) * 0x9E3779B97F4A7C15L;
    Edge edge = byEnds.get(key);
    if (edge == null) {
      edge = new Edge(from, to);
      byEnds.put(key, edge);
      edges.add(edge);
    }
    return edge;
  }

  private static LinePath line(PolygonMesh mesh, List<Edge> edges) {
    LinePath line = new LinePath().type(LineType.DISCRETE);
    Vector3 point = new Vector3();
    for (Edge edge : edges) {
      line.add(mesh.vertices().point(edge.from, point)).add(mesh.vertices().point(edge.to, point));
    }
    return line;
  }

  private static final class Edge {
    final int from;
    final int to;
    boolean loose;
    int polygons;
    private int first = -1;
    private int second = -1;
    private int last = -1;

    private int firstStart;

    /**
     * Whether its two polygons run along it the same way, which means that they are wound opposite
     * ways.
     */
    private boolean opposed;

    Edge(int from, int to) {
      this.from = from;
      this.to = to;
    }

    void border(int polygon, int start) {
      if (polygon == last) {
        // A polygon that runs along an edge and back again has no area there.
        polygons--;
        last = -1;
        return;
      }
      last = polygon;
      polygons++;
      if (polygons == 1) {
        first = polygon;
        firstStart = start;
      } else if (polygons == 2) {
        second = polygon;
        opposed = start == firstStart;
      }
    }

    /** The degrees between its two polygons' normals. */
    double bend(PolygonMesh mesh) {
      Vector3 one = mesh.polygonNormal(first, new Vector3());
      Vector3 other = mesh.polygonNormal(second, new Vector3()).scl(opposed ? -1 : 1);
      // Beside a polygon with no area this is 0 or -0, and atan2 takes -0 for half a turn.
      float cosine = one.dot(other) + 0f;
      return Math.toDegrees(Math.atan2(one.crs(other).len(), cosine));
    }
  }
}
