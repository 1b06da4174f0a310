package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.tessellation.Records;
import dev.linecraft.internal.tessellation.Tessellator;
import dev.linecraft.region.FillRule;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.Java2d;
import dev.linecraft.support.Picture;
import dev.linecraft.support.RandomLines;
import dev.linecraft.support.SharedCanvas;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(GlProfile.class)
class RandomStrokesTest {
  @RegisterExtension static final SharedCanvas SHARED = new SharedCanvas();
  private static final int SEEDS = Integer.getInteger("linecraft.seeds", 80);
  private static final float LONGEST_DASH = 40;

  @Parameter GlProfile profile;
  private Canvas canvas;

  @BeforeEach
  void open() {
    canvas = SHARED.open(profile);
  }

  private static void forSeeds(BiConsumer<Random, String> check) {
    List<String> faults = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      try {
        check.accept(new Random(seed * 7919L + 3), "seed " + seed);
      } catch (AssertionError fault) {
        faults.add(fault.getMessage());
      }
    }
    assertThat(faults).isEmpty();
  }

  private static StrokeStyle translucent(Random random) {
    return RandomLines.style(random).color(1, 1, 1, 0.5f);
  }

  private static StrokeStyle dashed(Random random) {
    float[] lengths = new float[random.nextInt(1, 5)];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = random.nextFloat(4, LONGEST_DASH);
    }
    return translucent(random).dash(lengths).dashOffset(random.nextFloat(-100, 100));
  }

  @Test
  void aTranslucentStrokeHasOneAlphaThroughout() {
    forSeeds(
        (random, seed) -> {
          LinePath path = RandomLines.path(random);
          StrokeStyle style = translucent(random);
          Picture picture = canvas.draw(path, style);
          picture.assertMatches(Java2d.stroke(Canvas.SIZE, path, style), seed);
          assertThat(Arrays.stream(picture.pixels()).map(pixel -> pixel & 0xff).max().orElseThrow())
              .as(seed)
              .isLessThanOrEqualTo(128);
        });
  }

  @Test
  void dashesMatchJava2d() {
    forSeeds(
        (random, seed) -> {
          LinePath path = RandomLines.path(random);
          StrokeStyle style = dashed(random);
          canvas.draw(path, style).assertMatches(Java2d.stroke(Canvas.SIZE, path, style), seed);
        });
  }

  @Test
  void pixelDashesInPerspectiveMatchJava2dOnTheProjectedPoints() {
    canvas.camera = Canvas.perspective();
    forSeeds(
        (random, seed) -> {
          LinePath flat = RandomLines.path(random);
          StrokeStyle style = dashed(random);
          canvas
              .draw(RandomLines.deepened(flat, random), style)
              .assertMatches(Java2d.stroke(Canvas.SIZE, flat, style), seed);
        });
  }

  @Test
  void aDrawRangeMatchesJava2dOnThatPart() {
    forSeeds(
        (random, seed) -> {
          LinePath path = RandomLines.path(random);
          path.drawRange(random.nextInt(2), path.pointCount() - random.nextInt(2))
              .drawFraction(random.nextFloat(0, 0.4f), random.nextFloat(0.6f, 1));
          StrokeStyle style = translucent(random);
          Picture picture = canvas.draw(path, style);
          if (path.drawnPart().pointCount() == 0) {
            picture.assertNoInk(seed);
          } else {
            picture.assertMatches(Java2d.stroke(Canvas.SIZE, path.drawnPart(), style), seed);
          }
        });
  }

  @Test
  void flatLinesAtASlantMatchJava2dUnderTheSameSkew() {
    Matrix4 slant = new Matrix4().translate(0, 50, 0).rotate(Vector3.X, 60);
    OrthographicCamera camera = new OrthographicCamera();
    camera.near = -500;
    camera.far = 500;
    camera.setToOrtho(false, Canvas.SIZE, Canvas.SIZE);
    canvas.camera = camera;
    forSeeds(
        (random, seed) -> {
          LinePath path = RandomLines.path(random);
          StrokeStyle style =
              (random.nextBoolean() ? dashed(random) : translucent(random))
                  .unit(WidthUnit.WORLD)
                  .alignment(Alignment.FLAT);
          RetainedLine line = canvas.renderer.add(path, style).transform(slant);
          Picture picture = canvas.draw();
          line.remove();
          java.awt.Shape outline = Java2d.pen(style).createStrokedShape(Java2d.shape(path));
          picture.assertMatches(
              Java2d.fill(
                  new java.awt.geom.AffineTransform(1, 0, 0, 0.5, 0, 50)
                      .createTransformedShape(outline),
                  0.5f),
              seed);
        });
  }

  @Test
  void fillsMatchJava2dByBothRules() {
    forSeeds(
        (random, seed) -> {
          LinePath path = RandomLines.path(random).closed(true);
          FillRule rule = FillRule.values()[random.nextInt(2)];
          float alpha = random.nextBoolean() ? 1 : 0.5f;
          RetainedFill fill =
              canvas.renderer.addFill(path).rule(rule).color(new Color(1, 1, 1, alpha));
          Picture picture = canvas.draw();
          fill.remove();
          Path2D shape = Java2d.shape(path);
          shape.setWindingRule(
              rule == FillRule.EVEN_ODD ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
          if (new Area(shape).isEmpty()) {
            picture.assertNoInk(seed);
          } else {
            picture.assertMatches(Java2d.fill(shape, alpha), seed);
          }
        });
  }

  @Test
  void verticesAreFiniteAndInkStaysWithinTheReach() {
    Records records = new Records();
    forSeeds(
        (random, seed) -> {
          LinePath path =
              RandomLines.path(random)
                  .scale(0.3f, 0.3f, 1)
                  .translate(70, 70, 0)
                  .type(LineType.values()[random.nextInt(2)]);
          StrokeStyle style = anyStyle(random, path.segmentCount());
          Tessellator.segments(path, 0, path.segmentCount(), records);
          assertThat(records.size).as(seed).isPositive();
          assertThat(
                  IntStream.range(0, 3 * records.size)
                      .allMatch(i -> Float.isFinite(records.xyz[i])))
              .as(seed)
              .isTrue();
          Bounds box = new Bounds().include(path.points(), 0, path.pointCount());
          float margin = style.reach() + style.capLength() + 2;
          Picture picture = canvas.draw(path, style);
          if (picture.isBlank() && path.length() < LONGEST_DASH) {
            // All of so short a line may lie in a gap.
            picture = canvas.draw(path, style.dashOffset(0));
          }
          picture.assertNotBlank(seed);
          for (int i = 0; i < Canvas.SIZE * Canvas.SIZE; i++) {
            int x = i % Canvas.SIZE;
            int y = i / Canvas.SIZE;
            if (x < box.minX - margin - 1
                || x > box.maxX + margin
                || y < box.minY - margin - 1
                || y > box.maxY + margin) {
              if (picture.ink(x, y) > 0) {
                Assertions.fail(seed + ": ink at " + x + ", " + y);
              }
            }
          }
        });
  }

  private static StrokeStyle anyStyle(Random random, int segments) {
    StrokeStyle style =
        dashed(random)
            .width(random.nextFloat(0, 8))
            .overlap(Overlap.PLAIN)
            .join(Join.values()[random.nextInt(4)])
            .widthCurve(
                WidthCurve.of(random.nextFloat(), 2 * random.nextFloat(), random.nextFloat()))
            .smoothWidth(random.nextBoolean())
            .capLength(random.nextInt(3) * 4)
            .cornerVertices(random.nextInt(2))
            .crisp(random.nextBoolean())
            .endCap(
                random.nextBoolean()
                    ? null
                    : EndCap.mirrored(
                        Tip.ARROW.withOffset(random.nextFloat(-0.2f, 0.5f)).withScale(0.5f)));
    for (int segment = 0; segment < segments; segment += 2) {
      style.segmentWidth(segment, random.nextFloat(0, 8));
    }
    return style.materials(
        StrokeMaterial.ALPHA.withBorder(random.nextInt(3)).withGlow(random.nextInt(2) * 5));
  }
}
