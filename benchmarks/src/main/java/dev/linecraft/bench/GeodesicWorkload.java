package dev.linecraft.bench;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.BinaryHeap;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.surface.Geodesics;
import dev.linecraft.surface.SurfacePoint;
import dev.linecraft.surface.TriangleSurface;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Shortest paths between seeded pairs of vertices of a lumpy ring. The baseline walks its edges,
 * and stops at the goal.
 */
final class GeodesicWorkload {
  static final int PAIRS = 20;

  private static final int ROUND = 75;
  private static final int ACROSS = 40;

  private final TriangleSurface surface = TriangleSurface.of(ring());
  private final Geodesics geodesics = new Geodesics(surface);
  private final LinePath path = new LinePath();
  private final int[] ends = new Random(3).ints(2 * PAIRS, 0, surface.vertexCount()).toArray();
  private final SurfacePoint[] places = new SurfacePoint[ends.length];
  private final int[][] neighbours = new int[surface.vertexCount()][];
  private final float[][] lengths = new float[surface.vertexCount()][];
  private final float[] distances = new float[surface.vertexCount()];
  private final Vertex[] nodes = new Vertex[surface.vertexCount()];
  private final BinaryHeap<Vertex> heap = new BinaryHeap<>();

  private GeodesicWorkload() {
    for (int i = 0; i < ends.length; i++) {
      places[i] = new SurfacePoint();
      surface.nearest(surface.vertex(ends[i], new Vector3()), places[i]);
    }
    for (int i = 0; i < nodes.length; i++) {
      int vertex = i;
      nodes[i] = new Vertex(i);
      neighbours[i] =
          IntStream.range(0, 3 * surface.triangleCountAt(i))
              .map(k -> surface.corner(surface.triangleAt(vertex, k / 3), k % 3))
              .filter(other -> other != vertex)
              .distinct()
              .toArray();
      lengths[i] = new float[neighbours[i].length];
      for (int k = 0; k < lengths[i].length; k++) {
        lengths[i][k] =
            surface.vertex(i, new Vector3()).dst(surface.vertex(neighbours[i][k], new Vector3()));
      }
    }
  }

  /** Linecraft's work for all the pairs, and then the baseline's. */
  static List<Runnable> subjects() {
    GeodesicWorkload work = new GeodesicWorkload();
    for (int pair = 0; pair < PAIRS; pair++) {
      float ratio = work.walk(pair) / work.find(pair);
      if (!(ratio >= 0.9999f && ratio < 1.5f)) {
        throw new IllegalStateException(
            "geodesic: a walk along edges is " + ratio + " times as long as the shortest path");
      }
    }
    return List.of(
        () -> {
          for (int pair = 0; pair < PAIRS; pair++) {
            work.find(pair);
          }
        },
        () -> {
          for (int pair = 0; pair < PAIRS; pair++) {
            work.walk(pair);
          }
        });
  }

  private float find(int pair) {
    geodesics.find(places[2 * pair], places[2 * pair + 1], path);
    return path.length();
  }

  private float walk(int pair) {
    Arrays.fill(distances, Float.POSITIVE_INFINITY);
    heap.clear();
    distances[ends[2 * pair]] = 0;
    for (int at = ends[2 * pair]; at != ends[2 * pair + 1]; at = heap.pop().index) {
      for (int k = 0; k < neighbours[at].length; k++) {
        int other = neighbours[at][k];
        float distance = distances[at] + lengths[at][k];
        if (distances[other] == Float.POSITIVE_INFINITY) {
          heap.add(nodes[other], distance);
        } else if (distance < distances[other]) {
          heap.setValue(nodes[other], distance);
        }
        distances[other] = Math.min(distances[other], distance);
      }
    }
    return distances[ends[2 * pair + 1]];
  }

  private static PolygonMesh ring() {
    PolygonMesh mesh = new PolygonMesh();
    for (int i = 0; i < ROUND * ACROSS; i++) {
      int row = i / ACROSS;
      double u = 2 * Math.PI * row / ROUND;
      double v = 2 * Math.PI * (i % ACROSS) / ACROSS;
      double tube = 0.5 + 0.1 * Math.sin(5 * u) * Math.cos(3 * v);
      mesh.vertices()
          .add(
              (float) ((1 + tube * Math.cos(v)) * Math.cos(u)),
              (float) ((1 + tube * Math.cos(v)) * Math.sin(u)),
              (float) (tube * Math.sin(v)));
    }
    for (int i = 0; i < ROUND * ACROSS; i++) {
      int beside = i - i % ACROSS + (i + 1) % ACROSS;
      mesh.addPolygon(
          i, (i + ACROSS) % (ROUND * ACROSS), (beside + ACROSS) % (ROUND * ACROSS), beside);
    }
    return mesh;
  }

  private static final class Vertex extends BinaryHeap.Node {
    final int index;

    Vertex(int index) {
      super(0);
      this.index = index;
    }
  }
}
