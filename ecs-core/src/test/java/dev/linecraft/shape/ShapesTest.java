package dev.linecraft.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapesTest {
  private final Vector3 out = new Vector3();

  private static double area(LinePath line) {
    double twice = 0;
    for (int i = 0; i < line.pointCount(); i++) {
      twice +=
          (double) line.y(i) * line.x(line.endOf(i)) - (double) line.x(i) * line.y(line.endOf(i));
    }
    return twice / 2;
  }

  @Test
  void aCircleStartsAtTheTopAndRunsClockwise() {
    assertThat(Shapes.circle(2, Detail.segments(4)).toArray(2))
        .containsExactly(0, 2, 2, 0, 0, -2, -2, 0);
    assertThat(Shapes.ellipse(3, 1, Detail.segments(4), -90).toArray(2))
        .containsExactly(-3, 0, 0, 1, 3, 0, 0, -1);
    assertThat(Shapes.polygon(5, 6).length()).isCloseTo(30, within(1e-4f));
  }

  @ParameterizedTest
  @CsvSource({"100,0.25", "1,0.001", "5000,0.1"})
  void aToleranceGivesTheFewestChordsThatKeepIt(float radius, float tolerance) {
    int count = Shapes.circle(radius, Detail.tolerance(tolerance)).segmentCount();
    assertThat(radius * (1 - Math.cos(Math.PI / count))).isLessThanOrEqualTo(tolerance);
    assertThat(radius * (1 - Math.cos(Math.PI / (count - 2)))).isGreaterThan(tolerance);
  }

  @ParameterizedTest
  @CsvSource({
    "0,90,90",
    "350,10,20",
    "90,0,270",
    "-90,90,180",
    "0,450,90",
    "30,30,0",
    "0,360,360",
    "0.1,360.1,360",
    "720,0,360"
  })
  void anArcRunsClockwiseAndWraps(float start, float end, double sweep) {
    LinePath arc = Shapes.arc(1, start, end, Detail.segments(500));
    assertThat((double) arc.length()).isCloseTo(Math.toRadians(sweep), within(1e-3));
    assertThat((double) arc.x(0)).isCloseTo(Math.sin(Math.toRadians(start)), within(1e-6));
    assertThat(arc.segmentCount()).isEqualTo(500);
    assertThat(arc.isClosed()).isEqualTo(sweep == 360);
  }

  @Test
  void outlinesEncloseTheirAreas() {
    Detail fine = Detail.tolerance(1e-4f);
    assertThat(area(Shapes.ellipse(3, 2, fine))).isCloseTo(6 * Math.PI, within(0.01));
    assertThat(area(Shapes.sector(4, 315, 45, fine))).isCloseTo(4 * Math.PI, within(0.01));
    assertThat(area(Shapes.ringGauge(1, 3, 0, 360, 0.25f, fine)))
        .isCloseTo(2 * Math.PI, within(0.01));
    assertThat(area(Shapes.ringGauge(1, 3, 0, 360, 7, fine))).isCloseTo(8 * Math.PI, within(0.01));
    assertThat(area(Shapes.roundedRectangle(8, 4, 1, fine))).isCloseTo(28 + Math.PI, within(0.01));
    assertThat(area(Shapes.roundedRectangle(8, 4, 99, fine)))
        .isCloseTo(16 + 4 * Math.PI, within(0.01));
    assertThat(Shapes.roundedRectangle(8, 4, 1, Detail.segments(3)).segmentCount()).isEqualTo(16);
    assertThat(Shapes.rectangle(new Rectangle(1, 2, 4, 2)).toArray(2))
        .containsExactly(1, 4, 5, 4, 5, 2, 1, 2);
  }

  @Test
  void aSpiralHasTheLengthOfArchimedes() {
    double angle = 6 * Math.PI;
    double root = Math.hypot(1, angle);
    LinePath spiral = Shapes.spiral(0, (float) angle, -3, Detail.tolerance(1e-4f));
    assertThat((double) spiral.length())
        .isCloseTo((angle * root + Math.log(angle + root)) / 2, within(0.01));
    assertThat(spiral.x(1)).isNegative();
  }

  @ParameterizedTest
  @CsvSource({"0,1,0", "0,-3,0", "1,2,3", "0,0,-1", "1e-30,0,0"})
  void aShapeKeepsItsSizeInAnyPlane(float x, float y, float z) {
    LinePath circle =
        Shapes.circle(2, Detail.segments(4)).inPlane(new Vector3(x, y, z)).translate(5, 6, 7);
    Vector3 top = circle.point(0, new Vector3()).sub(5, 6, 7);
    Vector3 right = circle.point(1, new Vector3()).sub(5, 6, 7);
    Vector3 normal = new Vector3(x, y, z).scl(1 / (Math.abs(x) + Math.abs(y) + Math.abs(z))).nor();
    assertThat(top.len()).isCloseTo(2, within(1e-5f));
    assertThat(right.crs(top).dst(normal.scl(4))).isLessThan(1e-4f);
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,3", "3,2", "4,1", "1,4"})
  void aContinuousGridAddsNoInk(int columns, int rows) {
    LinePath grid = Shapes.grid(12, 6, columns, rows);
    assertThat(grid.length()).isEqualTo(6f * (columns + 1) + 12f * (rows + 1));
    LinePath chain = grid.copy().convertTo(LineType.CONTINUOUS);
    assertThat(Distances.farthest(LineFilters.subdivide(chain, 7), grid)).isLessThan(1e-5);
    assertThat(Distances.farthest(LineFilters.subdivide(grid, 7), chain)).isLessThan(1e-5);
  }

  @Test
  void aContinuousCubeGoesBackOverThreeEdges() {
    assertThat(Shapes.cube(1, 2, 3).length()).isEqualTo(24);
    LinePath chain = new LinePath().append(Shapes.cube(1));
    assertThat(chain.length()).isEqualTo(15);
    assertThat(Distances.farthest(LineFilters.subdivide(Shapes.cube(1), 2), chain)).isZero();
  }

  @Test
  void aShapeCanBeRewrittenAmongOthersAndChangeItsType() {
    LinePath square = Shapes.rectangle(2, 2);
    LinePath line = square.copy().convertTo(LineType.DISCRETE);
    assertThat(line.copy().convertTo(LineType.CONTINUOUS).toArray(2)).isEqualTo(square.toArray(2));
    line.append(Shapes.cube(1)).append(square).write(8, Shapes.cube(2));
    assertThat(line.pointCount()).isEqualTo(40);
    assertThat(line.length()).isEqualTo(8 + 24 + 8);
  }

  @Test
  void aBezierCurveMeetsItsPolynomial() {
    // These control points make y = x cubed.
    PointList controls = PointList.of2D(0, 0, 1, 0, 2, 0, 3, 27);
    assertThat(Curves.bezier(controls, Detail.segments(3)).toArray(2))
        .containsExactly(0, 0, 1, 1, 2, 8, 3, 27);
    assertThat(
            Distances.farthest(
                Shapes.plot(x -> x * x * x, 0, 3, Detail.segments(500)),
                Curves.bezier(controls, Detail.tolerance(0.01f))))
        .isLessThan(0.01);
    assertThat(
            Curves.bezier(controls.add(4, 0).add(5, 0).add(6, 0), Detail.segments(11))
                .segmentCount())
        .isEqualTo(11);
  }

  @Test
  void aSplineMakesNoCuspOnUnevenPoints() {
    PointList knots = PointList.of3D(0, 0, 0, 100, 100, 5, 101, 100, 5, 200, 0, 0);
    LinePath spline = Curves.through(knots, Detail.segments(4000));
    assertThat(spline.segmentCount()).isEqualTo(4000);
    for (int i = 0; i < spline.segmentCount(); i++) {
      assertThat(spline.directionOf(i, out).x).isPositive();
    }
    assertThat(Distances.farthest(new LinePath().setAll(knots), Curves.loopThrough(knots)))
        .isZero();
  }

  @Test
  void aPlotKeepsItsTolerance() {
    DoubleUnaryOperator wave = x -> Math.sin(40 * x) * x;
    LinePath plot = Shapes.plot(wave, -3, 3, Detail.tolerance(0.01f));
    assertThat(plot.type()).isEqualTo(LineType.CONTINUOUS);
    assertThat(Distances.farthest(Shapes.plot(wave, -3, 3, Detail.segments(5000)), plot))
        .isLessThan(0.01);
    assertThat(Shapes.plot(x -> 2 * x, 0, 1).toArray(2)).containsExactly(0, 0, 1, 2);
  }

  @Test
  void theDefaultDetailOfAPlotDoesNotDependOnItsHeight() {
    LinePath tiny = Shapes.plot(x -> 1e-6 * Math.sin(x), 0, 7).scale(1, 1e6f, 1);
    assertThat(Distances.farthest(Shapes.plot(Math::sin, 0, 7, Detail.segments(500)), tiny))
        .isLessThan(0.004);
  }

  @Test
  void aPlotHasGapsWhereTheFunctionHasNoValue() {
    assertThat(Shapes.plot(x -> Math.sqrt(1 - x * x), -2, 2).length())
        .isCloseTo(MathUtils.PI, within(0.01f));
    assertThat(Shapes.plot(x -> 1 / x, -2, 2, Detail.segments(4)).toArray(2))
        .containsExactly(-2, -0.5f, -1, -1, 1, 1, 2, 0.5f);
    assertThat(Shapes.plot(x -> Double.NaN, 0, 1).pointCount()).isZero();
    assertThat(Runs.of(Shapes.plot(Math::tan, -5, 5))).hasSize(5);
  }

  @Test
  void aPlotStopsAtTheEdgesOfItsWindow() {
    Rectangle window = new Rectangle(-4, -3, 8, 6);
    for (Detail detail : List.of(Detail.DEFAULT, Detail.segments(400))) {
      List<LinePath> branches = Runs.of(Shapes.plot(Math::tan, window, detail));
      assertThat(branches).hasSize(3);
      assertThat((double) branches.get(1).x(0)).isCloseTo(-Math.atan(3), within(1e-3));
    }
    assertThat(Shapes.plot(x -> 1e4 * (x - 0.123), window, Detail.DEFAULT).length())
        .isCloseTo(6, within(0.01f));
  }

  @Test
  void badNumbersAreRefusedWithWhatWouldBeRight() {
    assertThatThrownBy(() -> Shapes.circle(1, Detail.segments(2)))
        .hasMessage("the number of segments of a circle is 2; it must be 3 or more");
    assertThatThrownBy(() -> Shapes.arc(-1, 0, 9))
        .hasMessage("radius is -1.0; it must be 0 or more");
    assertThatThrownBy(() -> Shapes.ringGauge(2, 1, 0, 9, 1))
        .hasMessageContaining("no more than the outer");
    assertThatThrownBy(() -> Shapes.spiral(0, 1, 1e9f))
        .hasMessageContaining("the limit is 10,000,000");
    assertThatThrownBy(() -> Shapes.grid(1, 1, Integer.MAX_VALUE, 1))
        .hasMessageContaining("10,000,000");
    assertThatThrownBy(() -> Curves.bezier(PointList.of2D(0, 0, 1, 1)))
        .hasMessageContaining("there are 2 points");
    LinePath line = LinePath.of2D(1, 0, 3e38f, 0);
    assertThatThrownBy(() -> line.scale(2, 1, 1)).hasMessageContaining("finite");
    assertThatThrownBy(() -> line.inPlane(Vector3.Zero)).hasMessageContaining("normal");
    assertThat(line.x(0)).isEqualTo(1);
  }

  @Test
  void theDefaultDetailKeepsAreasWithinHalfAPercent() {
    assertThat(area(Shapes.ellipse(30, 10)) / (300 * Math.PI)).isBetween(0.995, 1.0);
    assertThat(area(Shapes.sector(20, 0, 90)) / (100 * Math.PI)).isBetween(0.995, 1.0);
  }
}
