package dev.linecraft.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.shape.Shapes;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RegionCutterTest {
  private static List<Double> areas(List<LinePath> pieces) {
    return pieces.stream().map(piece -> Region.of(piece, FillRule.NON_ZERO).area()).toList();
  }

  @Test
  void aCutAcrossBothArmsOfAUGivesThreePieces() {
    LinePath shape = LinePath.of2D(0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3).closed(true);
    assertThat(
            areas(
                RegionCutter.cut(
                    shape, FillRule.NON_ZERO, new Vector2(0, 2), new Vector2(0.1f, 2))))
        .containsExactly(1.0, 1.0, 5.0);
    assertThat(
            areas(RegionCutter.cut(shape, FillRule.NON_ZERO, new Vector2(0, 3), new Vector2(1, 3))))
        .containsExactly(7.0);
  }

  @Test
  void aHoleStaysAHole() {
    LinePath frame =
        Shapes.rectangle(10, 10).convertTo(LineType.DISCRETE).append(Shapes.rectangle(2, 2));
    assertThat(
            areas(RegionCutter.cut(frame, FillRule.EVEN_ODD, new Vector2(3, 0), new Vector2(3, 1))))
        .containsExactly(76.0, 20.0);
  }

  @Test
  void thePiecesOfAnyTangleAddUpToIt() {
    Random random = new Random(3);
    for (int trial = 0; trial < 150; trial++) {
      LinePath shape = new LinePath().closed(true);
      for (int i = random.nextInt(9); i > 0; i--) {
        shape.add(random.nextInt(10), random.nextInt(10));
      }
      List<LinePath> pieces =
          RegionCutter.cut(
              shape, FillRule.EVEN_ODD, new Vector2(-1, random.nextInt(10)), new Vector2(5, 5));
      assertThat(areas(pieces).stream().mapToDouble(area -> area).sum())
          .isCloseTo(Region.of(shape, FillRule.EVEN_ODD).area(), within(1e-3));
    }
  }
}
