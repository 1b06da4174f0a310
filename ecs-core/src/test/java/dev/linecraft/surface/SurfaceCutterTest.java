package dev.linecraft.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Plane;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.support.Solids;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurfaceCutterTest {
  private final TriangleSurface cube = TriangleSurface.of(Solids.cube());

  @Test
  void planesThroughFacesEdgesAndVerticesGiveOneLoop() {
    float[][] cases = {
      {0, 0, 1, 0, 8},
      {0, 0, 1, -1, 8},
      {0, 0, 1, 1, 8},
      {1, 1, 0, 0, 9.656854f},
      {1, 1, 1, -1, 8.485281f},
      {1, 1, 1, 0, 8.485281f}
    };
    for (float[] c : cases) {
      Plane plane = new Plane();
      plane.set(c[0], c[1], c[2], c[3]);
      List<LinePath> cut = new SurfaceCutter(cube).cut(plane);
      assertThat(cut).hasSize(1);
      LinePath loop = cut.get(0);
      assertThat(loop.isClosed()).isTrue();
      assertThat(loop.distanceTo(loop.segmentCount())).isCloseTo(c[4], within(1e-4));
      assertThat(loop.point(0, new Vector3()).crs(loop.point(1, new Vector3())).dot(plane.normal))
          .isPositive();
    }
    assertThat(new SurfaceCutter(Solids.flat(3)).cut(new Plane(Vector3.Z, 0)))
        .singleElement()
        .satisfies(rim -> assertThat(rim.distanceTo(rim.segmentCount())).isEqualTo(12));
  }

  @Test
  void aFinOnASolidIsCutAsALineBesideTheLoop() {
    PolygonMesh mesh = Solids.cube();
    mesh.vertices().add(4, 5, -1).add(4, 5, 1);
    assertThat(
            new SurfaceCutter(TriangleSurface.of(mesh.addPolygon(3, 8, 9, 7)))
                .cut(new Plane(Vector3.Z, 0)))
        .extracting(
            line -> line.isClosed() + " " + Math.round(line.distanceTo(line.segmentCount())))
        .containsExactlyInAnyOrder("true 8", "false 5");
  }
}
