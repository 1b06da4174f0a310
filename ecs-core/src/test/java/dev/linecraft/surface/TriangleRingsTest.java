package dev.linecraft.surface;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.support.Solids;
import org.junit.jupiter.api.Test;

class TriangleRingsTest {
  private final TriangleSurface cube = TriangleSurface.of(Solids.cube());

  @Test
  void ringsGrowAsOnATriangularLattice() {
    TriangleSurface grid = Solids.flat(12);
    TriangleRings byEdge = new TriangleRings(grid, 156, 3, TriangleRings.Sharing.EDGE);
    TriangleRings byVertex = new TriangleRings(grid, 156, 3, TriangleRings.Sharing.VERTEX);
    for (int ring = 1; ring <= 3; ring++) {
      assertThat(byEdge.triangles(ring)).hasSize(3 * ring);
      assertThat(byVertex.triangles(ring)).hasSize(12 * ring);
    }
    TriangleRings all = new TriangleRings(cube, 0, 99, TriangleRings.Sharing.EDGE);
    assertThat(all.edges(0, all.count(), new LinePath()).segmentCount()).isEqualTo(18);
  }
}
