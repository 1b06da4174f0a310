package dev.linecraft.internal.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.region.FillRule;
import org.junit.jupiter.api.Test;

class InertiaTest {
  private static void assertInertia(
      Inertia inertia, double area, double x, double y, double gyration) {
    assertThat(new double[] {inertia.area(), inertia.x(), inertia.y(), inertia.gyration()})
        .containsExactly(new double[] {area, x, y, gyration}, within(1e-5));
  }

  @Test
  void aSlantedBarIsARectangleHoweverItIsCut() {
    assertInertia(
        new Shaped(LinePath.of2D(1, 1, 4, 5, 10, 13)).inertia(), 15, 5.5, 7, (15 * 15 + 1) / 12.0);
  }

  @Test
  void twoBarsAddUpByTheParallelAxisTheorem() {
    LinePath rails = LinePath.of2D(5, -5, 9, -5, 5, 1, 9, 1).type(LineType.DISCRETE);
    assertInertia(new Shaped(rails).inertia(), 8, 7, -2, (4 * 4 + 1) / 12.0 + 3 * 3);
  }

  @Test
  void aFilledTriangleTurnsAboutItsCentroid() {
    Shaped triangle = new Shaped(LinePath.of2D(0, 0, 3, 0, 0, 4).closed(true));
    triangle.style.width(0);
    triangle.fill = FillRule.NON_ZERO;
    assertInertia(triangle.inertia(), 6, 1, 4 / 3.0, (9 + 16 + 25) / 36.0);
  }

  @Test
  void aBallIsADiscAndNothingHasNoMass() {
    Shaped ball = new Shaped(new LinePath());
    assertInertia(ball.inertia(), 0, 0, 0, 0);
    ball.radius = 2;
    assertInertia(ball.inertia(), 4 * Math.PI, 0, 0, 2);
  }
}
