package dev.linecraft.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawRangeTest {
  private final Vector3 out = new Vector3();
  private final LinePath square = LinePath.of2D(0, 0, 10, 0, 10, 10, 0, 10).closed(true);
  private final LinePath rungs =
      LinePath.of2D(0, 0, 10, 0, 0, 1, 10, 1, 0, 2, 10, 2).type(LineType.DISCRETE);

  @Test
  void theEndFollowsTheLastPointUntilItIsSet() {
    PointList dots = new PointList();
    assertThat(dots.drawEnd()).isZero();
    assertThat(dots.add(0, 0).add(1, 0).drawEnd()).isEqualTo(1);
    assertThat(dots.drawRange(-5, 2).drawEnd()).isEqualTo(1);
    assertThat(dots.add(2, 0).add(3, 0).copy().drawEnd()).isEqualTo(2);
    assertThat(dots.drawStart()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,0,0,0",
    "1,2,2,3,10",
    "2,3,2,3,10",
    "0,4,0,5,30",
    "3,99,4,5,10",
    "5,5,5,5,0",
    "2147483647,1,5,1,0"
  })
  void aDiscreteRangeHoldsWholeSegments(int start, int end, int first, int last, float length) {
    rungs.drawRange(start, end);
    assertThat(rungs.drawStart()).isEqualTo(first);
    assertThat(rungs.drawEnd()).isEqualTo(last);
    assertThat(rungs.drawEndDistance() - rungs.drawStartDistance()).isEqualTo(length);
    assertThat(rungs.drawnPart().length()).isEqualTo(length);
    assertThat(rungs.hasDrawRange()).isEqualTo(length < 30);
  }

  @Test
  void aClosedLineEndsOnItsFirstPointAgain() {
    assertThat(square.drawEnd()).isEqualTo(4);
    assertThat(square.hasDrawRange()).isFalse();
    assertThat(square.drawnPart().isClosed()).isTrue();
    assertThat(square.drawStart(3).drawnPart().toArray(2)).containsExactly(0, 10, 0, 0);
    assertThat(square.drawRange(0, 3).hasDrawRange()).isTrue();
  }

  @Test
  void lookUpsStayOnTheDrawnSideOfAGapWhileTheLengthIsWhole() {
    rungs.drawRange(2, 3);
    assertThat(rungs.length()).isEqualTo(30);
    assertThat(rungs.pointAt(0, out)).isEqualTo(new Vector3(0, 1, 0));
    assertThat(rungs.pointAt(14, out)).isEqualTo(new Vector3(4, 1, 0));
    assertThat(rungs.pointAtFraction(1, out)).isEqualTo(new Vector3(10, 1, 0));
    assertThat(rungs.segmentAt(99)).isEqualTo(1);
    assertThat(rungs.drawRange(4, 0).pointAt(0, out)).isEqualTo(new Vector3(0, 2, 0));
  }

  @Test
  void whatIsDrawnLiesInBothRanges() {
    LinePath line = square.drawEnd(2).drawFraction(0.125f, 7).copy();
    assertThat(line.drawFractionEnd()).isEqualTo(1);
    assertThat(line.drawnPart().toArray(2)).containsExactly(5, 0, 10, 0, 10, 10);
    assertThat(line.tangentAt(99, out)).isEqualTo(new Vector3(0, 1, 0));
    assertThat(line.drawFraction(0.875f, 1).drawnPart().pointCount()).isZero();
    assertThat(line.pointAt(0, out)).isEqualTo(new Vector3(0, 5, 0));
    assertThatThrownBy(() -> line.drawFraction(0, Float.NaN)).hasMessageContaining("NaN");
    assertThat(line.drawFractionStart()).isEqualTo(0.875f);
  }

  @Test
  void aRangeIsAnnouncedWithoutEditingAnyPoint() {
    IntArray heard = new IntArray();
    square.points().changes().subscribe((from, to) -> heard.add(to - from));
    int version = square.points().version();
    square.drawRange(1, 2).drawFraction(0, 0.5f);
    assertThat(heard.toArray()).containsExactly(0, 0);
    assertThat(square.points().version()).isEqualTo(version);
  }
}
