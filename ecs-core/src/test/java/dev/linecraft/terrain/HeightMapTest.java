package dev.linecraft.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HeightMapTest {
  private final Random random = new Random(2);
  private final HeightMap rough = new HeightMap(12, 9, 0.5f).fill((x, z) -> random.nextDouble());

  @Test
  void aPlaneHasItsHeightNormalAndSlope() {
    HeightMap map = new HeightMap(5, 5, 2).fill((x, z) -> 0.6 * x - 0.8 * z);
    for (float z : new float[] {2.2f, 3.9f}) {
      assertThat(map.heightAt(3, z)).isCloseTo(1.8f - 0.8f * z, within(1e-5f));
      assertThat(map.slopeAt(3, z)).isCloseTo(45, within(1e-3f));
      assertThat(map.normalAt(3, z, new Vector3()).dst(new Vector3(-0.6f, 1, 0.8f).nor()))
          .isLessThan(1e-5f);
    }
  }

  @Test
  void aDrapedLineLiesOnTheFacetsAllAlong() {
    LinePath out = new LinePath();
    PointList normals = new PointList();
    Vector3 point = new Vector3();
    for (int trial = 0; trial < 60; trial++) {
      LinePath line = new LinePath().type(LineType.values()[trial % 2]).closed(trial % 4 == 0);
      for (int i = 0; i < 4; i++) {
        line.add(random.nextInt(-8, 32) / 4f, 9, random.nextInt(-8, 24) / 4f);
      }
      rough.drape(line, 0, out, normals);
      assertThat(normals.pointCount()).isEqualTo(out.pointCount());
      for (int segment = 0; segment < out.segmentCount(); segment++) {
        out.pointOn(segment, random.nextDouble(), point);
        assertThat(point.y).isCloseTo(rough.heightAt(point.x, point.z), within(1e-4f));
      }
      assertThat(out.scale(1, 0, 1).length()).isCloseTo(line.length(), within(1e-3f));
    }
  }

  @Test
  void aPickIsTheNearestHitOfAllFacets() {
    Vector3 hit = new Vector3();
    for (int trial = 0; trial < 400; trial++) {
      Vector3 from =
          new Vector3(random.nextFloat(-2, 8), random.nextFloat(-1, 3), random.nextFloat(-2, 6));
      Ray ray =
          new Ray(
              from,
              trial % 9 == 0
                  ? new Vector3(0, -1, 0)
                  : new Vector3(random.nextFloat(6), random.nextFloat(), random.nextFloat(4))
                      .sub(from));
      float nearest = Float.MAX_VALUE;
      for (int i = 0; i < 11 * 8 * 2; i++) {
        int column = i / 2 % 11;
        int row = i / 22;
        if (Intersector.intersectRayTriangle(
            ray,
            corner(column, row),
            corner(column + i % 2, row + 1 - i % 2),
            corner(column + 1, row + 1),
            hit)) {
          nearest = Math.min(nearest, hit.dst(from));
        }
      }
      assertThat(rough.pick(ray, hit) ? hit.dst(from) : Float.MAX_VALUE)
          .isCloseTo(nearest, within(1e-3f));
    }
  }

  private Vector3 corner(int column, int row) {
    return new Vector3(column / 2f, rough.height(column, row), row / 2f);
  }

  @Test
  void tilesAddUpToTheWholeGridAndTheContoursOfACone() {
    HeightMap map =
        new HeightMap(81, 71, 1).fill((x, z) -> Math.min(29, Math.hypot(x - 40, z - 35)));
    HeightMap flat = new HeightMap(81, 71, 1);
    float contours = 0;
    float grid = 0;
    for (int tile = 0; tile < map.tileCount(); tile++) {
      contours += TerrainLines.contours(map, tile, 10, new LinePath()).length();
      grid += TerrainLines.grid(flat, tile, 5, new LinePath()).length();
    }
    assertThat(contours).isCloseTo(MathUtils.PI2 * 30, within(0.5f));
    assertThat(grid).isEqualTo(17 * 70 + 15 * 80f);
  }

  @Test
  void scatteringKeepsItsRulesAndItsSeed() {
    HeightMap map = new HeightMap(41, 41, 1).fill((x, z) -> x * x / 40);
    Scattering rules =
        new Scattering().seed(3).spacing(2).height(2.5f, 99).slope(0, 45).scale(1, 2).turn(10, 20);
    List<Site> sites = rules.sites(map);
    assertThat(sites).hasSizeGreaterThan(45).usingRecursiveComparison().isEqualTo(rules.sites(map));
    for (Site site : sites) {
      assertThat(site.x).isBetween(10f, 20f);
      assertThat(site.scale).isBetween(1f, 2f);
      assertThat(site.turn).isBetween(10f, 20f);
      assertThat(sites)
          .filteredOn(other -> Math.hypot(other.x - site.x, other.z - site.z) < 2)
          .hasSize(1);
    }
    assertThat(rules.seed(4).sites(map).get(0).x).isNotEqualTo(sites.get(0).x);
  }
}
