package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Matrix4;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.Java2d;
import dev.linecraft.support.Picture;
import dev.linecraft.support.RandomLines;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(GlProfile.class)
class StrokePixelsTest {
  @Parameter GlProfile profile;

  private Canvas canvas;

  @BeforeEach
  void open() {
    canvas = new Canvas(profile);
  }

  @AfterEach
  void close() {
    if (canvas != null) {
      canvas.close();
    }
  }

  @Test
  void randomLinesMatchJava2d() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed * 7919L);
      LinePath path = RandomLines.path(random);
      StrokeStyle style = RandomLines.style(random);
      canvas
          .draw(path, style)
          .assertMatches(Java2d.strokeCornerByCorner(path, style), "seed " + seed);
    }
  }

  @Test
  void reversalsAndFarEndsMatchJava2d() {
    List<LinePath> paths =
        List.of(
            LinePath.of2D(30, 100, 160, 100, 80, 100),
            LinePath.of2D(20, 60, 150, 62, 20, 66),
            LinePath.of2D(40, 40, 160, 40, 100, 160, 40, 40).closed(true),
            LinePath.of2D(40, 60, 160, 140).closed(true),
            LinePath.of2D(-100000, -49950, 100000, 50050),
            LinePath.of2D(30, 30, 100, 40, 120, 90, 20, 150, 77, 77)
                .type(LineType.DISCRETE)
                .resize(4));
    for (LinePath path : paths) {
      for (Join join : List.of(Join.MITER, Join.ROUND, Join.BEVEL)) {
        assertMatchesJava2d(
            path, new StrokeStyle().width(17).join(join), paths.indexOf(path) + " " + join);
      }
    }
  }

  @Test
  void longThinLinesTakeTheRibbonAndMatchJava2d() {
    for (Cap cap : Cap.values()) {
      for (float width : new float[] {1.5f, 4.5f}) {
        LinePath spiral = RandomLines.spiral(1500);
        StrokeStyle style = new StrokeStyle().width(width).cap(cap);
        assertMatchesJava2d(spiral, style, cap + " " + width);
        // Quads would need 24 bytes of indices a segment on top of the 64 of vertices.
        assertThat(canvas.renderer.stats().bytesUploaded()).isLessThan(1500 * 84 + 256 * 80);
        assertThat(canvas.draw(spiral, style).ink())
            .isCloseTo(spiral.length() * width, withinPercentage(1.5));
      }
    }
  }

  @Test
  void densePointsDoNotThickenTheEdge() {
    LinePath dense = new LinePath();
    for (int i = 0; i <= 400; i++) {
      dense.add(50 + i * 0.25f, 100.3f);
    }
    Picture picture = canvas.draw(dense, new StrokeStyle().width(10).join(Join.ROUND));
    assertThat(picture.columnInk(100)).isCloseTo(10, within(0.02));
  }

  @Test
  void hairlinesFadeAndNeverBreak() {
    Picture picture = canvas.draw(LinePath.of2D(10, 20, 190, 60), new StrokeStyle().width(0.25f));
    for (int x = 12; x < 188; x++) {
      assertThat(picture.columnInk(x)).isCloseTo(0.25 * Math.hypot(180, 40) / 180, within(0.015));
    }
  }

  @Test
  void unjoinedSegmentsLeaveTheCornerOpenAndTouchingPairsCloseIt() {
    StrokeStyle style = new StrokeStyle().width(20);
    LinePath pairs = LinePath.of2D(20, 100, 100, 100, 100, 100, 100, 20).type(LineType.DISCRETE);
    assertThat(canvas.draw(pairs, style).ink(105, 105)).isEqualTo(1);
    assertThat(canvas.draw(pairs, style.join(Join.NONE)).ink(105, 105)).isZero();
    assertThat(canvas.draw(LinePath.of2D(20, 100, 100, 100, 100, 20), style).ink())
        .isCloseTo(2 * 1600 - 100, within(1.0));
  }

  @Test
  void dotsAreSquareOrRound() {
    StrokeStyle style = new StrokeStyle().width(20);
    canvas.renderer.addPoints(PointList.of2D(50, 50, 120.3f, 90.7f), style);
    assertThat(canvas.draw().ink()).isCloseTo(800, within(1.0));
    style.cap(Cap.ROUND);
    assertThat(canvas.draw().ink()).isCloseTo(200 * Math.PI, within(2.0));
  }

  @Test
  void emptySingleAndRepeatedPointsAreValid() {
    StrokeStyle round = new StrokeStyle().width(20).cap(Cap.ROUND);
    assertThat(canvas.draw(new LinePath(), round).ink()).isZero();
    assertThat(canvas.draw(LinePath.of2D(90, 90), round).ink())
        .isCloseTo(100 * Math.PI, within(1.0));
    assertThat(canvas.draw(LinePath.of2D(90, 90, 90, 90, 90, 90), round).ink())
        .isCloseTo(100 * Math.PI, within(1.0));
    assertThat(canvas.draw(LinePath.of2D(90, 90, 90, 90), round.cap(Cap.BUTT)).ink()).isZero();
  }

  @Test
  void linesBehindTheCameraAreClippedNotMirrored() {
    canvas.camera = Canvas.perspective();
    for (LinePath path :
        List.of(
            LinePath.of3D(1, -1, -20, 1, -1, 20),
            LinePath.of3D(1, -1, 20, 1, -1, -20),
            LinePath.of3D(1, -1, -20, 1, -1, -3, 1, -1, 0, 1, -1, 9, -5, 5, 9))) {
      canvas
          .draw(path, new StrokeStyle().width(6))
          .assertMatches(
              Java2d.stroke(200, LinePath.of2D(105, 95, 300, -100), new StrokeStyle().width(6)),
              "clipped");
    }
  }

  @Test
  void cornersInPerspectiveMatchJava2dOnTheProjectedPoints() {
    canvas.camera = Canvas.perspective();
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed * 104729L);
      LinePath flat = RandomLines.path(random);
      StrokeStyle style = RandomLines.style(random);
      canvas
          .draw(RandomLines.deepened(flat, random), style)
          .assertMatches(Java2d.stroke(200, flat, style), "seed " + seed);
    }
  }

  @Test
  void widthsIgnoreScaleAndOnlyWorldWidthsShrinkWithDepth() {
    canvas.camera = Canvas.perspective();
    StrokeStyle style = new StrokeStyle().width(6);
    canvas
        .renderer
        .add(LinePath.of3D(-1, 0, -2, 1, 0, -2), style)
        .transform(new Matrix4().scale(50, 50, 50));
    assertThat(canvas.draw().ink()).isCloseTo(100 * 6, within(1.0));
    style.unit(WidthUnit.WORLD).width(8);
    assertThat(canvas.draw().ink()).isCloseTo(100 * 8, within(1.0));
    canvas.camera.position.z = 100;
    canvas.camera.update();
    assertThat(canvas.draw().ink()).isCloseTo(50 * 4, within(1.0));
  }

  @Test
  void screenAndViewportSpaceIgnoreTheCamera() {
    canvas.camera = Canvas.perspective();
    StrokeStyle style = new StrokeStyle().width(5);
    Picture expected = Java2d.stroke(200, LinePath.of2D(20, 50, 150, 180), style);
    canvas
        .draw(LinePath.of2D(20, 50, 150, 180).space(Space.SCREEN), style)
        .assertMatches(expected, "screen");
    canvas
        .draw(LinePath.of2D(0.1f, 0.25f, 0.75f, 0.9f).space(Space.VIEWPORT), style)
        .assertMatches(expected, "viewport");
  }

  @Test
  void linesAMillionUnitsOutKeepTheirShape() {
    OrthographicCamera camera = new OrthographicCamera(50, 50);
    camera.position.set(1_000_025, 1_000_025, 0);
    camera.update();
    canvas.camera = camera;
    StrokeStyle style = new StrokeStyle().width(9);
    canvas
        .draw(
            LinePath.of2D(1_000_005, 1_000_005, 1_000_040, 1_000_010, 1_000_020, 1_000_045), style)
        .assertMatches(
            Java2d.stroke(200, LinePath.of2D(20, 20, 160, 40, 80, 180), style), "far out");
  }

  private void assertMatchesJava2d(LinePath path, StrokeStyle style, String what) {
    canvas.draw(path, style).assertMatches(Java2d.stroke(Canvas.SIZE, path, style), what);
  }
}
