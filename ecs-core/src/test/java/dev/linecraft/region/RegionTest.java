package dev.linecraft.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.mesh.PolygonMesh;
import java.awt.geom.Path2D;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegionTest {
  private static final float[] SQUARE = {0, 0, 10, 0, 10, 10, 0, 10};

  @ParameterizedTest
  @EnumSource(FillRule.class)
  void randomRingsHaveTheInsideThatJava2dGivesThem(FillRule rule) {
    Random random = new Random(3);
    for (int round = 0; round < 600; round++) {
      // Few distinct places make repeats, spikes, overlaps and touching rings common.
      int places = round % 3 == 0 ? 1 << 20 : 3 + random.nextInt(6);
      float scale = round % 5 == 0 ? 1e-20f : 100;
      Path2D expected =
          new Path2D.Double(
              rule == FillRule.NON_ZERO ? Path2D.WIND_NON_ZERO : Path2D.WIND_EVEN_ODD);
      LinePath path = rings();
      for (int ring = random.nextInt(3); ring >= 0; ring--) {
        float[] xy = new float[2 * (3 + random.nextInt(12))];
        for (int i = 0; i < xy.length; i++) {
          xy[i] = scale * random.nextInt(places) / places;
        }
        path.append(LinePath.of2D(xy).closed(true));
        expected.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
          expected.lineTo(xy[i], xy[i + 1]);
        }
      }
      Region region = sound(Region.of(path, rule));
      for (int i = 0; i < 40; i++) {
        float x = scale * random.nextFloat();
        float y = scale * random.nextFloat();
        assertThat(region.contains(x, y, 0))
            .as("round %d", round)
            .isEqualTo(expected.contains(x, y));
      }
    }
  }

  @Test
  void aHoleMustRunBackwardsOnlyUnderNonZero() {
    LinePath same = rings(SQUARE, new float[] {2, 2, 4, 2, 4, 4, 2, 4});
    assertThat(Region.of(same, FillRule.NON_ZERO).area()).isEqualTo(100);
    assertThat(Region.of(same, FillRule.NON_ZERO).vertexCount()).isEqualTo(4);
    assertThat(Region.of(same, FillRule.EVEN_ODD).area()).isEqualTo(96);
    assertThat(
            Region.of(rings(SQUARE, new float[] {2, 2, 2, 4, 4, 4, 4, 2}), FillRule.NON_ZERO)
                .area())
        .isEqualTo(96);
  }

  @Test
  void eachWedgeOfACrossingHasItsOwnVertex() {
    Region bow = sound(Region.of(LinePath.of2D(0, 0, 2, 2, 2, 0, 0, 2), FillRule.NON_ZERO));
    assertThat(bow.vertexCount()).isEqualTo(6);
    assertThat(bow.next(bow.next(bow.next(0)))).isZero();
    assertThat(bow.area()).isEqualTo(2);
  }

  @Test
  void convexRingsOfAnyCountAndDirectionAreCovered() {
    for (int count = 3; count < 40; count++) {
      LinePath path = new LinePath();
      double step = (count % 2 == 0 ? 2 : -2) * Math.PI / count;
      for (int i = 0; i < count; i++) {
        path.add((float) Math.cos(i * step), (float) Math.sin(i * step));
      }
      Region region = sound(Region.of(path, FillRule.EVEN_ODD));
      assertThat(region.triangleCount()).isEqualTo(count - 2);
      assertThat(region.area()).isCloseTo(count * Math.abs(Math.sin(step)) / 2, within(1e-5));
    }
  }

  @Test
  void linesWithoutAnInsideGiveNothing() {
    for (LinePath path :
        List.of(
            new LinePath(),
            LinePath.of2D(1, 1),
            LinePath.of2D(1, 1, 1, 1, 1, 1),
            LinePath.of3D(0, 0, 0, 2, 2, 2, 1, 1, 1),
            LinePath.of2D(0, 0, 5, 0, 5, 5, 5, 0))) {
      Region region = Region.of(path, FillRule.NON_ZERO);
      assertThat(region.vertexCount()).isZero();
      assertThat(region.bounds().isEmpty()).isTrue();
    }
  }

  @Test
  void scribblesAtTheLimitOfFloatsStaySound() {
    Random random = new Random(5);
    for (int round = 0; round < 200; round++) {
      LinePath path = new LinePath();
      for (int i = 0; i < 20; i++) {
        path.add(1e6f + random.nextFloat() * (1 + round % 7), -1e6f + random.nextFloat());
      }
      assertThat(sound(Region.of(path, FillRule.NON_ZERO)).area()).isPositive();
    }
  }

  @Test
  void aTiltedFigureOfEightIsFilledInItsPlane() {
    Region region =
        sound(Region.of(LinePath.of3D(0, 0, 0, 2, 3, 4, 2, 0, 0, 0, 3, 4), FillRule.NON_ZERO));
    assertThat(region.area()).isCloseTo(5, within(1e-4));
    assertThat(Math.abs(region.normal(new Vector3()).dot(0, 0.8f, -0.6f)))
        .isCloseTo(1, within(1e-6f));
    assertThat(region.contains(0.2f, 1.5f, 2)).isTrue();
    assertThat(region.contains(1, 0.3f, 0.4f)).isFalse();
  }

  @Test
  void aLongJaggedRingKeepsEveryPoint() {
    LinePath path = new LinePath();
    int count = 30_000;
    for (int i = 0; i < count; i++) {
      double radius = i % 2 == 0 ? 100 : 50;
      path.add(
          (float) (radius * Math.cos(2 * Math.PI * i / count)),
          (float) (radius * Math.sin(2 * Math.PI * i / count)));
    }
    Region region = Region.of(path, FillRule.NON_ZERO);
    assertThat(region.triangleCount()).isEqualTo(count - 2);
    assertThat(region.area()).isCloseTo(Math.PI * 100 * 50, within(1.0));
  }

  @Test
  void theFacesOfAMeshStayWhereTheyAreAndHaveNoOutline() {
    PolygonMesh mesh = new PolygonMesh();
    mesh.vertices().addAll(new float[] {0, 0, 0, 4, 0, 0, 1, 1, 0, 0, 4, 0, 0, 0, 3}, 3);
    Region region = Region.of(mesh.addPolygon(0, 1, 2, 3).addPolygon(0, 1, 4));
    assertThat(region.area()).isEqualTo(4 + 6);
    assertThat(region.bounds().maxZ).isEqualTo(3);
    assertThat(region.next(2)).isEqualTo(2);
    assertThat(region.previous(5)).isEqualTo(5);
  }

  private static LinePath rings(float[]... rings) {
    LinePath path = new LinePath().type(LineType.DISCRETE);
    for (float[] ring : rings) {
      path.append(LinePath.of2D(ring));
    }
    return path;
  }

  /**
   * Checks that the triangles face the normal, and that their unshared sides are exactly the
   * outline.
   */
  private static Region sound(Region region) {
    Set<List<Integer>> unshared = new HashSet<>();
    double signed = 0;
    Vector3 normal = region.normal(new Vector3());
    for (int triangle = 0; triangle < region.triangleCount(); triangle++) {
      Vector3[] places = new Vector3[3];
      for (int k = 0; k < 3; k++) {
        int from = region.corner(triangle, k);
        int to = region.corner(triangle, (k + 1) % 3);
        places[k] = region.vertex(from, new Vector3());
        if (!unshared.remove(List.of(to, from))) {
          unshared.add(List.of(from, to));
        }
      }
      var area = Plane.areaOf(places[0], places[1], places[2]);
      signed += area.getX() * normal.x + area.getY() * normal.y + area.getZ() * normal.z;
    }
    Set<List<Integer>> outline = new HashSet<>();
    for (int i = 0; i < region.vertexCount(); i++) {
      outline.add(List.of(region.previous(i), i));
      assertThat(region.vertex(i, new Vector3()))
          .isNotEqualTo(region.vertex(region.next(i), new Vector3()));
    }
    assertThat(unshared.equals(outline)).as("the triangles end at the outline").isTrue();
    assertThat(signed).isCloseTo(region.area(), within(1e-5 * region.area()));
    return region;
  }
}
