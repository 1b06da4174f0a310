package dev.linecraft.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Intersector;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

class GameSceneTest {
  static final Settings SETTINGS = new Settings(1, null, Assertions::fail);

  private static long hollows(float[] xy) {
    int n = xy.length;
    return IntStream.range(0, n / 2)
        .map(point -> 2 * point)
        .filter(
            at ->
                Intersector.pointLineSide(
                        xy[at],
                        xy[at + 1],
                        xy[(at + 2) % n],
                        xy[(at + 3) % n],
                        xy[(at + 4) % n],
                        xy[(at + 5) % n])
                    < 0)
        .count();
  }

  private static boolean crossesItself(float[] xy) {
    return !new GeometryFactory()
        .createLineString(
            IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                .toArray(Coordinate[]::new))
        .isSimple();
  }

  @Test
  void theyComeFirstAmongTheWorkloads() {
    assertThat(Workloads.NAMES)
        .startsWith("wires", "discs", "ships", "blobs", "glass", "dashes", "neon", "art");
  }

  @Test
  void wiresAreJagged() {
    assertThat(
            Stream.of(Outlines.jagged(2500).points())
                .mapToLong(GameSceneTest::hollows)
                .average()
                .orElse(0))
        .isGreaterThan(4);
  }

  @Test
  void blobsStayConcaveAndSimpleWhileEveryPointMoves() {
    Stage stage = (Stage) GameScene.BLOBS.show(SETTINGS);
    stage.advance(0);
    float[] before = stage.data.points()[0].clone();
    stage.advance(5);
    float[] after = stage.data.points()[0];
    assertThat(IntStream.range(0, 60))
        .allMatch(i -> before[2 * i] != after[2 * i] || before[2 * i + 1] != after[2 * i + 1]);
    assertThat(Stream.of(stage.data.points()))
        .allMatch(xy -> hollows(xy) >= 3 && !crossesItself(xy));
  }

  @Test
  void someGlassCrossesItself() {
    assertThat(Stream.of(GameScene.strands().points()).filter(GameSceneTest::crossesItself).count())
        .isBetween(12L, 300L);
  }

  @Test
  void aDashBendsRoundACornerAndTheLastIsCutShort() {
    float[][] dashes = Dashes.cut(new float[] {0, 0, 20, 0, 20, 12});
    assertThat(dashes.length).isEqualTo(3);
    assertThat(dashes[0]).containsExactly(new float[] {0, 0, 9, 0}, within(1e-4f));
    assertThat(dashes[1]).containsExactly(new float[] {15, 0, 20, 0, 20, 4}, within(1e-4f));
    assertThat(dashes[2]).containsExactly(new float[] {20, 10, 20, 12}, within(1e-4f));
  }

  @Test
  void theDrawingHasOver200ShapesWithOutlinesAndHoles() {
    assertThat(CurvedShape.readAll(ShoalDrawing.file().readBytes()))
        .hasSizeGreaterThan(200)
        .anyMatch(shape -> shape.fill() != null && shape.pen() != null)
        .anyMatch(
            shape -> shape.contours().stream().filter(CurvedShape.Contour::isHole).count() == 1);
  }
}
