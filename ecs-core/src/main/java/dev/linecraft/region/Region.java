package dev.linecraft.region;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Require;
import dev.linecraft.mesh.PolygonMesh;
import java.util.List;

/**
 * An area as triangles that do not overlap, with the outline round them. It never changes.
 *
 * <p>Triangles meet corner to corner and run anticlockwise about the normal. Every vertex is on the
 * outline; where that touches itself, each wedge has a vertex of its own. The points of the line
 * keep their places, but detail finer than a float can hold at the largest coordinate is merged.
 */
public final class Region {
  private final float[] xyz;
  private final int[] next;
  private final int[] previous;
  private final int[] corners;
  private final Plane plane;
  private final Bounds bounds = new Bounds();
  private final double area;

  private Region(Patch patch, Plane plane) {
    this.plane = plane;
    xyz = new float[3 * patch.vertices.size()];
    next = patch.next.toArray();
    previous = new int[next.length];
    corners = patch.corners.toArray();
    for (int i = 0; i < next.length; i++) {
      Vector3 place = patch.vertices.get(i).place;
      xyz[3 * i] = place.x;
      xyz[3 * i + 1] = place.y;
      xyz[3 * i + 2] = place.z;
      bounds.include(place.x, place.y, place.z);
      previous[next[i]] = i;
    }
    area = patch.area();
  }

  /**
   * The inside of a line, closed or not. A continuous line is one ring. On a discrete line each
   * chain of touching segments is one, and a chain also ends where it returns to its start. A 3D
   * line is filled in the plane that fits it best. Time and memory grow with the points and the
   * crossings.
   */
  public static Region of(LinePath path, FillRule rule) {
    List<List<Vector3>> rings = Rings.of(path);
    Plane plane = Plane.through(rings);
    return new Region(fill(rings, plane, rule), plane);
  }

  /**
   * The polygons of a mesh, each in its own plane. There is no outline: a vertex is its own
   * neighbour.
   */
  public static Region of(PolygonMesh mesh) {
    Patch whole = new Patch();
    List<List<Vector3>> polygons = Rings.of(mesh);
    for (int i = 0; i < polygons.size(); i++) {
      List<List<Vector3>> ring = polygons.subList(i, i + 1);
      whole.addWithoutOutline(fill(ring, Plane.through(ring), FillRule.NON_ZERO));
    }
    return new Region(whole, Plane.through(polygons));
  }

  private static Patch fill(List<List<Vector3>> rings, Plane plane, FillRule rule) {
    if (plane.isDegenerate()) {
      return new Patch();
    }
    Patch convex = rings.size() == 1 ? ConvexRing.triangulate(rings.get(0), plane) : null;
    if (convex != null) {
      return convex;
    }
    Patch patch = SweepTriangulator.triangulate(Arrangement.outline(rings, plane, rule));
    patch.improve();
    return patch;
  }

  /** The number of vertices; 0 if nothing is inside. */
  public int vertexCount() {
    return next.length;
  }

  /** Writes the place of a vertex to {@code out} and returns that. */
  public Vector3 vertex(int index, Vector3 out) {
    int at = 3 * Require.index("vertex", index, next.length);
    return out.set(xyz[at], xyz[at + 1], xyz[at + 2]);
  }

  /**
   * The following vertex along the outline, which has the inside on its left, seen from the
   * normal's side.
   */
  public int next(int vertex) {
    return next[Require.index("vertex", vertex, next.length)];
  }

  /** The vertex before this one along the outline. */
  public int previous(int vertex) {
    return previous[Require.index("vertex", vertex, next.length)];
  }

  /** The number of triangles. */
  public int triangleCount() {
    return corners.length / 3;
  }

  /** The vertex at corner 0, 1 or 2 of a triangle. */
  public int corner(int triangle, int corner) {
    return corners[
        3 * Require.index("triangle", triangle, triangleCount())
            + Require.index("corner", corner, 3)];
  }

  /**
   * Writes the unit normal of the plane to {@code out} and returns that. It is +z wherever z is
   * constant.
   */
  public Vector3 normal(Vector3 out) {
    return plane.normal(out);
  }

  /** The area of all the triangles. */
  public double area() {
    return area;
  }

  /**
   * Whether a point lies inside or on the outline, seen along the normal. It tries every triangle.
   */
  public boolean contains(float x, float y, float z) {
    double u = plane.u(x, y, z);
    double v = plane.v(x, y, z);
    for (int i = 0; i < corners.length; i += 3) {
      double a = side(corners[i], corners[i + 1], u, v);
      double b = side(corners[i + 1], corners[i + 2], u, v);
      double c = side(corners[i + 2], corners[i], u, v);
      boolean oneSide = Math.min(a, Math.min(b, c)) >= 0 || Math.max(a, Math.max(b, c)) <= 0;
      if (oneSide && a + b + c != 0) {
        return true;
      }
    }
    return false;
  }

  /** A new box round the vertices. */
  public Bounds bounds() {
    return new Bounds().include(bounds);
  }

  private double side(int from, int to, double u, double v) {
    int a = 3 * from;
    int b = 3 * to;
    return (plane.u(xyz[a], xyz[a + 1], xyz[a + 2]) - u)
            * (plane.v(xyz[b], xyz[b + 1], xyz[b + 2]) - v)
        - (plane.v(xyz[a], xyz[a + 1], xyz[a + 2]) - v)
            * (plane.u(xyz[b], xyz[b + 1], xyz[b + 2]) - u);
  }
}
