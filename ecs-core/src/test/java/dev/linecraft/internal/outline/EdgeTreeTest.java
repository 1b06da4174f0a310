package dev.linecraft.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

class EdgeTreeTest {
  @ParameterizedTest
  @EnumSource
  void aRayHitsTheNearestEdgeThatItCrossesFromTheGivenSide(Outlines kind) {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      List<Coordinate> ring = kind.make(random);
      EdgeTree tree = Outlines.tree(ring);
      for (int ray = 0; ray < 40; ray++) {
        Coordinate from = new Coordinate(random.nextGaussian(0, 60), random.nextGaussian(0, 60));
        double x = random.nextGaussian();
        double y = random.nextGaussian();
        boolean fromLeft = random.nextBoolean();
        LineSegment path = new LineSegment(from.x, from.y, from.x + 1e5 * x, from.y + 1e5 * y);
        int first = -1;
        double run = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.size(); i++) {
          LineSegment edge = new LineSegment(ring.get(i), ring.get((i + 1) % ring.size()));
          Coordinate hit = edge.intersection(path);
          if (hit != null
              && (edge.orientationIndex(from) == Orientation.LEFT) == fromLeft
              && hit.distance(from) / Math.hypot(x, y) < run) {
            first = i;
            run = hit.distance(from) / Math.hypot(x, y);
          }
        }
        assertThat(tree.cast(from.x, from.y, x, y, fromLeft)).isEqualTo(first);
        assertThat(tree.reached()).isCloseTo(run, within(1e-6));
      }
    }
  }
}
