package dev.linecraft.surface;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.spatial.BoxFilter;
import dev.linecraft.mesh.Meshes;
import dev.linecraft.mesh.PolygonMesh;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A mesh as triangles that know their neighbours, for picking, draping and measuring. Vertices in
 * the same place are welded into one, and polygons are cut into triangles. Holes, slivers, several
 * parts and edges with more than two triangles are all allowed. Its shape never changes. Use it
 * from one thread at a time.
 */
public final class TriangleSurface implements Ground {
  final Triangles triangles;
  final Adjacency adjacency;

  private final Bounds bounds = new Bounds();
  private final TriangleTree tree;
  private final PointSearch search;
  private final Vector3 scratch = new Vector3();
  private float @Nullable [] vertexNormals;
  private @Nullable Draping draping;

  private final @Nullable String path;
  private final FileType fileType;

  private TriangleSurface(PolygonMesh mesh, @Nullable String path, FileType fileType) {
    this.path = path;
    this.fileType = fileType;
    triangles = new Triangles(mesh);
    adjacency = new Adjacency(triangles);
    for (int vertex : triangles.corners) {
      bounds.include(
          triangles.xyz[3 * vertex], triangles.xyz[3 * vertex + 1], triangles.xyz[3 * vertex + 2]);
    }
    tree = new TriangleTree(triangles, bounds);
    search = new PointSearch(triangles);
  }

  /** The surface of a copy of a mesh, such as an OBJ file's. */
  public static TriangleSurface of(PolygonMesh mesh) {
    return new TriangleSurface(mesh, null, FileType.Internal);
  }

  /**
   * The surface of a mesh that was read from an OBJ file. It remembers the path, by which a scene
   * saves it.
   */
  public static TriangleSurface of(PolygonMesh mesh, String path, FileType type) {
    return new TriangleSurface(
        mesh, Objects.requireNonNull(path, "path"), Objects.requireNonNull(type, "type"));
  }

  /** The surface of a libGDX mesh of triangles. */
  public static TriangleSurface of(Mesh mesh) {
    return of(Meshes.of(mesh));
  }

  /** The surface of a model's parts, placed by their nodes. */
  public static TriangleSurface of(Model model) {
    return of(Meshes.of(model));
  }

  /** The path of the mesh's file, if that is known. */
  public @Nullable String path() {
    return path;
  }

  /** What the path is relative to. */
  public FileType fileType() {
    return fileType;
  }

  /** The number of vertices, once they are welded. */
  public int vertexCount() {
    return triangles.vertexCount();
  }

  /** The number of triangles. */
  public int triangleCount() {
    return triangles.count();
  }

  /** Writes a vertex to {@code out} and returns that. */
  public Vector3 vertex(int vertex, Vector3 out) {
    return triangles.vertex(Require.index("vertex", vertex, vertexCount()), out);
  }

  /** The vertex at corner 0, 1 or 2 of a triangle. */
  public int corner(int triangle, int corner) {
    return triangles.corners[edgeOf(triangle, corner)];
  }

  /**
   * Writes a triangle's unit normal to {@code out} and returns that. It is zero if the triangle has
   * no area.
   */
  public Vector3 normal(int triangle, Vector3 out) {
    return triangles.normal(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2), out);
  }

  /**
   * Writes the unit normal at a place, blended from those of the vertices, to {@code out} and
   * returns that.
   */
  public Vector3 normalAt(SurfacePoint point, Vector3 out) {
    return normalAt(point.triangle, point.position, out);
  }

  /**
   * The number of other triangles on an edge, which runs from the corner of its number to the next:
   * 0 on a rim, and mostly 1.
   */
  public int neighbourCount(int triangle, int edge) {
    int own = edgeOf(triangle, edge);
    int count = 0;
    for (int twin = adjacency.twins[own]; twin != own; twin = adjacency.twins[twin]) {
      count++;
    }
    return count;
  }

  /** One of the other triangles on an edge. */
  public int neighbour(int triangle, int edge, int index) {
    int twin = edgeOf(triangle, edge);
    for (int left = Require.index("neighbour", index, neighbourCount(triangle, edge));
        left >= 0;
        left--) {
      twin = adjacency.twins[twin];
    }
    return twin / 3;
  }

  /** The number of triangles that meet at a vertex. */
  public int triangleCountAt(int vertex) {
    return adjacency.starts[Require.index("vertex", vertex, vertexCount()) + 1]
        - adjacency.starts[vertex];
  }

  /** One of the triangles that meet at a vertex. */
  public int triangleAt(int vertex, int index) {
    return adjacency
            .leaving[
            Require.index("triangle", index, triangleCountAt(vertex)) + adjacency.starts[vertex]]
        / 3;
  }

  /**
   * Finds where a ray first meets the surface, from either side. Returns whether it does; if not,
   * {@code out} is left alone.
   */
  public boolean pick(Ray ray, SurfacePoint out) {
    Require.finite("the ray's origin", ray.origin.x, ray.origin.y, ray.origin.z);
    return search.run(tree, ray.origin, ray.direction, out);
  }

  /** Finds the place that is nearest to a point. Returns false if there are no triangles. */
  public boolean nearest(Vector3 point, SurfacePoint out) {
    Require.finite("the point", point.x, point.y, point.z);
    return search.run(tree, point, null, out);
  }

  /**
   * Names each triangle in the boxes that a filter accepts. A box holds a few, so some may be of no
   * interest.
   */
  @Internal
  public void query(BoxFilter filter, IntConsumer action) {
    tree.query(filter, action);
  }

  /** A new box round the triangles. */
  public Bounds bounds() {
    return new Bounds().include(bounds);
  }

  @Override
  public void drape(LinePath line, float offset, LinePath out, PointList normals) {
    draping = draping == null ? new Draping(this) : draping;
    draping.drape(line, offset, out, normals);
  }

  @Override
  public int version() {
    return 0;
  }

  Vector3 normalAt(int triangle, Vector3 place, Vector3 out) {
    int a = corner(triangle, 0);
    int b = corner(triangle, 1);
    int c = corner(triangle, 2);
    float[] xyz = triangles.xyz;
    double bb = triangles.dot(a, b, xyz[3 * b], xyz[3 * b + 1], xyz[3 * b + 2]);
    double bc = triangles.dot(a, b, xyz[3 * c], xyz[3 * c + 1], xyz[3 * c + 2]);
    double cc = triangles.dot(a, c, xyz[3 * c], xyz[3 * c + 1], xyz[3 * c + 2]);
    double bp = triangles.dot(a, b, place.x, place.y, place.z);
    double cp = triangles.dot(a, c, place.x, place.y, place.z);
    double area = bb * cc - bc * bc;
    float u = area > 0 ? (float) MathUtils.clamp((cc * bp - bc * cp) / area, 0, 1) : 0;
    float v = area > 0 ? (float) MathUtils.clamp((bb * cp - bc * bp) / area, 0, 1 - u) : 0;
    float[] normals = vertexNormals();
    out.setZero();
    for (int k = 0; k < 3; k++) {
      int at = 3 * corner(triangle, k);
      out.mulAdd(
          scratch.set(normals[at], normals[at + 1], normals[at + 2]),
          k == 0 ? 1 - u - v : k == 1 ? u : v);
    }
    // The two faces of a sheet with no thickness cancel out.
    return out.len2() > 1e-6f ? out.nor() : normal(triangle, out);
  }

  /** The mean of the triangles at each vertex, weighted by their angles there. */
  private float[] vertexNormals() {
    if (vertexNormals == null) {
      vertexNormals = new float[3 * vertexCount()];
      Vector3 sum = new Vector3();
      for (int vertex = 0; vertex < vertexCount(); vertex++) {
        sum.setZero();
        for (int i = adjacency.starts[vertex]; i < adjacency.starts[vertex + 1]; i++) {
          sum.mulAdd(
              normal(adjacency.leaving[i] / 3, scratch),
              (float) triangles.angle(adjacency.leaving[i]));
        }
        sum.scl(sum.len2() > 1e-8f ? 1 / sum.len() : 0);
        vertexNormals[3 * vertex] = sum.x;
        vertexNormals[3 * vertex + 1] = sum.y;
        vertexNormals[3 * vertex + 2] = sum.z;
      }
    }
    return vertexNormals;
  }

  private int edgeOf(int triangle, int corner) {
    return 3 * Require.index("triangle", triangle, triangleCount())
        + Require.index("corner", corner, 3);
  }
}
