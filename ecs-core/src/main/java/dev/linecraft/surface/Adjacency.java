package dev.linecraft.surface;

import java.util.Arrays;

/**
 * Which triangles meet at each vertex and along each edge, however many they are and whichever way
 * they are wound.
 */
final class Adjacency {
  /** For each edge, the next between the same two vertices, round and round. A rim's is itself. */
  final int[] twins;

  /**
   * The edges that start at each vertex are those in {@link #leaving} from this index up to the
   * next vertex's.
   */
  final int[] starts;

  final int[] leaving;

  Adjacency(Triangles triangles) {
    int[] corners = triangles.corners;
    int vertices = triangles.vertexCount();
    starts = new int[vertices + 1];
    for (int vertex : corners) {
      starts[vertex + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    leaving = new int[corners.length];
    int[] filled = Arrays.copyOf(starts, vertices);
    for (int edge = 0; edge < corners.length; edge++) {
      leaving[filled[corners[edge]]++] = edge;
    }

    twins = new int[corners.length];
    int[] seenFrom = filled;
    int[] seenEdge = new int[vertices];
    Arrays.fill(seenFrom, -1);
    for (int vertex = 0; vertex < vertices; vertex++) {
      for (int i = 2 * starts[vertex]; i < 2 * starts[vertex + 1]; i++) {
        int edge = i % 2 == 0 ? leaving[i / 2] : Triangles.previous(leaving[i / 2]);
        int other = corners[i % 2 == 0 ? Triangles.next(edge) : edge];
        if (other > vertex && seenFrom[other] == vertex) {
          twins[edge] = twins[seenEdge[other]];
          twins[seenEdge[other]] = edge;
        } else if (other > vertex) {
          twins[edge] = edge;
          seenFrom[other] = vertex;
          seenEdge[other] = edge;
        }
      }
    }
  }
}
