package dev.linecraft.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

class LineFiltersTest {
  private final Random random = new Random(7);
  private final Vector3 out = new Vector3();

  private LinePath walk(int points, float depth) {
    LinePath line = new LinePath();
    Vector3 at = new Vector3();
    for (int i = 0; i < points; i++) {
      line.add(
          at.add(
              (float) random.nextGaussian(),
              (float) random.nextGaussian(),
              depth * (float) random.nextGaussian()));
    }
    return line;
  }

  private static Coordinate[] coordinates(LinePath line) {
    Coordinate[] coordinates = new Coordinate[line.pointCount()];
    Arrays.setAll(coordinates, i -> new Coordinate(line.x(i), line.y(i)));
    return coordinates;
  }

  @Test
  void simplifyingKeepsThePointsThatJtsKeeps() {
    for (int i = 0; i < 30; i++) {
      LinePath line = walk(3 + random.nextInt(2000), 0);
      float tolerance = 8 * random.nextFloat();
      assertThat(coordinates(LineFilters.simplify(line, tolerance)))
          .isEqualTo(
              DouglasPeuckerSimplifier.simplify(
                      new GeometryFactory().createLineString(coordinates(line)), tolerance)
                  .getCoordinates());
    }
  }

  @Test
  void simplifyingKeepsTheToleranceInSpaceOnAnyKindOfLine() {
    for (int i = 0; i < 40; i++) {
      LinePath line =
          walk(300, 1)
              .closed(i % 2 == 0)
              .convertTo(i % 4 < 2 ? LineType.CONTINUOUS : LineType.DISCRETE);
      LinePath simple = LineFilters.simplify(line, 3);
      assertThat(Distances.farthest(line, simple)).isLessThan(3.001);
      assertThat(simple.segmentCount()).isLessThan(100);
      assertThat(simple.type()).isEqualTo(line.type());
      assertThat(simple.isClosed()).isEqualTo(line.isClosed());
    }
  }

  @Test
  void aMillionPointsOfZigzagLoseOnlyThoseBetweenTheCorners() {
    LinePath zigzag = new LinePath();
    for (int i = 0; i <= 1_000_000; i++) {
      zigzag.add(i, 10 * Math.abs(i % 4 - 2));
    }
    LinePath simple = LineFilters.simplify(zigzag, 0.1f);
    assertThat(simple.length()).isCloseTo(zigzag.length(), withinPercentage(1e-4));
    assertThat(simple.pointCount()).isBetween(500_001, 505_000);
  }

  @Test
  void aLoopKeepsATriangleAndALineThatDoublesBackKeepsItsTip() {
    assertThat(LineFilters.simplify(Shapes.circle(1), 100).pointCount()).isEqualTo(3);
    assertThat(LineFilters.simplify(LinePath.of2D(0, 0, 4, 0, 9, 0, 5, 0), 0).toArray(2))
        .containsExactly(0, 0, 9, 0, 5, 0);
  }

  @Test
  void subdividingKeepsEveryPointAndEveryGap() {
    LinePath pairs = LinePath.of2D(0, 0, 2, 0, 0, 1, 4, 1).type(LineType.DISCRETE);
    assertThat(LineFilters.subdivide(pairs, 2).toArray(2))
        .containsExactly(0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 2, 1, 2, 1, 4, 1);
    assertThat(LineFilters.subdivide(Shapes.rectangle(2, 2), 3).pointCount()).isEqualTo(12);
    assertThat(LineFilters.resample(pairs, 3).toArray(2))
        .containsExactly(0, 0, 2, 0, 0, 1, 2, 1, 2, 1, 4, 1);
    assertThatThrownBy(() -> LineFilters.resample(pairs, 1))
        .hasMessageContaining("is 1; it must be 2 or more");
    assertThatThrownBy(() -> LineFilters.subdivide(pairs, Integer.MAX_VALUE))
        .hasMessageContaining("10,000,000");
  }

  @Test
  void resamplingSpacesPointsEvenlyAlongTheLine() {
    LinePath uneven = LinePath.of2D(0, 0, 0.1f, 0, 0.1f, 0, 4, 0, 4, 4).drawEnd(1);
    assertThat(LineFilters.resample(uneven, 4).toArray(2))
        .containsExactly(new float[] {0, 0, 2, 0, 4, 0, 4, 2, 4, 4}, within(1e-6f));
    assertThat(LineFilters.resampleEvery(uneven, 0.7f).segmentCount()).isEqualTo(12);
    assertThat(LineFilters.resampleEvery(LinePath.of2D(0, 0, 7, 0), 0.7f).segmentCount())
        .isEqualTo(10);
    assertThat(LineFilters.resample(Shapes.rectangle(2, 2), 8).toArray(2))
        .isEqualTo(LineFilters.subdivide(Shapes.rectangle(2, 2), 2).toArray(2));
  }

  @Test
  void smoothingRemovesShakeAndKeepsTheCurveAndItsEnds() {
    LinePath shaky = Shapes.circle(100, Detail.segments(300));
    for (int i = 0; i < 300; i++) {
      shaky.set(i, Math.round(shaky.x(i)), Math.round(shaky.y(i)));
    }
    LinePath smooth = LineFilters.smooth(shaky, 20);
    // A plain Gaussian blur would shrink the radius by 2.
    for (int i = 0; i < smooth.pointCount(); i++) {
      assertThat(smooth.point(i, out).len()).isCloseTo(100, within(0.25f));
    }
    LinePath open = LineFilters.smooth(shaky.closed(false), 20);
    assertThat(open.point(0, out)).isEqualTo(shaky.point(0, new Vector3()));
    assertThat(open.point(open.pointCount() - 1, out)).isEqualTo(shaky.point(299, new Vector3()));
  }

  @Test
  void linesWithNoLengthPassThroughEveryFilter() {
    for (int points = 0; points < 24; points++) {
      LinePath line =
          new LinePath()
              .resize(points / 4)
              .closed(points % 2 == 0)
              .type(points % 4 < 2 ? LineType.CONTINUOUS : LineType.DISCRETE);
      for (LinePath result :
          List.of(
              LineFilters.simplify(line, 1),
              LineFilters.subdivide(line, 2),
              LineFilters.resample(line, 5),
              LineFilters.resampleEvery(line, 1),
              LineFilters.smooth(line, 1))) {
        assertThat(result.length()).isZero();
        assertThat(result.segmentCount() > 0).isEqualTo(line.segmentCount() > 0);
      }
    }
  }
}
