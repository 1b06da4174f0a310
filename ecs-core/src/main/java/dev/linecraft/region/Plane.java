package dev.linecraft.region;

import com.badlogic.gdx.math.Vector3;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.math.Vector3D;

/**
 * The plane that fits some rings, with a square grid on it. A cell is as fine as floats are at the
 * farthest point, so that different grid points are different floats, and tests of side are exact
 * in long arithmetic.
 */
final class Plane {
  private static final Vector3D ZERO = new Vector3D(0, 0, 0);
  private static final Vector3D Y = new Vector3D(0, 1, 0);
  private static final Vector3D Z = new Vector3D(0, 0, 1);

  /**
   * Below this share of the unsigned area, opposed loops have left too little of Newell's normal to
   * trust.
   */
  private static final double LEAST_NET_AREA = 0.25;

  private final boolean degenerate;
  private final Vector3D normal;
  private final Vector3D axisU;
  private final Vector3D axisV;
  private final double cell;

  private Plane(Vector3D direction, List<List<Vector3>> rings) {
    degenerate = direction.length() == 0;
    normal =
        degenerate || (direction.getX() == 0 && direction.getY() == 0) ? Z : direction.normalize();
    axisU = cross(Math.abs(normal.getY()) < 0.9 ? Y : Z, normal).normalize();
    axisV = cross(normal, axisU);
    boolean upright =
        Math.abs(normal.getX()) + Math.abs(normal.getY()) + Math.abs(normal.getZ()) == 1;
    double reach = 0;
    for (List<Vector3> ring : rings) {
      for (Vector3 p : ring) {
        double inPlane = Math.max(Math.abs(u(p.x, p.y, p.z)), Math.abs(v(p.x, p.y, p.z)));
        reach = Math.max(reach, upright ? inPlane : vector(p).length());
      }
    }
    cell = Math.ulp((float) Math.min(reach, Float.MAX_VALUE)) * (upright ? 1.0 : 2.0);
  }

  static Plane through(List<List<Vector3>> rings) {
    Vector3D widest = widestTriangle(rings);
    Vector3D net = ZERO;
    Vector3D unsigned = ZERO;
    for (List<Vector3> ring : rings) {
      for (int i = 2; i < ring.size(); i++) {
        Vector3D fan = areaOf(ring.get(0), ring.get(i - 1), ring.get(i));
        net = net.add(fan);
        unsigned = fan.dot(widest) < 0 ? unsigned.subtract(fan) : unsigned.add(fan);
      }
    }
    return new Plane(net.length() > LEAST_NET_AREA * unsigned.length() ? net : unsigned, rings);
  }

  /** A triangle's normal, as long as its area. */
  static Vector3D areaOf(Vector3 a, Vector3 b, Vector3 c) {
    Vector3D origin = vector(a);
    return cross(vector(b).subtract(origin), vector(c).subtract(origin)).divide(2);
  }

  /** Whether the rings span no area. */
  boolean isDegenerate() {
    return degenerate;
  }

  Vector3 normal(Vector3 out) {
    return out.set((float) normal.getX(), (float) normal.getY(), (float) normal.getZ());
  }

  double u(float x, float y, float z) {
    return x * axisU.getX() + y * axisU.getY() + z * axisU.getZ();
  }

  double v(float x, float y, float z) {
    return x * axisV.getX() + y * axisV.getY() + z * axisV.getZ();
  }

  /** The grid point nearest to a place, which it keeps. */
  Node snap(Vector3 p) {
    return new Node(Math.round(u(p.x, p.y, p.z) / cell), Math.round(v(p.x, p.y, p.z) / cell), p);
  }

  /** A grid point on an edge, as far off the plane as the edge is there. */
  Node lift(long x, long y, Edge edge) {
    double alongX = edge.high.x - edge.low.x;
    double alongY = edge.high.y - edge.low.y;
    double share =
        ((x - edge.low.x) * alongX + (y - edge.low.y) * alongY)
            / (alongX * alongX + alongY * alongY);
    double low = vector(edge.low.place).dot(normal);
    double height = low + share * (vector(edge.high.place).dot(normal) - low);
    double u = x * cell;
    double v = y * cell;
    return new Node(
        x,
        y,
        new Vector3(
            (float) (u * axisU.getX() + v * axisV.getX() + height * normal.getX()),
            (float) (u * axisU.getY() + v * axisV.getY() + height * normal.getY()),
            (float) (u * axisU.getZ() + v * axisV.getZ() + height * normal.getZ())));
  }

  private static Vector3D widestTriangle(List<List<Vector3>> rings) {
    Vector3D widest = ZERO;
    for (List<Vector3> ring : rings) {
      Vector3 first = ring.get(0);
      Vector3 farthest =
          Collections.max(
              ring, Comparator.comparingDouble(p -> vector(p).subtract(vector(first)).length()));
      for (Vector3 point : ring) {
        Vector3D area = areaOf(first, farthest, point);
        widest = area.length() > widest.length() ? area : widest;
      }
    }
    return widest;
  }

  private static Vector3D vector(Vector3 p) {
    return new Vector3D(p.x, p.y, p.z);
  }

  private static Vector3D cross(Vector3D a, Vector3D b) {
    return new Vector3D(
        a.getY() * b.getZ() - a.getZ() * b.getY(),
        a.getZ() * b.getX() - a.getX() * b.getZ(),
        a.getX() * b.getY() - a.getY() * b.getX());
  }
}
