package dev.linecraft.surface;

import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A band of triangles round a nearly shortest path, for a mesh too large to search whole. Distances
 * are marched out from both ends, and the band follows the valley of their sum.
 */
final class Corridor {
  /** The band reaches this many rings of triangles to each side. */
  private static final int RINGS = 10;

  private final Triangles triangles;
  private final Adjacency adjacency;
  private final MinQueue queue = new MinQueue();

  Corridor(TriangleSurface surface) {
    triangles = surface.triangles;
    adjacency = surface.adjacency;
  }

  /** Triangles that lead from one point to another on the same part. */
  IntArray valley(SurfacePoint from, SurfacePoint to) {
    double[] out = march(from, to);
    double[] back = march(to, from);
    IntArray path = IntArray.with(from.triangle, to.triangle);
    for (int vertex = triangles.corners[3 * to.triangle]; vertex >= 0; ) {
      int next = -1;
      int through = -1;
      for (int i = 2 * adjacency.starts[vertex]; i < 2 * adjacency.starts[vertex + 1]; i++) {
        int edge = adjacency.leaving[i / 2];
        int other = triangles.corners[i % 2 == 0 ? Triangles.next(edge) : Triangles.previous(edge)];
        if (out[other] < out[vertex]
            && (next < 0 || out[other] + back[other] < out[next] + back[next])) {
          next = other;
          through = edge / 3;
        }
      }
      path.add(next < 0 ? from.triangle : through);
      vertex = next;
    }
    return path;
  }

  /** The triangles near some. */
  BitSet band(IntArray path) {
    BitSet band = new BitSet();
    BitSet seen = new BitSet();
    IntArray found = new IntArray(path);
    int done = 0;
    for (int ring = 0; ring < RINGS; ring++) {
      for (int end = 3 * found.size; done < end; done++) {
        int vertex = triangles.corners[3 * found.get(done / 3) + done % 3];
        for (int i = adjacency.starts[vertex];
            !seen.get(vertex) && i < adjacency.starts[vertex + 1];
            i++) {
          int triangle = adjacency.leaving[i] / 3;
          if (!band.get(triangle)) {
            band.set(triangle);
            found.add(triangle);
          }
        }
        seen.set(vertex);
      }
    }
    return band;
  }

  /**
   * Estimates the distance to each vertex that is not much farther from one point than another is.
   */
  private double[] march(SurfacePoint from, SurfacePoint to) {
    double[] distances = new double[triangles.vertexCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    queue.clear();
    for (int k = 0; k < 3; k++) {
      int vertex = triangles.corners[3 * from.triangle + k];
      offer(
          distances,
          vertex,
          Math.sqrt(
              triangles.squaredDistance(
                  vertex, from.position.x, from.position.y, from.position.z)));
    }
    while (queue.leastKey() < 1.05 * distances[triangles.corners[3 * to.triangle]]) {
      double distance = queue.leastKey();
      int vertex = queue.pop();
      for (int i = adjacency.starts[vertex];
          distance == distances[vertex] && i < adjacency.starts[vertex + 1];
          i++) {
        int a = triangles.corners[Triangles.next(adjacency.leaving[i])];
        int b = triangles.corners[Triangles.previous(adjacency.leaving[i])];
        offer(distances, a, across(distances, vertex, b, a));
        offer(distances, b, across(distances, vertex, a, b));
      }
    }
    return distances;
  }

  private void offer(double[] distances, int vertex, double distance) {
    if (distance < distances[vertex] * (1 - 1e-6)) {
      distances[vertex] = distance;
      queue.add(distance, vertex);
    }
  }

  /**
   * The distance to c: from the one point in the triangle's plane that is as far from a and b as
   * the start is, or else by way of a.
   */
  private double across(double[] distances, int a, int b, int c) {
    double side = triangles.distance(a, c);
    if (distances[b] <= distances[a]) {
      double size = triangles.distance(a, b);
      double other = triangles.distance(b, c);
      double sx =
          (distances[a] * distances[a] - distances[b] * distances[b] + size * size) / (2 * size);
      double sy = -Windows.height(sx, distances[a] * distances[a]);
      double cx = (side * side - other * other + size * size) / (2 * size);
      double cy = Windows.height(cx, side * side);
      double crossing = Windows.crossing(sx, sy, cx, cy);
      double distance = Windows.length(cx - sx, cy - sy);
      if (crossing > 0 && crossing < size && distance > distances[b]) {
        return distance;
      }
    }
    return distances[a] + side;
  }
}
