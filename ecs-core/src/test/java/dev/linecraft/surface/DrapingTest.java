package dev.linecraft.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.support.Solids;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DrapingTest {
  private final TriangleSurface cube = TriangleSurface.of(Solids.cube());
  private final LinePath out = new LinePath();
  private final PointList normals = new PointList();

  @Test
  void aLineOverAPlaneStaysStraightThroughVerticesAndEdges() {
    for (float y : new float[] {0, 3.3f, 8}) {
      Solids.flat(8).drape(LinePath.of3D(0, 0, 2, 8, y, 5), 0.5f, out, normals);
      assertThat(out.distanceTo(out.segmentCount())).isCloseTo(Math.hypot(8, y), within(1e-3));
      for (int i = 0; i < out.pointCount(); i++) {
        assertThat(out.z(i)).isEqualTo(0.5f);
      }
    }
  }

  @Test
  void aLoopRoundACubeKeepsItsOffsetFromEveryFace() {
    cube.drape(
        LinePath.of2D(3, 0.5f, -0.5f, 3, -3, -0.5f, 0.5f, -3).closed(true), 0.25f, out, normals);
    assertThat(out.isClosed()).isTrue();
    assertThat(out.distanceTo(out.segmentCount())).isCloseTo(10, within(1e-3));
    assertThat(normals.pointCount()).isEqualTo(out.pointCount());
  }

  @Test
  void drapedLinesLieOnRoughMeshesWithHoles() {
    Random random = new Random(4);
    SurfacePoint place = new SurfacePoint();
    for (int trial = 0; trial < 60; trial++) {
      TriangleSurface rough = TriangleSurface.of(Solids.grid(12, random, 2, 0.08f));
      LinePath line = new LinePath().type(trial % 2 == 0 ? LineType.DISCRETE : LineType.CONTINUOUS);
      for (int i = 0; i < 6; i++) {
        line.add(
            random.nextFloat() * 16 - 2, random.nextFloat() * 16 - 2, random.nextFloat() * 6 - 2);
      }
      rough.drape(line, 0, out, normals);
      assertThat(out.segmentCount()).isGreaterThan(3);
      for (int i = 0; i < out.segmentCount(); i++) {
        rough.nearest(out.pointOn(i, 0.5, new Vector3()), place);
        assertThat(place.distance()).isLessThan(1e-3f);
      }
    }
  }
}
