package dev.linecraft.planet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import com.badlogic.gdx.utils.LongArray;
import dev.linecraft.geometry.LinePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class QuadSphereTest {
  private static Vector3 direction(Random random) {
    return new Vector3(
            (float) random.nextGaussian(),
            (float) random.nextGaussian(),
            (float) random.nextGaussian())
        .nor();
  }

  private static QuadSphere randomSphere(int seed) {
    Random random = new Random(seed);
    QuadSphere sphere =
        new QuadSphere().segments(1 + seed % 3).relief((x, y, z) -> x * y + z, seed % 2 * 0.1f);
    for (int i = 0; i < seed; i++) {
      sphere.tree().split(Quads.at(direction(random), random.nextInt(7)));
    }
    for (long leaf : leaves(sphere)) {
      if (Quads.level(leaf) > 0 && random.nextInt(8) == 0) {
        sphere.tree().merge(Quads.parent(leaf));
      }
    }
    return sphere;
  }

  private static long[] leaves(QuadSphere sphere) {
    return sphere.tree().leaves(new LongArray()).toArray();
  }

  private static Vector3 onSide(QuadSphere sphere, long quad, QuadSide side, float along) {
    return switch (side) {
      case BOTTOM -> sphere.point(quad, along, 0, new Vector3());
      case TOP -> sphere.point(quad, along, 1, new Vector3());
      case LEFT -> sphere.point(quad, 0, along, new Vector3());
      case RIGHT -> sphere.point(quad, 1, along, new Vector3());
    };
  }

  private static List<Set<Vector3>> segments(LinePath path, int step) {
    List<Set<Vector3>> all = new ArrayList<>();
    for (int i = 0; i < path.pointCount(); i += step) {
      all.add(
          new HashSet<>(
              List.of(
                  path.point(i, new Vector3()),
                  path.point((i + 1) % path.pointCount(), new Vector3()))));
    }
    return all;
  }

  @Test
  void neighboursAreMutualWithinALevelAndAgreeWithAGeometricSearch() {
    for (int seed = 0; seed < 14; seed++) {
      QuadSphere sphere = randomSphere(seed);
      Map<Vector3, Set<Long>> touching = new HashMap<>();
      for (long leaf : leaves(sphere)) {
        for (QuadSide side : QuadSide.values()) {
          for (int i = 1; i < 8; i++) {
            touching
                .computeIfAbsent(onSide(sphere, leaf, side, i / 8f), key -> new HashSet<>())
                .add(leaf);
          }
        }
      }
      for (long leaf : leaves(sphere)) {
        for (QuadSide side : QuadSide.values()) {
          Set<Long> expected = new HashSet<>(touching.get(onSide(sphere, leaf, side, 0.25f)));
          expected.addAll(touching.get(onSide(sphere, leaf, side, 0.75f)));
          expected.remove(leaf);
          long[] found = sphere.tree().neighbours(leaf, side, new LongArray()).toArray();
          assertThat(new HashSet<>(Arrays.stream(found).boxed().toList())).isEqualTo(expected);
          for (long other : found) {
            assertThat(Math.abs(Quads.level(other) - Quads.level(leaf))).isLessThan(2);
            assertThat(
                    sphere
                        .tree()
                        .neighbours(other, Quads.facingSide(leaf, side), new LongArray())
                        .contains(leaf))
                .isTrue();
          }
        }
      }
    }
  }

  @Test
  void cornerQuadsOfTheDeepestLevelShareSidesOverEveryCubeEdge() {
    int last = (1 << Quads.MAX_LEVEL) - 1;
    QuadSphere sphere = new QuadSphere();
    for (int face = 0; face < 6; face++) {
      for (QuadSide side : QuadSide.values()) {
        for (int corner = 0; corner < 4; corner++) {
          long quad = Quads.of(face, Quads.MAX_LEVEL, corner % 2 * last, corner / 2 * last);
          long next = Quads.neighbour(quad, side);
          QuadSide back = Quads.facingSide(quad, side);
          assertThat(Quads.neighbour(next, back)).isEqualTo(quad);
          assertThat(onSide(sphere, next, back, 0.5f)).isEqualTo(onSide(sphere, quad, side, 0.5f));
        }
      }
    }
  }

  @Test
  void theGridHasEachSegmentOnceAndEachBordersTwoLeaves() {
    for (int seed = 0; seed < 9; seed++) {
      QuadSphere sphere = randomSphere(seed);
      QuadLines writer = new QuadLines(sphere);
      LinePath path = new LinePath();
      Map<Set<Vector3>, Integer> uses = new HashMap<>();
      for (long leaf : leaves(sphere)) {
        writer.outline(leaf, path);
        segments(path, 1).forEach(segment -> uses.merge(segment, 1, Integer::sum));
      }
      writer.grid(path);
      assertThat(uses.values()).containsOnly(2);
      assertThat(path.segmentCount()).isEqualTo(uses.size());
      assertThat(uses.keySet().equals(new HashSet<>(segments(path, 2)))).isTrue();
    }
  }

  @Test
  void cullingKeepsExactlyWhatTheBallDoesNotHide() {
    Random random = new Random(1);
    for (int seed = 0; seed < 12; seed++) {
      QuadSphere sphere = randomSphere(seed);
      Vector3 eye = direction(random).scl(1.15f + seed * 0.3f);
      LinePath all = new LinePath();
      LinePath seen = new LinePath();
      new QuadLines(sphere).grid(all);
      new QuadLines(sphere).grid(eye, seen);
      Set<Vector3> kept = new HashSet<>();
      segments(seen, 2).forEach(kept::addAll);
      for (int i = 0; i < all.pointCount(); i++) {
        Vector3 point = all.point(i, new Vector3());
        Vector3 way = eye.cpy().sub(point).nor();
        float descent = -point.dot(way);
        float miss = point.cpy().mulAdd(way, descent).len();
        if (Math.abs(miss - 1) > 1e-3f) {
          assertThat(kept.contains(point)).isEqualTo(descent < 0 || miss > 1);
        }
      }
    }
  }

  @Test
  void theTreeSplitsOnApproachAndMergesOnLeaving() {
    QuadSphere sphere = new QuadSphere().radius(10);
    Vector3 up = new Vector3(1, 1, 1).nor();
    assertThat(Quads.level(sphere.refine(up.cpy().scl(10.001f)).tree().leafAt(up))).isEqualTo(12);
    assertThat(Quads.level(sphere.tree().leafAt(up.cpy().scl(-1)))).isLessThan(4);
    assertThat(sphere.refine(up.cpy().scl(1000)).tree().leafCount()).isEqualTo(6);
  }

  @Test
  void aRayFromAbovePicksTheLeafBelow() {
    for (int seed = 6; seed < 8; seed++) {
      QuadSphere sphere = randomSphere(seed);
      Vector3 hit = new Vector3();
      for (long leaf : leaves(sphere)) {
        Vector3 ground = sphere.point(leaf, 0.3f, 0.8f, new Vector3());
        assertThat(sphere.pick(new Ray(ground.cpy().scl(3), ground.cpy().scl(-1)), hit))
            .isEqualTo(leaf);
        assertThat(hit.dst(ground)).isLessThan(1e-5f);
        assertThat(sphere.pick(new Ray(ground.cpy().scl(1.01f), ground), hit))
            .isEqualTo(Quads.NONE);
      }
    }
  }

  @Test
  void badInputIsNamed() {
    QuadSphere sphere = new QuadSphere();
    assertThatThrownBy(() -> Quads.of(0, 2, 4, 0)).hasMessageContaining("column is 4");
    assertThatThrownBy(() -> Quads.neighbour(Quads.NONE, QuadSide.TOP))
        .hasMessageContaining("none");
    assertThatThrownBy(() -> sphere.tree().neighbours(Quads.of(2, 1, 0, 1), new LongArray()))
        .hasMessageContaining("+z 1 (0, 1)");
    assertThatThrownBy(() -> sphere.detail(Float.NaN)).hasMessageContaining("1 to 32");
  }

  @Test
  void theGroundLiesItsReliefAboveTheRadius() {
    QuadSphere sphere = new QuadSphere().radius(10).relief((x, y, z) -> y, 5);
    assertThat(sphere.radiusAt(new Vector3(30, 40, 0))).isCloseTo(14, within(1e-5f));
    assertThat(sphere.radiusAt(new Vector3(0, -2, 0))).isEqualTo(10);
  }
}
