package dev.linecraft.surface;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;

/** Lays lines on a surface. */
final class Draping {
  private Draping() {}

  static void drape(
      TriangleSurface surface, LinePath line, float offset, LinePath out, PointList normals) {
    SurfacePoint place = new SurfacePoint();
    Vector3 normal = new Vector3();
    out.set(line);
    normals.clear();
    for (int i = 0; i < out.pointCount() && surface.nearest(out.point(i, normal), place); i++) {
      normals.add(surface.normalAt(place, normal));
      place.position.mulAdd(normal, offset);
      out.set(i, place.position.x, place.position.y, place.position.z);
    }
  }
}
