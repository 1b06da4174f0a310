package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.placement.Depth;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Java2d;
import dev.linecraft.support.Picture;
import dev.linecraft.support.SharedCanvas;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each shape is made in pixels, where its area is known, and taken back through the view. */
@InContexts
class FillPixelsTest {
  @RegisterExtension static final SharedCanvas SHARED = new SharedCanvas();

  /** Both are whole numbers of 255ths. */
  private static final float[] ALPHAS = {1, 0.6f};

  /** A width is told to a sixteenth of a pixel, and then rounded to a 255th. */
  private static final double STEP = 1 / 16.0 + 1 / 255.0;

  private static final float[] WIDTHS = {0.1f, 0.25f, 0.5f, 0.75f, 1, 1.5f};

  private final Canvas canvas = SHARED.open(EachContext.profile());
  private final Random random = new Random(13);
  private final SoftAssertions softly = new SoftAssertions();

  private enum Kind {
    CONVEX,
    CONCAVE,
    STARRED,
    HOLED,
    TURNED_SQUARE,
    DIAMOND
  }

  @AfterEach
  void report() {
    softly.assertAll();
  }

  @ParameterizedTest
  @ValueSource(floats = {3, 5, 8, 20, 90})
  void inkIsTheAreaAtAnySize(float radius) {
    for (int round = 0; round < 3; round++) {
      for (Kind kind : Kind.values()) {
        LinePath shape = shape(kind, radius);
        assertInkIsArea(kind, shape, canvas.renderer.addFill(shape));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.01, 0.01",
    "0.2, 0.2",
    "30, 30",
    "1000, 1000",
    "-1, 1",
    "3, -3",
    "1, 0.05",
    "-40, 0.5"
  })
  void inkIsTheAreaUnderAnyTransform(float scaleX, float scaleY) {
    for (Kind kind : Kind.values()) {
      Matrix4 matrix =
          new Matrix4()
              .translate(100, 100, 0)
              .rotate(Vector3.Z, random.nextFloat(360))
              .scale(scaleX, scaleY, 1);
      Matrix4 back = matrix.cpy().inv();
      LinePath shape = shape(kind, random.nextFloat(15, 60));
      LinePath own = shape.copy();
      for (int i = 0; i < own.pointCount(); i++) {
        Vector3 point = shape.point(i, new Vector3()).mul(back);
        own.set(i, point.x, point.y);
      }
      assertInkIsArea(kind, shape, canvas.renderer.addFill(own).transform(matrix));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, OVERLAY", "55, OVERLAY", "0, SCENE", "-55, SCENE"})
  void inkIsTheProjectedAreaInPerspective(float tilt, Depth depth) {
    canvas.camera = Canvas.perspective();
    Matrix4 plane = new Matrix4().translate(0, 0, -5).rotate(Vector3.X, tilt);
    double cos = Math.cos(Math.toRadians(tilt));
    double sin = Math.sin(Math.toRadians(tilt));
    for (Kind kind : Kind.values()) {
      LinePath shape = shape(kind, random.nextFloat(15, 55));
      LinePath own = shape.copy();
      for (int i = 0; i < own.pointCount(); i++) {
        double up = shape.y(i) / 100.0 - 1;
        double y = 5 * up / (cos + up * sin);
        own.set(i, (float) ((shape.x(i) / 100.0 - 1) * (5 - y * sin)), (float) y);
      }
      assertInkIsArea(kind, shape, canvas.renderer.addFill(own).transform(plane).depth(depth));
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {0, 7, 45, 90, 118})
  void aSliverFadesWithItsWidth(float degrees) {
    for (float width : WIDTHS) {
      LinePath sliver = ring(-80, 0, 80, 0, 80, width, -80, width);
      Picture picture = draw(sliver.rotate(degrees).translate(100.3f, 100.3f), 1);
      softly.assertThat(picture.ink() / 160).as("width %s", width).isCloseTo(width, within(STEP));
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {0, 0.3f, 0.5f, 0.9f})
  void aWhiskerOnAThickShapeFadesWithItsWidth(float offset) {
    for (float width : WIDTHS) {
      LinePath shape = ring(10, -40, 60, -40, 60, 0, 190, 0, 190, width, 60, width, 60, 40, 10, 40);
      Picture picture = draw(shape.translate(0, 100 + offset), 1);
      assertThat(picture.ink(35, 100)).isEqualTo(1);
      for (int x = 65; x < 186; x += 15) {
        softly
            .assertThat(picture.columnInk(x))
            .as("width %s at %d", width, x)
            .isCloseTo(width, within(STEP));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0.4, 2", "9.7, 1", "-30.2, 3"})
  void aThinWedgeFadesTowardsItsPoint(float rise, float base) {
    Picture picture = draw(ring(20, 100.2f, 180, 100.2f + rise, 180, 100.2f + rise + base), 1);
    for (int x = 0; x < 176; x += 4) {
      double width = Math.max(0, base * (x + 2 - 20) / 160.0);
      softly
          .assertThat(picture.ink(x, 0, 4, Canvas.SIZE) / 4)
          .as("at %d", x)
          .isCloseTo(width, within(STEP));
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aTranslucentFillHasOneAlphaThroughout(Kind kind) {
    for (float radius : new float[] {4, 12, 40, 90}) {
      LinePath shape = shape(kind, radius);
      Picture picture = draw(shape, 0.6f);
      int densest = Arrays.stream(picture.pixels()).map(pixel -> pixel & 255).max().orElseThrow();
      softly.assertThat(densest).as("the densest pixel at radius %s", radius).isBetween(120, 154);
      Path2D inside = new Path2D.Float();
      for (int i = 0; i < shape.pointCount(); i += 2) {
        boolean goesOn = i > 0 && shape.x(i) == shape.x(i - 1) && shape.y(i) == shape.y(i - 1);
        inside.append(
            new Line2D.Float(shape.x(i), shape.y(i), shape.x(i + 1), shape.y(i + 1)), goesOn);
      }
      long seams =
          IntStream.range(0, Canvas.SIZE * Canvas.SIZE)
              .filter(i -> Math.abs(picture.ink(i % Canvas.SIZE, i / Canvas.SIZE) - 0.6) > 0.005)
              .mapToObj(i -> new java.awt.Rectangle(i % Canvas.SIZE - 1, i / Canvas.SIZE - 1, 3, 3))
              .filter(inside::contains)
              .count();
      softly.assertThat(seams).as("other pixels inside at radius %s", radius).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "5, 1", "2, 0.5"})
  void anOutlineLooksAsItDoesOverAFillWithPointsOfItsOwn(float width, float alpha) {
    StrokeStyle style = new StrokeStyle().width(width).join(Join.ROUND).color(0, 0, 1, alpha);
    for (Kind kind : List.of(Kind.CONVEX, Kind.CONCAVE, Kind.DIAMOND)) {
      LinePath shape = shape(kind, 40).closed(true);
      RetainedFill fill = canvas.renderer.addFill(shape).color(Color.RED);

      Picture apart = canvas.draw(shape.copy(), style);
      Picture together = canvas.draw(shape, style);

      fill.remove();
      for (int i = 0; i < Canvas.SIZE * Canvas.SIZE; i++) {
        int x = i % Canvas.SIZE;
        int y = i / Canvas.SIZE;
        assertThat(together.color(x, y).r - apart.color(x, y).r).isBetween(-0.04f, 0.04f);
      }
      assertThat(together.ink()).isGreaterThan(500);
    }
  }

  @Test
  void fillsSideBySideInTheAtlasShowNothingOfEachOther() {
    canvas.camera = Canvas.perspective();
    Path2D all = new Path2D.Double();
    for (int i = 0; i < 16; i++) {
      int row = i / 4;
      LinePath seen =
          Shapes.polygon(22, 4)
              .rotate(random.nextFloat(90))
              .translate(25 + i % 4 * 50, 25 + row * 50);
      all.append(Java2d.shape(seen), false);
      // A slope takes a fill through the atlas.
      LinePath sloping = new LinePath().closed(true);
      for (int k = 0; k < seen.pointCount(); k++) {
        float depth = 1 / (1 + seen.x(k) / 400);
        sloping.add((seen.x(k) / 100 - 1) * depth, (seen.y(k) / 100 - 1) * depth, -depth);
      }
      SHARED.keep(canvas.renderer.addFill(sloping).depth(Depth.SCENE));
    }

    canvas.draw().assertMatches(Java2d.fill(all, 1), "sixteen diamonds");
  }

  private void assertInkIsArea(Kind kind, LinePath inPixels, RetainedFill fill) {
    double twice = 0;
    for (int i = 0; i < inPixels.pointCount(); i += 2) {
      twice +=
          (double) inPixels.x(i) * inPixels.y(i + 1) - (double) inPixels.x(i + 1) * inPixels.y(i);
    }
    for (float alpha : ALPHAS) {
      fill.color(new Color(1, 1, 1, alpha));
      softly
          .assertThat(canvas.draw().ink())
          .as("%s of alpha %s", kind, alpha)
          .isCloseTo(alpha * twice / 2, withinPercentage(1));
    }
    fill.remove();
  }

  private Picture draw(LinePath shape, float alpha) {
    RetainedFill fill = canvas.renderer.addFill(shape).color(new Color(1, 1, 1, alpha));
    Picture picture = canvas.draw();
    fill.remove();
    return picture;
  }

  private static LinePath ring(float... coordinates) {
    return LinePath.of2D(coordinates).closed(true);
  }

  /** A discrete line near the middle, whose outline runs anticlockwise and whose hole does not. */
  private LinePath shape(Kind kind, float radius) {
    LinePath shape = new LinePath().type(LineType.DISCRETE);
    switch (kind) {
      case CONVEX -> addRing(shape, random.nextInt(3, 30), 1, corner -> radius);
      case CONCAVE -> addRing(shape, 11, 1, corner -> radius * random.nextFloat(0.5f, 1));
      case STARRED -> addRing(shape, 10, 1, corner -> corner % 2 == 0 ? radius : 0.4 * radius);
      case HOLED -> {
        addRing(shape, 12, 1, corner -> radius);
        addRing(shape, 5, -1, corner -> 0.5 * radius);
      }
      case TURNED_SQUARE, DIAMOND -> addRing(shape, 4, 1, corner -> radius);
    }
    return shape
        .rotate(kind == Kind.DIAMOND ? 0 : random.nextFloat(360))
        .translate(random.nextFloat(99, 101), random.nextFloat(99, 101));
  }

  private static void addRing(LinePath out, int corners, int way, IntToDoubleFunction radiusAt) {
    double[] radii = IntStream.range(0, corners).mapToDouble(radiusAt).toArray();
    for (int i = 0; i < 2 * corners; i++) {
      int corner = (i + 1) / 2 % corners;
      double angle = way * MathUtils.PI2 * corner / corners;
      out.add((float) (radii[corner] * Math.cos(angle)), (float) (radii[corner] * Math.sin(angle)));
    }
  }
}
