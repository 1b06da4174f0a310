package dev.linecraft.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.PointList;
import dev.linecraft.support.Solids;
import java.util.List;
import org.junit.jupiter.api.Test;

class PolygonMeshTest {
  private final Vector3 out = new Vector3();

  private static PolygonMesh mesh(float... xyz) {
    PolygonMesh mesh = new PolygonMesh();
    mesh.vertices().addAll(xyz, 3);
    return mesh;
  }

  @Test
  void aConcavePolygonFacesTheWayItWindsFromWhicheverCornerItStarts() {
    PolygonMesh dart = mesh(0, 0, 7, 4, 1, 7, 8, 0, 7, 4, 5, 7);
    for (int first = 0; first < 4; first++) {
      dart.addPolygon(first, (first + 1) % 4, (first + 2) % 4, (first + 3) % 4);
      assertThat(dart.polygonNormal(first, out).dst(0, 0, 1)).isZero();
    }
    assertThat(dart.addPolygon(3, 2, 1, 0).polygonNormal(4, out).dst(0, 0, -1)).isZero();
  }

  @Test
  void aPolygonOfNoAreaHasNoNormal() {
    assertThat(mesh(0, 0, 0, 1, 2, 3, 2, 4, 6).addPolygon(0, 1, 2).polygonNormal(0, out).len())
        .isZero();
  }

  @Test
  void theNormalsOfACubePointAlongItsDiagonalsHoweverItIsCutUp() {
    PolygonMesh quads = Solids.cube();
    PolygonMesh loose = new PolygonMesh();
    for (int face = 0; face < 6; face++) {
      for (int corner = 0; corner < 4; corner++) {
        loose.vertices().add(quads.vertices().point(quads.vertexAt(face, corner), out));
      }
      int at = 4 * face;
      loose.addPolygon(at, at + 1, at + 2).addPolygon(at, at + 2, at + 3);
    }
    for (PolygonMesh cube : List.of(quads, loose)) {
      PointList normals = cube.vertexNormals();
      for (int i = 0; i < cube.vertices().pointCount(); i++) {
        Vector3 diagonal = cube.vertices().point(i, new Vector3()).nor();
        assertThat(normals.point(i, out).dst(diagonal)).isLessThan(1e-6f);
      }
    }
  }

  @Test
  void aGivenNormalIsKeptAndAnUnknownOneIsWorkedOut() {
    PolygonMesh mesh = mesh(0, 0, 0, 1, 0, 0, 0, 1, 0, 9, 9, 9).addPolygon(0, 1, 2);
    mesh.normals().add(0, 2, 0).add(0, 0, 0);
    assertThat(mesh.vertexNormals().toArray(3))
        .containsExactly(new float[] {0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0}, within(1e-6f));
  }

  @Test
  void aVertexIsWeldedToTheFirstInItsPlace() {
    assertThat(mesh(0, 0, 0, 1, 0, 0, -0f, 0, 0, 1, 0, 1e-6f, 1, 0, 0).weld())
        .containsExactly(0, 1, 0, 3, 1);
  }

  @Test
  void aBadPolygonIsRefusedAndChangesNothing() {
    PolygonMesh mesh = mesh(0, 0, 0, 1, 0, 0, 0, 1, 0);
    assertThatThrownBy(() -> mesh.addPolygon(0, 1)).hasMessageContaining("vertices is 2");
    assertThatThrownBy(() -> mesh.addPolygon(0, 1, 7)).hasMessageContaining("7");
    assertThat(mesh.addPolygon(2, 0, 1).polygonCount()).isEqualTo(1);
    assertThat(List.of(mesh.cornerCount(0), mesh.vertexAt(0, 0), mesh.vertexAt(0, 4)))
        .containsExactly(3, 2, 0);
  }
}
