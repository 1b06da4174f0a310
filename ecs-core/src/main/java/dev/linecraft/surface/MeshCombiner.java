package dev.linecraft.surface;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.PointList;
import dev.linecraft.mesh.PolygonMesh;
import java.util.Arrays;

/**
 * Joins placed meshes into one, of any number of vertices. Mirrored parts keep their outsides, and
 * vertices of different parts that differ only by rounding are welded.
 */
public final class MeshCombiner {
  /** The widest seam that is closed, as a share of the greatest coordinate. */
  private static final float ROUNDING = 1e-6f;

  private final PolygonMesh mesh = new PolygonMesh();
  private final IntArray parts = new IntArray();
  private final Vector3 point = new Vector3();
  private final Vector3 other = new Vector3();

  /**
   * Adds a copy of a mesh's polygons under a matrix, such as a transform's {@code getWorldMatrix}.
   */
  public MeshCombiner add(PolygonMesh part, Affine3 matrix) {
    int base = addVertices(part.vertices().copy(), matrix);
    boolean isMirrored = isMirror(matrix);
    for (int polygon = 0; polygon < part.polygonCount(); polygon++) {
      int[] ring = new int[part.cornerCount(polygon)];
      for (int i = 0; i < ring.length; i++) {
        ring[i] = base + part.vertexAt(polygon, isMirrored ? ring.length - i : i);
      }
      mesh.addPolygon(ring);
    }
    return this;
  }

  /** Adds a copy of a surface's triangles under a matrix. */
  public MeshCombiner add(TriangleSurface part, Affine3 matrix) {
    return add(meshOf(part), matrix);
  }

  /** A new surface of all that has been added. */
  public TriangleSurface toSurface() {
    closeSeams();
    return TriangleSurface.of(mesh);
  }

  /** A new mesh of a surface's triangles, such as for a wireframe. */
  public static PolygonMesh meshOf(TriangleSurface surface) {
    PolygonMesh out = new PolygonMesh();
    out.vertices().addAll(surface.triangles.xyz, 3);
    for (int i = 0; i < surface.triangleCount(); i++) {
      out.addPolygon(surface.corner(i, 0), surface.corner(i, 1), surface.corner(i, 2));
    }
    return out;
  }

  private int addVertices(PointList vertices, Affine3 matrix) {
    int base = parts.size;
    mesh.vertices().addAll(vertices.transform(matrix).toArray(3), 3);
    while (parts.size < mesh.vertices().pointCount()) {
      parts.add(base);
    }
    return base;
  }

  private boolean isMirror(Affine3 matrix) {
    matrix
        .applyToDirection(point.set(Vector3.X))
        .crs(matrix.applyToDirection(other.set(Vector3.Y)));
    return point.dot(matrix.applyToDirection(other.set(Vector3.Z))) < 0;
  }

  /** Sweeps along a unit direction that no ordinary face is square to. */
  private void closeSeams() {
    PointList vertices = mesh.vertices();
    float greatest = 0;
    for (int i = 0; i < 3 * parts.size; i++) {
      greatest = Math.max(greatest, Math.abs(vertices.items()[i]));
    }
    float widest = ROUNDING * greatest;
    if (widest == 0) {
      return;
    }
    long[] order = new long[parts.size];
    Arrays.setAll(
        order,
        i -> (long) (vertices.point(i, point).dot(0.5307f, 0.6193f, 0.5786f) / widest) << 32 | i);
    Arrays.sort(order);
    for (int i = 0; i < order.length; i++) {
      int kept = (int) order[i];
      vertices.point(kept, point);
      for (int k = i + 1; k < order.length && (order[k] >> 32) - (order[i] >> 32) <= 2; k++) {
        int near = (int) order[k];
        if (parts.get(near) != parts.get(kept)
            && vertices.point(near, other).dst(point) <= widest) {
          vertices.set(near, point.x, point.y, point.z);
        }
      }
    }
  }
}
