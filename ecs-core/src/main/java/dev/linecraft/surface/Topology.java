package dev.linecraft.surface;

import java.util.Arrays;
import java.util.BitSet;

/**
 * What a search for shortest paths knows of a surface beforehand: its parts, and the vertices that
 * a path can bend at.
 */
final class Topology {
  /** A vertex with less than this many radians beyond a full turn counts as flat. */
  static final double FLAT = 1e-4;

  /**
   * Saddles, and vertices on a rim, on a branching edge or between sheets. A path past any other
   * can be shortened.
   */
  final BitSet bends = new BitSet();

  private final int[] parts;

  Topology(Triangles triangles, Adjacency adjacency) {
    parts = new int[triangles.vertexCount()];
    Arrays.setAll(parts, vertex -> vertex);
    for (int edge = 0; edge < triangles.corners.length; edge++) {
      int part = partOf(triangles.corners[edge]);
      parts[partOf(triangles.corners[Triangles.next(edge)])] = part;
    }
    for (int vertex = 0; vertex < parts.length; vertex++) {
      int count = adjacency.starts[vertex + 1] - adjacency.starts[vertex];
      bends.set(
          vertex,
          count > 0 && !(turnRound(triangles, adjacency, vertex, count) < 2 * Math.PI + FLAT));
    }
  }

  /** The same number for all vertices that are linked. */
  int partOf(int vertex) {
    int at = vertex;
    while (parts[at] != at) {
      parts[at] = parts[parts[at]];
      at = parts[at];
    }
    return at;
  }

  /** The angles at a vertex, or NaN unless its triangles make one closed fan. */
  private static double turnRound(Triangles triangles, Adjacency adjacency, int vertex, int count) {
    int first = adjacency.leaving[adjacency.starts[vertex]];
    int edge = first;
    double sum = 0;
    for (int step = 1; step <= count; step++) {
      int twin = adjacency.twins[edge];
      if (twin == edge || adjacency.twins[twin] != edge) {
        return Double.NaN;
      }
      boolean leaves = triangles.corners[twin] == vertex;
      sum += triangles.angle(leaves ? twin : Triangles.next(twin));
      edge = leaves ? Triangles.previous(twin) : Triangles.next(twin);
      if (edge == first) {
        return step == count ? sum : Double.NaN;
      }
    }
    return Double.NaN;
  }
}
