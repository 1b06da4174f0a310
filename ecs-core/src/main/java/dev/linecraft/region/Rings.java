package dev.linecraft.region;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.mesh.PolygonMesh;
import java.util.ArrayList;
import java.util.List;

/** Collects closed runs of points. The segment from the last to the first is implied. */
final class Rings {
  private Rings() {}

  static List<List<Vector3>> of(LinePath path) {
    List<List<Vector3>> rings = new ArrayList<>();
    boolean discrete = path.type() == LineType.DISCRETE;
    List<Vector3> ring = new ArrayList<>();
    for (int segment = 0; segment < path.segmentCount(); segment++) {
      Vector3 start = place(path.points(), path.startOf(segment));
      if (ring.isEmpty() || (discrete && endsBefore(ring, start))) {
        ring = new ArrayList<>();
        ring.add(start);
        rings.add(ring);
      }
      ring.add(place(path.points(), path.endOf(segment)));
    }
    return rings;
  }

  static List<List<Vector3>> of(PolygonMesh mesh) {
    List<List<Vector3>> rings = new ArrayList<>();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      List<Vector3> ring = new ArrayList<>();
      for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
        ring.add(place(mesh.vertices(), mesh.vertexAt(polygon, corner)));
      }
      rings.add(ring);
    }
    return rings;
  }

  private static boolean endsBefore(List<Vector3> chain, Vector3 start) {
    Vector3 end = chain.get(chain.size() - 1);
    return !end.equals(start) || end.equals(chain.get(0));
  }

  private static Vector3 place(PointList points, int index) {
    // Adding zero turns -0 into 0, which Vector3.equals tells apart.
    return points.point(index, new Vector3()).add(0);
  }
}
