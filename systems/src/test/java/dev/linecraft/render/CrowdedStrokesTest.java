package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.Java2d;
import dev.linecraft.support.Picture;
import dev.linecraft.support.RandomLines;
import dev.linecraft.support.SharedCanvas;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A line's program depends on what shares the view with it. Here a long line out of view calls for
 * each program in turn, and the line in view must look the same under all of them.
 */
class CrowdedStrokesTest {
  @RegisterExtension static final SharedCanvas SHARED = new SharedCanvas();
  private static final int SEEDS = Integer.getInteger("linecraft.seeds", 12);
  private final Canvas canvas = SHARED.open(GlProfile.DEFAULT);

  /** What the rest of the view needs. */
  enum Company {
    RIBBONS(style -> style),
    ROUND_CAPS(style -> style.cap(Cap.ROUND)),
    BANDS(style -> style.join(Join.NONE)),
    DASHES(style -> style.dash(6, 4)),
    ROUND_DASHES(style -> style.dash(6, 4).cap(Cap.ROUND)),
    BORDERS(style -> style.materials(StrokeMaterial.outline(1, Color.RED))),
    COLOURS(style -> style.segmentColor(0, Color.RED)),
    GRADIENTS(style -> style.gradient(ColorGradient.of(Color.RED, Color.GREEN)));

    private final UnaryOperator<StrokeStyle> styling;

    Company(UnaryOperator<StrokeStyle> styling) {
      this.styling = styling;
    }
  }

  /** Puts company before and after the lines in view, so that they get no program of their own. */
  private void invite(Company company) {
    LinePath far = new LinePath();
    for (int i = 0; i < 400; i++) {
      far.add(5 * i, -300 + i % 2);
    }
    for (int order : new int[] {-1, 1}) {
      StrokeStyle style = company.styling.apply(new StrokeStyle().width(2));
      SHARED.keep(canvas.renderer.add(far, style).culling(false).order(order));
    }
  }

  /** A line of 6 steps that never crosses itself. */
  private static LinePath wandering(Random random) {
    LinePath path = new LinePath().add(20, random.nextFloat(80, 120));
    double heading = 0;
    for (int i = 0; i < 6; i++) {
      heading = MathUtils.clamp(heading + random.nextDouble(-1.8, 1.8), -0.9, 0.9);
      double step = random.nextDouble(18, 26);
      path.add(
          path.x(i) + (float) (step * Math.cos(heading)),
          path.y(i) + (float) (step * Math.sin(heading)));
    }
    return path;
  }

  private void assertMatchesJava2d(LinePath path, StrokeStyle style, String what) {
    canvas.draw(path, style).assertMatches(Java2d.stroke(Canvas.SIZE, path, style), what);
  }

  @ParameterizedTest
  @EnumSource
  void strokesMatchJava2d(Company company) {
    invite(company);
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L + 3);
      StrokeStyle style = RandomLines.style(random).width(random.nextFloat(1.5f, 10));

      assertMatchesJava2d(wandering(random), style, "opaque, seed " + seed);
      assertMatchesJava2d(
          RandomLines.path(random), style.color(1, 1, 1, 0.5f), "translucent, seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource
  void dashesMatchJava2d(Company company) {
    invite(company);
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L + 3);
      StrokeStyle style =
          new StrokeStyle()
              .width(random.nextFloat(1.5f, 4))
              .cap(seed % 3 == 0 ? Cap.ROUND : Cap.BUTT)
              .dash(random.nextFloat(4, 20), random.nextFloat(6, 12))
              .dashOffset(random.nextFloat(-30, 30));

      assertMatchesJava2d(RandomLines.spiral(random.nextInt(110, 200)), style, "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFillHasItsAreaAndABorderItsWidth(Company company) {
    invite(company);
    SHARED.keep(canvas.renderer.addFill(LinePath.of2D(20, 20, 90.3f, 20, 50, 80.6f)));
    StrokeStyle bordered = new StrokeStyle().width(4).cap(Cap.ROUND);

    Picture picture =
        canvas.draw(
            LinePath.of2D(40, 130, 120, 190),
            bordered.materials(StrokeMaterial.outline(3, Color.WHITE)));

    assertThat(picture.ink(0, 0, 200, 100)).isCloseTo(70.3 * 60.6 / 2, withinPercentage(1));
    assertThat(picture.ink(0, 100, 200, 100)).isCloseTo(1000 + 25 * Math.PI, withinPercentage(1));
  }
}
