package dev.linecraft.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IncidenceTest {
  private final Random random = new Random(5);
  private final PlaneSpan plane = new PlaneSpan();
  private final Incidence incidence = new Incidence();

  private Vector3 any() {
    return new Vector3(
        random.nextFloat() - 0.5f, random.nextFloat() - 0.5f, random.nextFloat() - 0.5f);
  }

  @Test
  void pointsInARowHaveNoPlaneAtAnyScale() {
    for (int i = 0; i < 6000; i++) {
      float scale = (float) Math.pow(10, i % 61 - 30);
      Vector3 a = any().scl(scale * (i % 2 == 0 ? 1 : 1000));
      Vector3 way = any().scl(scale);
      plane.set(a, a.cpy().mulAdd(way, i % 7 == 0 ? 0 : random.nextFloat()), a.cpy().add(way));
      assertThat(plane.exists()).isFalse();
      assertThat(plane.getNormal(any()).isZero()).isTrue();
      assertThat(incidence.set(plane, any(), any()).exists()).isFalse();
    }
  }

  @Test
  void aKnownAngleSurvivesAnyTurnAndScale() {
    LinePath wedge = new LinePath();
    for (int i = 0; i < 3000; i++) {
      float scale = (float) Math.pow(10, i % 61 - 30);
      int degrees = i % 91;
      Quaternion turn = new Quaternion(any().nor(), 360 * random.nextFloat());
      Vector3 way =
          new Vector3(
                  (float) Math.cos(Math.toRadians(degrees)),
                  0,
                  (float) Math.sin(Math.toRadians(degrees)))
              .mul(turn);
      plane.set(
          Vector3.Zero,
          Vector3.X.cpy().mul(turn).scl(scale),
          new Vector3(1, 2, 0).mul(turn).scl(scale));
      incidence.set(plane, way.cpy().scl(-scale), way.cpy().scl(scale)).wedge(scale, wedge);
      assertThat(plane.getNormal(any()).dst(Vector3.Z.cpy().mul(turn))).isLessThan(1e-5f);
      assertThat(plane.area() / scale / scale).isCloseTo(2, within(1e-4));
      assertThat(incidence.degrees()).isCloseTo(degrees, within(1e-3));
      Vector3 arm =
          wedge.point(wedge.pointCount() - 1, any()).sub(wedge.point(0, any())).scl(1 / scale);
      assertThat(arm.dst(way)).isLessThan(1e-4f);
      assertThat(plane.distanceTo(wedge.point(1, any())) / scale).isCloseTo(0, within(1e-4));
    }
  }

  @Test
  void aLineThatStopsShortHasItsArcAtTheNearerEnd() {
    plane.set(Vector3.Zero, Vector3.X, Vector3.Y);
    incidence.set(plane, new Vector3(0, 0, 3), new Vector3(2, 0, 1));
    assertThat(incidence.crosses()).isFalse();
    assertThat(incidence.getVertex(any())).isEqualTo(new Vector3(2, 0, 1));
    assertThat(incidence.pointAt(1, (float) Math.sqrt(2), any()).dst(1, 0, 2)).isLessThan(1e-6f);
  }

  @Test
  void thinAndDistantTrianglesHavePlanes() {
    assertThat(plane.set(Vector3.Zero, Vector3.X, new Vector3(0.5f, 1e-5f, 0)).exists()).isTrue();
    assertThat(
            plane
                .set(new Vector3(1e6f, 0, 0), new Vector3(1e6f, 1, 0), new Vector3(1e6f, 0, 1))
                .area())
        .isEqualTo(1);
  }

  @Test
  void aBadPointChangesNothing() {
    plane.set(Vector3.Zero, Vector3.X, Vector3.Y);
    assertThatThrownBy(() -> plane.set(Vector3.Z, Vector3.X, new Vector3(Float.NaN, 0, 0)))
        .hasMessageContaining("third point");
    assertThat(plane.distanceTo(Vector3.Z)).isEqualTo(1);
  }
}
