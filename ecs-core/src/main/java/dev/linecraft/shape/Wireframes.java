package dev.linecraft.shape;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.LongMap;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.mesh.PolygonMesh;

/** The edges of a mesh as a discrete line. */
public final class Wireframes {
  private Wireframes() {}

  /** Every polygon edge, once. Vertices in the same place count as one. */
  public static LinePath of(PolygonMesh mesh) {
    LinePath line = new LinePath().type(LineType.DISCRETE);
    LongMap<Boolean> seen = new LongMap<>();
    int[] welded = mesh.weld();
    Vector3 point = new Vector3();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
        int a = welded[mesh.vertexAt(polygon, corner)];
        int b = welded[mesh.vertexAt(polygon, corner + 1)];
        if (a != b
            && seen.put((long) Math.min(a, b) * welded.length + Math.max(a, b), true) == null) {
          line.add(mesh.vertices().point(a, point)).add(mesh.vertices().point(b, point));
        }
      }
    }
    return line;
  }
}
