package dev.linecraft.surface;

import com.badlogic.gdx.math.Plane;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.spatial.BoxFilter;
import java.util.List;
import java.util.function.IntConsumer;

/** Cuts a surface by planes. Keep one for a plane that moves: it uses its lines again. */
public final class SurfaceCutter {
  /** A vertex is on the plane if it is off by less than this share of the numbers that say so. */
  private static final double ROUNDING = 3e-7;

  private final TriangleSurface surface;
  private final Plane plane = new Plane();
  private final Chains chains = new Chains();
  private final BoxFilter crossed =
      (minX, minY, minZ, maxX, maxY, maxZ, pixels, units) ->
          crosses(minX, minY, minZ, maxX, maxY, maxZ);
  private final IntConsumer cutter = this::cutTriangle;
  private final double[] heights = new double[3];
  private final Vector3 point = new Vector3();
  private final Vector3 other = new Vector3();
  private final Bounds box;
  private double tolerance;

  /** Gets ready to cut a surface. */
  public SurfaceCutter(TriangleSurface surface) {
    this.surface = surface;
    box = surface.bounds();
  }

  /**
   * The lines in which a plane meets the surface, valid until the next cut. They are closed where
   * they close, and then run anticlockwise round a solid as seen from the plane's front. Faces in
   * the plane give their outline, and a vertex that only touches it gives nothing.
   */
  public List<LinePath> cut(Plane by) {
    Require.positive("the length of the plane's normal", by.normal.len());
    Require.finite("the plane's distance", by.d);
    plane.set(by.normal.x, by.normal.y, by.normal.z, by.d);
    tolerance =
        ROUNDING
            * (Math.abs(by.d)
                + reach(by.normal.x, box.minX, box.maxX)
                + reach(by.normal.y, box.minY, box.maxY)
                + reach(by.normal.z, box.minZ, box.maxZ));
    chains.clear();
    surface.query(crossed, cutter);
    return chains.walk();
  }

  private static double reach(double factor, float min, float max) {
    return Math.max(Math.abs(factor * min), Math.abs(factor * max));
  }

  private boolean crosses(float minX, float minY, float minZ, float maxX, float maxY, float maxZ) {
    Vector3 n = plane.normal;
    return height(n.x > 0 ? minX : maxX, n.y > 0 ? minY : maxY, n.z > 0 ? minZ : maxZ) <= 0
        && height(n.x > 0 ? maxX : minX, n.y > 0 ? maxY : minY, n.z > 0 ? maxZ : minZ) >= 0;
  }

  private double height(double x, double y, double z) {
    double height = plane.normal.x * x + plane.normal.y * y + plane.normal.z * z + plane.d;
    return Math.abs(height) <= tolerance ? 0 : height;
  }

  private void cutTriangle(int triangle) {
    for (int k = 0; k < 3; k++) {
      surface.vertex(surface.corner(triangle, k), point);
      heights[k] = height(point.x, point.y, point.z);
    }
    int down = -1;
    int up = -1;
    for (int k = 0; k < 3; k++) {
      double here = heights[k];
      double next = heights[(k + 1) % 3];
      double third = heights[(k + 2) % 3];
      if (here == 0 && next == 0) {
        linkEdge(triangle, k, third);
      } else if (here * next < 0 || (here == 0 && next * third < 0)) {
        int node =
            here == 0 ? vertexNode(triangle, k) : edgeNode(3 * triangle + k, here / (here - next));
        down = next < 0 ? node : down;
        up = next > 0 ? node : up;
      }
    }
    if (down >= 0 && up >= 0) {
      chains.link(down, up);
    }
  }

  /**
   * An edge in the plane counts unless it is between two faces that are in it too. A face that is
   * not brings the edge itself.
   */
  private void linkEdge(int triangle, int edge, double third) {
    if (third != 0 || surface.neighbourCount(triangle, edge) == 0) {
      int from = vertexNode(triangle, edge);
      int to = vertexNode(triangle, (edge + 1) % 3);
      chains.link(third < 0 ? to : from, third < 0 ? from : to);
    }
  }

  private int vertexNode(int triangle, int corner) {
    int vertex = surface.corner(triangle, corner);
    return chains.node(~vertex, surface.vertex(vertex, point));
  }

  /** Crossings are matched by their edge, since their places differ in rounding. */
  private int edgeNode(int edge, double share) {
    int[] twins = surface.adjacency.twins;
    int[] corners = surface.triangles.corners;
    int least = edge;
    for (int twin = twins[edge]; twin != edge; twin = twins[twin]) {
      least = Math.min(least, twin);
    }
    return chains.node(
        least,
        surface
            .vertex(corners[edge], point)
            .lerp(surface.vertex(corners[Triangles.next(edge)], other), (float) share));
  }
}
