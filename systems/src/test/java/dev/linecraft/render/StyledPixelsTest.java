package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.render.model.Section;
import dev.linecraft.region.FillRule;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.CurveSpan;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Java2d;
import dev.linecraft.support.Picture;
import dev.linecraft.support.RandomLines;
import dev.linecraft.support.SharedCanvas;
import java.awt.geom.Area;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@InContexts
class StyledPixelsTest {
  @RegisterExtension static final SharedCanvas SHARED = new SharedCanvas();

  private final Canvas canvas = SHARED.open(EachContext.profile());
  private final RenderStats stats = canvas.renderer.stats();
  private final StrokeStyle style = new StrokeStyle().width(10);

  /** Three level segments, 40, 40 and 80 pixels long, with a point repeated. */
  private final LinePath level = LinePath.of2D(20, 100, 60, 100, 100, 100, 100, 100, 180, 100);

  private final LinePath corner = LinePath.of2D(20, 100, 100, 100, 100, 20);

  static void assertColor(Picture picture, int x, int y, Color expected) {
    Color seen = picture.color(x, y);
    assertThat(new float[] {seen.r, seen.g, seen.b})
        .as("at %d, %d", x, y)
        .containsExactly(new float[] {expected.r, expected.g, expected.b}, within(0.02f));
  }

  @Test
  void segmentsHaveTheirOwnColoursSteppedOrBlended() {
    style.colors(Color.RED, Color.GREEN, Color.WHITE, Color.BLUE);
    Picture stepped = canvas.draw(level, style);
    assertColor(stepped, 59, 100, Color.RED);
    assertColor(stepped, 60, 100, Color.GREEN);
    assertColor(stepped, 100, 100, Color.BLUE);
    Picture blended = canvas.draw(level, style.smoothColor(true));
    assertColor(blended, 29, 100, Color.RED.cpy().lerp(Color.GREEN, 9.5f / 40));
    assertColor(blended, 170, 100, Color.BLUE);
  }

  @Test
  void segmentsHaveTheirOwnWidthsSteppedOrBlended() {
    Picture stepped = canvas.draw(level, style.widths(4, 20, 20, 7));
    assertThat(stepped.ink()).isCloseTo(40 * 4 + 40 * 20 + 80 * 7, within(2.0));
    assertThat(canvas.draw(level, style.smoothWidth(true)).columnInk(29))
        .isCloseTo(4 + 16 * 9.5 / 40, within(0.25));
  }

  @Test
  void listsOfDiscreteSegmentsAndDotsGoByIndex() {
    LinePath pairs =
        LinePath.of2D(20, 20, 60, 20, 60, 20, 90, 20, 50, 50, 50, 50, 20, 80, 60, 80)
            .type(LineType.DISCRETE);
    Picture picture =
        canvas.draw(
            pairs, style.cap(Cap.SQUARE).colors(Color.RED, Color.GREEN, Color.YELLOW, Color.BLUE));
    assertColor(picture, 80, 20, Color.GREEN);
    assertColor(picture, 50, 50, Color.YELLOW);
    assertColor(picture, 40, 80, Color.BLUE);
    SHARED.keep(
        canvas.renderer.addPoints(
            PointList.of2D(20, 20, 60, 60, 120, 120, 170, 170).drawRange(1, 2),
            style.widths(2, 4, 6, 8)));
    assertThat(canvas.draw().ink()).isCloseTo(16 + 36, within(0.2));
  }

  @Test
  void gradientsAndWidthCurvesAreExactBetweenPoints() {
    style
        .gradient(ColorGradient.of(new float[] {0, 0.25f, 1}, Color.RED, Color.GREEN, Color.BLUE))
        .widthCurve(WidthCurve.of(1, 3, 1));
    Picture picture = canvas.draw(LinePath.of2D(20, 100, 180, 100), style);
    assertColor(picture, 60, 100, Color.GREEN);
    assertColor(picture, 119, 100, Color.GREEN.cpy().lerp(Color.BLUE, 59.5f / 120));
    Picture plain = canvas.draw(level, style.gradient(null));
    assertThat(plain.ink()).isCloseTo(160 * 20, within(8.0));
    assertThat(plain.columnInk(139)).isCloseTo(30 - 20 * 39.5 / 80, within(0.1));
  }

  @Test
  void aGradientKeepsToTheWorldInPerspective() {
    canvas.camera = Canvas.perspective();
    // The middle, at (0, 0, -5), is in the centre of the picture, and the ends are 80 and 20 pixels
    // from there.
    Picture picture =
        canvas.draw(
            LinePath.of3D(-1.6f, 0, -2, 1.6f, 0, -8),
            style.gradient(ColorGradient.of(Color.BLACK, Color.WHITE)));
    assertThat((picture.ink(99, 100) + picture.ink(100, 100)) / 2).isCloseTo(0.5, within(0.01));
  }

  @Test
  void worldDashesKeepToTheWorldInPerspectiveAndPastTheCamera() {
    canvas.camera = Canvas.perspective();
    Picture picture =
        canvas.draw(
            LinePath.of3D(1, 0, 10, 1, 0, -50), style.unit(WidthUnit.WORLD).width(0.4f).dash(1));
    for (int depth = 1; depth < 6; depth++) {
      assertThat(picture.ink(100 + (int) (100 / (depth + 0.5)), 100)).isEqualTo(1 - depth % 2);
    }
  }

  @Test
  void pixelDashesIgnoreScaleAndWorldDashesFollowASkew() {
    SHARED
        .keep(canvas.renderer.add(LinePath.of2D(0, 100, 50, 100), style.dash(10)))
        .transform(new Matrix4().scale(4, 1, 1));
    for (WidthUnit unit : WidthUnit.values()) {
      style.unit(unit);
      Picture picture = canvas.draw();
      assertThat(picture.ink(160, 95, 10, 10)).isCloseTo(100, within(0.1));
      assertThat(picture.ink()).isCloseTo(1000, within(1.0));
    }
  }

  @Test
  void dashesOfNoLengthAreDotsAndFineOnesFadeToTheirMean() {
    assertThat(canvas.draw(level, style.dash(0, 20).cap(Cap.ROUND)).ink())
        .isCloseTo(9 * 25 * Math.PI, withinPercentage(1));
    Picture fine = canvas.draw(level, style.dash(0.1f, 0.3f).cap(Cap.BUTT));
    assertThat(new double[] {fine.ink(30, 100), fine.ink(31, 100), fine.ink(150, 100)})
        .containsExactly(new double[] {0.25, 0.25, 0.25}, within(0.01));
  }

  @Test
  void movingTheOffsetOrTheRangeTessellatesNothingAndSendsOneEntry() {
    LinePath spiral = RandomLines.spiral(3000);
    SHARED.keep(canvas.renderer.add(spiral, style.width(2).dash(5)));
    Picture before = canvas.draw();
    style.dashOffset(5);
    assertThat(canvas.draw().ink() + before.ink())
        .isCloseTo(2 * spiral.length(), withinPercentage(1));
    assertThat(stats.bytesUploaded()).isBetween(1L, 200L);
    spiral.drawFraction(0.25f, 0.75f);
    style.dash();
    assertThat(canvas.draw().ink()).isCloseTo(spiral.length(), withinPercentage(1));
    assertThat(stats.segmentsTessellated()).isZero();
  }

  @Test
  void anyRunOfEditsToADetailedLineDrawsWhatAFreshOneDraws() {
    Random random = new Random(8);
    LinePath path = RandomLines.spiral(700).closed(true);
    RetainedLine kept =
        SHARED.keep(
            canvas.renderer.add(
                path, style.width(3).dash(9, 4).smoothColor(true).smoothWidth(true)));
    for (int edit = 0; edit < 80; edit++) {
      int at =
          Math.floorMod(
              random.nextInt(3) * Section.SEGMENTS + random.nextInt(-2, 3), path.segmentCount());
      switch (random.nextInt(6)) {
        case 0 -> path.insert(at, path.x(at), path.y(at));
        case 1 -> path.set(at, random.nextInt(200), random.nextInt(200));
        case 2 -> style.segmentColor(at, new Color(random.nextInt() | 0xff));
        case 3 -> style.segmentWidth(at, random.nextInt(12));
        case 4 -> path.drawRange(random.nextInt(2) * at, 500 + random.nextInt(400));
        default -> kept.transform(new Matrix4().scale(1, random.nextBoolean() ? 1 : 0.9f, 1));
      }
      Picture edited = canvas.draw().assertNotBlank("edit " + edit);
      kept.active(false);
      RetainedLine fresh =
          canvas
              .renderer
              .add(path.copy(), style.copy())
              .transform(new Affine3().set(kept.item.matrix()));
      assertThat(Arrays.equals(canvas.draw().pixels(), edited.pixels()))
          .as("edit %d", edit)
          .isTrue();
      fresh.remove();
      kept.active(true);
    }
  }

  @Test
  void aMiterPastTheWeldDistanceIsBevelled() {
    style.width(20);
    assertThat(canvas.draw(corner, style.maxWeldDistance(14.2f)).ink())
        .isCloseTo(3200, within(1.0));
    assertThat(canvas.draw(corner, style.maxWeldDistance(14.1f)).ink())
        .isCloseTo(3150, within(1.0));
  }

  @Test
  void cornerAndCapVerticesMakePolygons() {
    style.width(40).cornerVertices(1).capVertices(2);
    double wedge = 2 * 200 * Math.sin(Math.PI / 4);
    double caps = 6 * 200 * Math.sin(Math.PI / 3);
    assertThat(canvas.draw(corner, style).ink()).isCloseTo(6400 - 400 + wedge + caps, within(3.0));
  }

  @Test
  void capLengthLengthensTheEndsAndEachUnjoinedSegment() {
    assertThat(canvas.draw(corner, style.capLength(7)).ink()).isCloseTo(1600 + 140, within(1.0));
    assertThat(canvas.draw(corner, style.join(Join.NONE)).ink())
        .isCloseTo(2 * 940 - 100, within(1.0));
  }

  @Test
  void crispLinesFillWholePixels() {
    for (int width = 1; width <= 4; width++) {
      Picture picture = canvas.draw(corner, style.width(width).crisp(true));
      assertThat(Arrays.stream(picture.pixels()).distinct()).hasSize(2);
      // The shift moves the corner half a pixel away from each end.
      assertThat(picture.ink()).isEqualTo((160 + width % 2) * width);
    }
  }

  @Test
  void materialsAreDrawnInTurn() {
    Picture picture =
        canvas.draw(
            corner,
            style
                .color(Color.RED)
                .materials(StrokeMaterial.outline(3, Color.BLUE), StrokeMaterial.ALPHA));
    assertColor(picture, 50, 104, Color.RED);
    assertColor(picture, 50, 107, Color.BLUE);
    assertColor(picture, 17, 100, Color.BLUE);
    assertThat(picture.ink()).isCloseTo(166 * 16, within(1.0));
  }

  @Test
  void blendingAddsCoversOrReplaces() {
    SHARED.keep(canvas.renderer.add(level, new StrokeStyle().width(30).color(Color.RED)));
    style.color(0, 1, 0, 0.5f);
    assertColor(canvas.draw(corner, style), 50, 100, new Color(0.5f, 0.5f, 0, 1));
    assertColor(
        canvas.draw(corner, style.materials(StrokeMaterial.ADDITIVE)),
        50,
        100,
        new Color(1, 0.5f, 0, 1));
    assertColor(canvas.draw(corner, style.materials(StrokeMaterial.OPAQUE)), 50, 100, Color.GREEN);
  }

  @Test
  void aGlowDiesAwayEvenlyRoundACorner() {
    Picture picture =
        canvas.draw(corner, style.width(2).materials(StrokeMaterial.ALPHA.withGlow(20)));
    for (int away = 1; away < 20; away++) {
      assertThat(picture.ink(50, 100 + away)).isLessThan(picture.ink(50, 99 + away));
    }
    assertThat(picture.ink(50, 121)).isZero();
    // Both are 8.5 pixels from the line, one beside it and one off the corner.
    assertThat(picture.ink(107, 103))
        .isCloseTo(picture.ink(50, 108), within(0.02))
        .isGreaterThan(0.2);
  }

  @Test
  void aUsersShaderColoursTheStrokeAndABrokenOneSaysWhy() {
    StrokeShader shader =
        new StrokeShader(
            "uniform float u_blue;\nvec4 shade(Fragment f) { return vec4(f.fraction, f.distance / 320.0, u_blue * f.across, 1.0); }");
    style.materials(StrokeMaterial.ALPHA.withShader(shader.uniform("u_blue", 0.5f)));
    assertColor(canvas.draw(level, style), 139, 102, new Color(0.75f, 0.375f, 0.25f, 1));
    SHARED.keep(
        canvas.renderer.add(
            level,
            style.materials(
                StrokeMaterial.ALPHA.withShader(
                    new StrokeShader("vec4 shade(Fragment f) { return oops; }")))));
    assertThatIllegalStateException().isThrownBy(canvas::draw).withMessageContaining("oops");
  }

  @Test
  void onlyOneTranslucentColourBlendsOnceByDefault() {
    LinePath crossing = LinePath.of2D(20, 100, 150, 100, 100, 150, 100, 20);
    assertThat(canvas.draw(crossing, style).ink(100, 100)).isEqualTo(1);
    assertThat(stats.drawCalls()).isEqualTo(1);
    assertThat(canvas.draw(crossing, style.color(1, 1, 1, 0.5f)).ink(100, 100))
        .isCloseTo(0.5, within(0.01));
    assertThat(canvas.draw(crossing, style.overlap(Overlap.PLAIN)).ink(100, 100))
        .isCloseTo(0.75, within(0.01));
    style.overlap(Overlap.AUTO).color(Color.WHITE).gradient(ColorGradient.fade(0.5f, 0.5f));
    assertThat(canvas.draw(crossing, style).ink(100, 100)).isCloseTo(0.75, within(0.01));
    assertThat(canvas.draw(crossing, style.overlap(Overlap.ONCE)).ink(100, 100))
        .isCloseTo(0.5, within(0.01));
  }

  @Test
  void translucentLinesBlendWithEachOtherAndNeedNoAtlasUnlessTheyLieOverThemselves() {
    style.color(1, 1, 1, 0.5f).width(2).join(Join.ROUND);
    for (int y = 10; y < 200; y += 30) {
      SHARED.keep(canvas.renderer.add(LinePath.of2D(20, y, 60, y, 180, y), style));
    }
    canvas.draw();
    assertThat(stats.drawCalls()).isEqualTo(1);
    assertThat(canvas.draw(corner, style).ink(50, 100)).isCloseTo(0.75, within(0.01));
  }

  @Test
  void anArrowheadEndsOnTheLastDrawnPointAndIsOneWithItsLine() {
    style.width(6).color(1, 1, 1, 0.5f).endCap(EndCap.ARROW);
    Picture expected =
        Java2d.fill(
            Java2d.shape(
                LinePath.of2D(20, 97, 110, 97, 110, 88, 140, 100, 110, 112, 110, 103, 20, 103)
                    .closed(true)),
            0.5f);
    canvas.draw(level.drawFraction(0, 0.75f), style).assertMatches(expected, "arrow");
    assertThat(canvas.draw(level, style.endCap(null)).ink()).isCloseTo(360, within(4.0));
  }

  @Test
  void aLineThatBendsUnderItsArrowheadDoesNotPokeOutOfIt() {
    style.width(16).cap(Cap.ROUND).endCap(EndCap.ARROW);
    for (int drop = 30; drop <= 70; drop += 10) {
      float base = 160 - (float) Math.sqrt(80 * 80 - drop * drop);
      Vector2 side = new Vector2(drop, 160 - base).setLength(32);
      Area expected =
          new Area(
              Java2d.shape(
                  LinePath.of2D(
                          160, 140 - drop, base + side.x, 140 + side.y, base - side.x, 140 - side.y)
                      .closed(true)));
      expected.add(
          new Area(
              Java2d.shape(
                  LinePath.of2D(-20, 132, base + 16, 132, base + 16, 148, -20, 148).closed(true))));
      canvas
          .draw(LinePath.of2D(-20, 140, 160, 140, 160, 140 - drop), style)
          .assertMatches(Java2d.fill(expected, 1), "a last segment of " + drop);
    }
  }

  @Test
  void anArrowheadInPixelsKeepsItsStraightSidesAsItRecedesOrNears() {
    canvas.camera = Canvas.perspective();
    style.width(16).endCap(EndCap.ARROW);
    Picture expected =
        Java2d.fill(
            Java2d.shape(
                LinePath.of2D(20, 92, 100, 92, 100, 68, 180, 100, 100, 132, 100, 108, 20, 108)
                    .closed(true)),
            1);
    canvas.draw(LinePath.of3D(-0.8f, 0, -1, 8, 0, -10), style).assertMatches(expected, "receding");
    canvas.draw(LinePath.of3D(-8, 0, -10, 0.8f, 0, -1), style).assertMatches(expected, "nearing");
  }

  @Test
  void tipsTakeAnOffsetAScaleAndAColourAndKeepTheirPixelsInPerspective() {
    canvas.camera = Canvas.perspective();
    style
        .width(2)
        .endCap(EndCap.both(Tip.ARROW.withScale(2).withColor(Color.RED), Tip.ARROW.withOffset(1)));
    Picture picture = canvas.draw(LinePath.of3D(-1.6f, 0, -2, 1.6f, 0, -2.5f), style);
    assertColor(picture, 35, 103, Color.RED);
    assertThat(picture.ink(0, 0, 40, 200)).isCloseTo(20 * 16 / 2.0, within(3.0));
    assertThat(picture.ink(164, 0, 36, 200)).isCloseTo(10 * 8 / 2.0, within(3.0));
  }

  @Test
  void aFillHasHolesAndPassesTheCamera() {
    LinePath rings =
        Shapes.rectangle(100, 100)
            .convertTo(LineType.DISCRETE)
            .append(Shapes.rectangle(40, 40))
            .translate(100, 100, 0);
    RetainedFill fill = SHARED.keep(canvas.renderer.addFill(rings));
    assertThat(canvas.draw().ink()).isCloseTo(10000, within(2.0));
    fill.rule(FillRule.EVEN_ODD);
    assertThat(canvas.draw().ink()).isCloseTo(8400, within(2.0));
    canvas.camera = Canvas.perspective();
    rings.set(LinePath.of3D(-1, -1, 30, 1, -1, 30, 1, -1, -10, -1, -1, -10));
    canvas
        .draw()
        .assertMatches(
            Java2d.fill(Java2d.shape(LinePath.of2D(0, 0, 200, 0, 110, 90, 90, 90)), 1), "floor");
  }

  @Test
  void aFillUnderAPixelThickFades() {
    SHARED.keep(canvas.renderer.addFill(LinePath.of2D(10, 20, 190, 60, 190, 60.25f, 10, 20.25f)));
    assertThat(canvas.draw().ink()).isCloseTo(45, withinPercentage(2));
  }

  @Test
  void aFillOfManySliversHasNoSeam() {
    SHARED.keep(
        canvas.renderer.addFill(Shapes.circle(90, Detail.segments(20_000)).translate(100, 100, 0)));
    Picture picture = canvas.draw();
    picture.assertMatches(
        Java2d.fill(new java.awt.geom.Ellipse2D.Double(10, 10, 180, 180), 1), "disc");
    assertThat(picture.ink(40, 40, 120, 120)).isEqualTo(120 * 120);
  }

  @Test
  void aRoundJoinBetweenTwoWidthsHasTheWiderSegmentsWholeDisc() {
    LinePath peak = LinePath.of2D(60, 30, 100, 150, 140, 30);
    java.awt.geom.Area union = new java.awt.geom.Area();
    for (int i = 0; i < 2; i++) {
      StrokeStyle pen = new StrokeStyle().width(10 + 30 * i).cap(Cap.ROUND);
      union.add(
          new java.awt.geom.Area(
              Java2d.pen(pen)
                  .createStrokedShape(
                      Java2d.shape(
                          LinePath.of2D(peak.x(i), peak.y(i), peak.x(i + 1), peak.y(i + 1))))));
    }
    canvas
        .draw(peak, style.widths(10, 40).cap(Cap.ROUND).join(Join.ROUND))
        .assertMatches(Java2d.fill(union, 1), "stepped widths");
  }

  @Test
  void curvesCanSpanTheDrawnPartAlone() {
    Picture picture =
        canvas.draw(
            level.drawFraction(0.5f, 1),
            style.widthCurve(WidthCurve.of(0, 2)).curveSpan(CurveSpan.DRAWN));
    assertThat(picture.columnInk(139)).isCloseTo(20 * 39.5 / 80, within(0.1));
    assertThat(style.fractionAt(level, 3, 0.25f)).isEqualTo(0.25f);
  }

  @Test
  void dashesWhoseSquareCapsJustMeetLeaveNoSeam() {
    Picture picture = canvas.draw(level, style.cap(Cap.SQUARE).dash(10.5f, 10));
    assertThat(picture.ink(20, 95, 150, 10)).isCloseTo(1500, within(0.5));
  }

  @Test
  void theWireframeOutlinesEachSegmentsQuad() {
    canvas.renderer.wireframe(true);
    Picture picture = canvas.draw(level, style.width(20).color(Color.BLACK));
    canvas.renderer.wireframe(false);
    assertThat(new double[] {picture.ink(130, 109), picture.ink(100, 103), picture.ink(140, 100)})
        .doesNotContain(0);
    assertThat(picture.ink(110, 94, 10, 4)).isZero();
  }
}
