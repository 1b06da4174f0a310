package dev.linecraft.internal.tessellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.outline.Outlines;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

class StrokeClearanceTest {
  private final StrokeClearance clearance = new StrokeClearance();

  /** A miter adds outside a corner what it takes inside, so only an overlap loses area. */
  @Test
  void aMiteredStrokeAsWideAsItsClearanceCoversItsLengthTimesItsWidth() {
    int clear = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      boolean isClosed = seed % 4 == 0;
      List<Coordinate> points =
          isClosed
              ? Outlines.values()[seed % 5].make(random)
              : Outlines.walk(random, random.nextInt(3, 20), random.nextDouble(0.5, 2.8));
      double width = 0.99 * clearance.of(Outlines.path(points).closed(isClosed), 1e4f, !isClosed);
      if (width > 0) {
        Geometry line =
            isClosed
                ? Outlines.polygon(points).getBoundary()
                : Outlines.JTS.createLineString(points.toArray(Coordinate[]::new));
        BufferParameters pen =
            new BufferParameters(64, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 1e4);
        pen.setSimplifyFactor(0);
        assertThat(BufferOp.bufferOp(line, width / 2, pen).getArea())
            .as("seed %d", seed)
            .isCloseTo(line.getLength() * width, withinPercentage(0.01));
        clear++;
      }
    }
    assertThat(clear).isGreaterThan(250);
  }

  @Test
  void aStraightLineIsClearAtAnyWidth() {
    assertThat(clearance.of(LinePath.of2D(0, 0, 5, 0, 5, 0, 9, 0), 4, true)).isInfinite();
  }

  @Test
  void aLineThatCrossesOrRetracesItselfHasNone() {
    assertThat(clearance.of(LinePath.of2D(0, 0, 9, 9, 9, 0, 0, 9), 4, false)).isZero();
    assertThat(clearance.of(LinePath.of2D(0, 0, 9, 0, 3, 0), 4, false)).isLessThan(1e-6f);
  }

  @Test
  void theClosingSegmentCounts() {
    LinePath zed = LinePath.of2D(0, 90, 90, 90, 0, 0, 90, 0);
    assertThat(clearance.of(zed, 1, false)).isPositive();
    assertThat(clearance.of(zed.closed(true), 1, false)).isZero();
  }

  @Test
  void squareEndsAndMitersNeedRoomOfTheirOwn() {
    LinePath hook = LinePath.of2D(0, 0, 200, 0, 200, 100, 100, 100, 100, 10);
    float diagonal = (float) Math.sqrt(2);
    assertThat(clearance.of(hook, 1, false)).isBetween(7.99f, 10f);
    assertThat(clearance.of(hook, 1, true)).isBetween(7.99f / diagonal, 10 / diagonal);
    assertThat(clearance.of(hook, 4, false)).isBetween(7.99f / diagonal, 10 / diagonal);
  }

  @Test
  void separateSegmentsAreNotMeasured() {
    LinePath pairs = LinePath.of2D(0, 0, 9, 0, 20, 0, 29, 0).type(LineType.DISCRETE);
    assertThat(clearance.of(pairs, 1, false)).isZero();
  }
}
