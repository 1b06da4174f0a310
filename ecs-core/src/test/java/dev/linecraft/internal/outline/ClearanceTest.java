package dev.linecraft.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

class ClearanceTest {
  private static final double ENOUGH = 1000;

  private static double find(List<List<Coordinate>> runs, boolean isClosed) {
    return new Clearance(Outlines.tree(runs, isClosed)).find(ENOUGH);
  }

  /** Between edges with no point in common, and at least some turn between them either way. */
  private static double leastGap(List<Coordinate> points, boolean isClosed, double leastTurn) {
    int count = points.size();
    LineSegment[] edges = new LineSegment[isClosed ? count : count - 1];
    double[] turned = new double[edges.length + 1];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = new LineSegment(points.get(i), points.get((i + 1) % count));
    }
    for (int i = 1; i <= edges.length; i++) {
      turned[i] = turned[i - 1] + Angle.diff(edges[i - 1].angle(), edges[i % edges.length].angle());
    }
    double least = ENOUGH;
    for (int a = 0; a < edges.length; a++) {
      for (int b = a + 2; b < edges.length - (isClosed && a == 0 ? 1 : 0); b++) {
        double turn = turned[b] - turned[a];
        if (turn >= leastTurn && (!isClosed || turned[edges.length] - turn >= leastTurn)) {
          least = Math.min(least, edges[a].distance(edges[b]));
        }
      }
    }
    return least;
  }

  /** It may count a turn as up to 4 / pi of what it is, and may stop a fifth short of a gap. */
  private static double assertNearTheLeastGap(List<Coordinate> points, boolean isClosed, int seed) {
    double found = find(List.of(points), isClosed);
    assertThat(found)
        .as("seed %d", seed)
        .isLessThanOrEqualTo(leastGap(points, isClosed, Math.PI / 2 + 1e-9) + 1e-9)
        .isGreaterThanOrEqualTo(0.8 * leastGap(points, isClosed, 1.2) - 1e-9);
    return found;
  }

  @ParameterizedTest
  @EnumSource
  void aSimpleRingHasNearlyItsLeastGapAndNoMore(Outlines kind) {
    for (int seed = 0; seed < 30; seed++) {
      assertThat(assertNearTheLeastGap(kind.make(new Random(seed)), true, seed)).isPositive();
    }
  }

  @Test
  void aWalkHasNearlyItsLeastGapAndNoneIfItCrossesItself() {
    int crossing = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      List<Coordinate> walk = Outlines.walk(random, random.nextInt(4, 40), random.nextDouble(3));
      crossing += assertNearTheLeastGap(walk, seed % 3 == 0, seed) == 0 ? 1 : 0;
    }
    assertThat(crossing).isBetween(100, 300);
  }

  @Test
  void separateRingsAreMeasuredAgainstEachOther() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      List<Coordinate> one = Outlines.CONVEX.make(random);
      double shift = random.nextDouble(150, 220);
      List<Coordinate> other =
          Outlines.CONVEX.make(random).stream().map(p -> Outlines.at(p.x + shift, p.y)).toList();
      double gap =
          Outlines.polygon(one).getBoundary().distance(Outlines.polygon(other).getBoundary());
      double own = Math.min(leastGap(one, true, 1.2), leastGap(other, true, 1.2));
      assertThat(find(List.of(one, other), true))
          .as("seed %d", seed)
          .isBetween(0.8 * Math.min(gap, own) - 1e-9, gap + 1e-9);
    }
  }

  @Test
  void aCornerThatOnlyTouchesAnEdgeLeavesNoClearance() {
    assertThat(find(List.of(Outlines.points(0, 0, 10, 0, 10, 8, 5, 0, 0, 8)), true)).isZero();
  }

  @Test
  void theShortEdgesOfAGentleCurveAreNotGaps() {
    List<Coordinate> arc = Outlines.points();
    for (int i = 0; i < 200; i++) {
      arc.add(Outlines.at(Math.cos(i / 200.0), Math.sin(i / 200.0)));
    }
    assertThat(find(List.of(arc), false)).isEqualTo(ENOUGH);
  }
}
