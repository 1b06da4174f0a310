package dev.linecraft.mesh;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.LongArray;
import dev.linecraft.geometry.PointList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Closes the hairline cracks of a mesh. libGDX's builders take their sines from a table, so that
 * the caps of a cylinder miss its side by some ten-thousandths of the radius, and would count as
 * rims of their own.
 */
final class Cracks {
  /** The widest crack, as a share of the longest edge that ends at it, and of the shortest. */
  private static final float OF_LONGEST = 1e-3f;

  private static final float OF_SHORTEST = 0.1f;

  private final PointList vertices;
  private final int[] welded;
  private final float[] longest;
  private final float[] shortest;
  private final boolean[] onRim;
  private final Vector3 one = new Vector3();
  private final Vector3 other = new Vector3();

  private Cracks(PolygonMesh mesh) {
    vertices = mesh.vertices();
    welded = mesh.weld();
    longest = new float[welded.length];
    shortest = new float[welded.length];
    onRim = new boolean[welded.length];
    Arrays.fill(shortest, Float.MAX_VALUE);
  }

  /** Moves each vertex on a rim onto another that all but touches it, and returns the mesh. */
  static PolygonMesh close(PolygonMesh mesh) {
    Cracks cracks = new Cracks(mesh);
    cracks.measure(mesh);
    cracks.snap();
    return mesh;
  }

  private void measure(PolygonMesh mesh) {
    LongArray edges = new LongArray();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
        int a = welded[mesh.vertexAt(polygon, corner)];
        int b = welded[mesh.vertexAt(polygon, corner + 1)];
        edges.add((long) Math.min(a, b) << 32 | Math.max(a, b));
      }
    }
    edges.sort();
    for (int i = 0; i < edges.size; i++) {
      long edge = edges.get(i);
      boolean alone =
          (i == 0 || edges.get(i - 1) != edge) && (i + 1 == edges.size || edges.get(i + 1) != edge);
      float length = distance((int) (edge >> 32), (int) edge);
      note((int) (edge >> 32), length, alone);
      note((int) edge, length, alone);
    }
  }

  private void note(int vertex, float edgeLength, boolean rim) {
    longest[vertex] = Math.max(longest[vertex], edgeLength);
    shortest[vertex] = Math.min(shortest[vertex], edgeLength);
    onRim[vertex] |= rim;
  }

  private void snap() {
    int[] rim =
        IntStream.range(0, welded.length)
            .filter(i -> onRim[i])
            .boxed()
            .sorted(Comparator.comparingDouble(this::depth))
            .mapToInt(i -> i)
            .toArray();
    int[] target = welded.clone();
    for (int i = 0; i < rim.length; i++) {
      int a = rim[i];
      double reach = depth(a) + OF_SHORTEST * shortest[a];
      for (int j = i + 1; j < rim.length && depth(rim[j]) <= reach; j++) {
        int b = rim[j];
        float widest =
            Math.min(
                OF_LONGEST * Math.max(longest[a], longest[b]),
                OF_SHORTEST * Math.min(shortest[a], shortest[b]));
        if (target[b] == b && distance(a, b) <= widest) {
          target[b] = target[a];
        }
      }
    }
    for (int i = 0; i < welded.length; i++) {
      vertices.point(target[welded[i]], one);
      vertices.set(i, one.x, one.y, one.z);
    }
  }

  /** How far a vertex lies along a unit direction that no ordinary face is square to. */
  private double depth(int vertex) {
    return 0.48 * vertices.x(vertex) + 0.6 * vertices.y(vertex) + 0.64 * vertices.z(vertex);
  }

  private float distance(int a, int b) {
    return vertices.point(a, one).dst(vertices.point(b, other));
  }
}
