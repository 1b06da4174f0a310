package dev.linecraft.shape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.support.Solids;
import org.junit.jupiter.api.Test;

class WireframesTest {

  @Test
  void windingMakesNoCreaseButAThirdPolygonDoes() {
    PolygonMesh mesh = new PolygonMesh();
    mesh.vertices().addAll(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1}, 3);
    mesh.addPolygon(0, 1, 1).addPolygon(0, 1, 2).addPolygon(0, 1, 3);
    assertThat(Wireframes.creases(mesh, 10).segmentCount()).isEqualTo(4);
    assertThat(Wireframes.creases(mesh.addPolygon(0, 1, 4), 180).segmentCount()).isEqualTo(7);
  }

  @Test
  void aCubeOfQuadsHasItsTwelveEdgesAndNoDiagonals() {
    LinePath edges = Wireframes.of(Solids.cube());
    assertThat(edges.segmentCount()).isEqualTo(12);
    assertThat(edges.length()).isEqualTo(24);
  }
}
