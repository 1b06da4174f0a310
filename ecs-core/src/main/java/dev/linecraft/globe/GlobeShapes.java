package dev.linecraft.globe;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Require;

/** Lines on a sphere round the origin. No segment spans more than a degree. */
public final class GlobeShapes {
  private static final int LEAST_ARCH_SEGMENTS = 32;

  private GlobeShapes() {}

  /**
   * Parallels and meridians at each multiple of a spacing, from 1 to 180 degrees, as one discrete
   * line.
   */
  public static LinePath graticule(float radius, double spacing) {
    Degrees.within("the spacing", spacing, 1, 180);
    LinePath grid = new LinePath().type(LineType.DISCRETE);
    LatLon pole = new LatLon(90, 0);
    int parallels = (int) Math.ceil(90 / spacing - 1e-6) - 1;
    for (int i = -parallels; i <= parallels; i++) {
      grid.append(circle(radius, pole, 90 - i * spacing));
    }
    for (int i = 1 - (int) Math.ceil(180 / spacing - 1e-6); i <= 180 / spacing + 1e-6; i++) {
      grid.append(route(radius, new LatLon(90, i * spacing), new LatLon(-90, i * spacing), 0));
    }
    return grid;
  }

  /**
   * The shortest way between two places. Between antipodes it sets out northwards. Its points serve
   * as its ups for {@code Facing.ups}.
   *
   * @param height how far its middle arches above the sphere; 0 lies on it
   */
  public static LinePath route(float radius, LatLon from, LatLon to, float height) {
    Require.positive("the radius", radius);
    Require.atLeast("the height", height, 0);
    int segments =
        Math.max(height > 0 ? LEAST_ARCH_SEGMENTS : 1, (int) Math.ceil(from.angleTo(to)));
    LinePath path = new LinePath();
    Vector3 point = new Vector3();
    for (int i = 0; i <= segments; i++) {
      double share = (double) i / segments;
      path.add(
          from.towards(to, share)
              .position((float) (radius + height * Degrees.sin(180 * share)), point));
    }
    return path;
  }

  /** The closed line of the places that are 0 to 180 degrees of great circle from a centre. */
  public static LinePath circle(float radius, LatLon center, double degrees) {
    Require.positive("the radius", radius);
    Degrees.within("the circle's angle", degrees, 0, 180);
    LinePath path = new LinePath();
    Vector3 point = new Vector3();
    for (int i = 0; i < 360; i++) {
      path.add(center.travel(-i, degrees).position(radius, point));
    }
    return path.closed(true);
  }
}
