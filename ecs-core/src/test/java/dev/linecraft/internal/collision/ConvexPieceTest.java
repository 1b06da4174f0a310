package dev.linecraft.internal.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.support.Discs;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class ConvexPieceTest {
  private static ConvexPiece bar() {
    return new Shaped(LinePath.of2D(0, 0, 4, 0)).styled(style -> style.width(2)).pieces().get(0);
  }

  @Test
  void distancesAreThoseOfJts() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      for (ConvexPiece piece : new Shaped(Discs.path(random, 10)).pieces()) {
        Geometry shape = piece.toGeometry(new GeometryFactory());
        double x = random.nextDouble(10);
        double y = random.nextDouble(10);
        assertThat(piece.distance(x, y)).isCloseTo(shape.distance(Discs.point(x, y)), within(1e-9));
        Vector2 middle = piece.middle(new Vector2());
        assertThat(shape.distance(Discs.point(middle.x, middle.y))).isLessThan(1e-6);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1,3,1,1,0", "7,5,4,1,1", "2,0.5,2,0.5,0"})
  void theNearestPointSaysWhetherItIsACorner(
      double x, double y, double nearX, double nearY, double isCorner) {
    double[] near = new double[3];
    bar().nearest(x, y, near);
    assertThat(near).containsExactly(new double[] {nearX, nearY, isCorner}, within(1e-9));
  }

  @Test
  void aDiscIsMeasuredFromItsRim() {
    Shaped ball = new Shaped(new LinePath());
    ball.radius = 5;
    double[] near = new double[3];
    assertThat(ball.pieces().get(0).nearest(6, 8, near)).isEqualTo(5);
    assertThat(near).containsExactly(3, 4, 1);
    assertThat(ball.pieces().get(0).distance(1, 1)).isZero();
  }
}
