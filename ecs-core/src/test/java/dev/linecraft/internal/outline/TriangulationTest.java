package dev.linecraft.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.IntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

class TriangulationTest {
  private final EdgeFlips flips = new EdgeFlips();

  private static IntArray clip(EdgeTree tree) {
    IntArray triangles = new IntArray();
    assertThat(new EarClipper(tree).clip(tree.chains.isConvex(), triangles)).isTrue();
    return triangles;
  }

  private static int after(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  private static double angleAcross(IntArray triangles, int side, List<Coordinate> ring) {
    return Angle.angleBetween(
        ring.get(triangles.get(side)),
        ring.get(triangles.get(after(after(side)))),
        ring.get(triangles.get(after(side))));
  }

  /** In a constrained Delaunay triangulation it is at most half a turn. */
  private static double greatestSumAcrossADiagonal(IntArray triangles, List<Coordinate> ring) {
    double greatest = 0;
    for (int side = 0; side < triangles.size; side++) {
      for (int twin = 0; twin < side; twin++) {
        if (triangles.get(side) == triangles.get(after(twin))
            && triangles.get(twin) == triangles.get(after(side))) {
          double sum = angleAcross(triangles, side, ring) + angleAcross(triangles, twin, ring);
          greatest = Math.max(greatest, sum);
        }
      }
    }
    return greatest;
  }

  @ParameterizedTest
  @EnumSource
  void earsTileTheRingAndFlipsMakeThemDelaunay(Outlines kind) {
    int improved = 0;
    for (int seed = 0; seed < 40; seed++) {
      List<Coordinate> ring = kind.make(new Random(seed));
      EdgeTree tree = Outlines.tree(ring);
      IntArray triangles = clip(tree);
      Outlines.assertTiles(triangles, ring, "ears of seed " + seed);
      IntArray ears = new IntArray(triangles);

      flips.improve(tree.chains.coordinates(), ring.size(), triangles);

      Outlines.assertTiles(triangles, ring, "flips of seed " + seed);
      assertThat(greatestSumAcrossADiagonal(triangles, ring))
          .as("seed %d", seed)
          .isLessThan(Math.PI + 0.01);
      improved += ears.equals(triangles) ? 0 : 1;
    }
    if (kind == Outlines.CONVEX) {
      assertThat(improved).as("points on one circle are left alone").isZero();
    }
  }

  @Test
  void aCircleIsCutIntoFarShorterSidesThanAFanHas() {
    List<Coordinate> ring = new ArrayList<>();
    for (int i = 0; i < 512; i++) {
      ring.add(Outlines.at(Math.cos(i * Math.PI / 256), Math.sin(i * Math.PI / 256)));
    }
    IntArray triangles = clip(Outlines.tree(ring));
    double length = 0;
    for (int side = 0; side < triangles.size; side++) {
      length += ring.get(triangles.get(side)).distance(ring.get(triangles.get(after(side))));
    }
    // Each of nine halvings adds at most two circumferences. A fan comes to 1,300.
    assertThat(length).isLessThan(9 * 4 * Math.PI);
  }

  @Test
  void aRingWithNoEarIsReportedAsUnfinished() {
    EdgeTree clockwise = Outlines.tree(Outlines.points(0, 0, 0, 5, 5, 5, 5, 0));
    assertThat(new EarClipper(clockwise).clip(false, new IntArray())).isFalse();
  }
}
