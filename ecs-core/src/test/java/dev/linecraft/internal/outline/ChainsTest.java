package dev.linecraft.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

class ChainsTest {
  private static Chains regular(int corners, int stride) {
    List<Coordinate> ring = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * i * stride / corners;
      ring.add(new Coordinate(10 * Math.cos(angle), 10 * Math.sin(angle)));
    }
    return Outlines.tree(ring).chains;
  }

  @Test
  void repeatedPointsAndARepeatedStartAreDropped() {
    Chains chains = Outlines.tree(Outlines.points(0, 0, 0, 0, 4, 0, 4, 3, 4, 3, 0, 0)).chains;
    assertThat(chains.count()).isEqualTo(3);
    assertThat(chains.coordinates()).startsWith(0, 0, 4, 0, 4, 3);
  }

  @ParameterizedTest
  @EnumSource
  void areaAndConvexityAgreeWithJts(Outlines kind) {
    for (int seed = 0; seed < 30; seed++) {
      List<Coordinate> ring = kind.make(new Random(seed));
      Polygon polygon = Outlines.polygon(ring);
      Chains chains = Outlines.tree(ring).chains;
      assertThat(chains.area()).isCloseTo(polygon.getArea(), within(1e-6));
      assertThat(chains.isConvex())
          .isEqualTo(polygon.convexHull().getNumPoints() == polygon.getNumPoints());

      Collections.reverse(ring);
      assertThat(Outlines.tree(ring).chains.area()).isCloseTo(-polygon.getArea(), within(1e-6));
      assertThat(Outlines.tree(ring).chains.isConvex()).isFalse();
    }
  }

  @Test
  void aPentagramIsNotConvexThoughItAlwaysTurnsLeft() {
    assertThat(regular(5, 2).isConvex()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 7, 100})
  void aRegularPolygonShrinksToNothingAtItsInradius(int corners) {
    double cosine = Math.cos(Math.PI / corners);
    assertThat(regular(corners, 1).fit()).isCloseTo(10 * cosine, within(1e-9));
    assertThat(regular(corners, 1).longestMiter()).isCloseTo(1 / cosine, within(1e-9));
  }

  @Test
  void cornersThatTurnOppositeWaysDoNotShareAnEdgesLength() {
    List<Coordinate> hook = Outlines.points(0, 0, 50, 0, 50, 6, 0, 6);
    List<Coordinate> step = Outlines.points(0, 0, 50, 0, 50, 6, 100, 6);
    assertThat(Outlines.tree(List.of(hook), false).chains.fit()).isCloseTo(3, within(1e-9));
    assertThat(Outlines.tree(List.of(step), false).chains.fit()).isCloseTo(6, within(1e-9));
  }
}
