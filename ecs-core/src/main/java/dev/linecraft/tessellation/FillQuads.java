package dev.linecraft.tessellation;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.region.Region;
import java.util.stream.IntStream;

/**
 * A region as quads: first its triangles, each with a corner doubled, then a fringe along each edge
 * of its outline. A fringe's first two corners are its inner ones.
 */
public final class FillQuads {
  /**
   * Each corner has the outline's previous point, its own, the next, and the step across the
   * inside.
   */
  public static final int VECTORS = 4;

  private final Region region;
  private final float[] across;
  private final int[] edges;

  /** Measures a region's thickness at each vertex. */
  public FillQuads(Region region) {
    this.region = region;
    edges =
        IntStream.range(0, region.vertexCount())
            .filter(vertex -> region.next(vertex) != vertex)
            .toArray();
    across =
        edges.length == 0 ? new float[3 * region.vertexCount()] : new Thickness(region).steps();
  }

  /** The number of quads. */
  public int size() {
    return region.triangleCount() + edges.length;
  }

  /** Whether a quad is a fringe. */
  public boolean isFringe(int quad) {
    return quad >= region.triangleCount();
  }

  /** Writes one of the {@link #VECTORS} of a quad's corner to {@code out}, and returns that. */
  public Vector3 get(int quad, int corner, int vector, Vector3 out) {
    int vertex = vertexAt(quad, corner);
    return switch (vector) {
      case 0 -> region.vertex(region.previous(vertex), out);
      case 1 -> region.vertex(vertex, out);
      case 2 -> region.vertex(region.next(vertex), out);
      default -> out.set(across[3 * vertex], across[3 * vertex + 1], across[3 * vertex + 2]);
    };
  }

  private int vertexAt(int quad, int corner) {
    if (!isFringe(quad)) {
      return region.corner(quad, Math.min(corner, 2));
    }
    int first = edges[quad - region.triangleCount()];
    return corner % 2 == 0 ? first : region.next(first);
  }
}
