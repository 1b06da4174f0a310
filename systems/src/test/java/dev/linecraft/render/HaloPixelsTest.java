package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import dev.linecraft.support.SharedCanvas;
import dev.linecraft.text.StrokeFont;
import java.awt.geom.Line2D;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A halo is even if each pixel is as bright as one that is as far from a straight line. */
@InContexts
class HaloPixelsTest {
  @RegisterExtension static final SharedCanvas SHARED = new SharedCanvas();

  /** From the centre line, a pixel clear of the line's own smooth edge. */
  private static final double NEAREST = 3;

  /** The same for the halo's outer edge. */
  private static final double FARTHEST = 17;

  private final Canvas canvas = SHARED.open(EachContext.profile());
  private final StrokeStyle style =
      new StrokeStyle()
          .width(4)
          .color(Color.CYAN)
          .cap(Cap.ROUND)
          .join(Join.ROUND)
          .materials(StrokeMaterial.halo(14), StrokeMaterial.ALPHA);
  private final LinePath zigzag =
      LinePath.of2D(
          30, 40, 50, 160, 70, 40, 170, 60, 160, 66, 110, 150, 165, 150, 165, 110, 95, 110);

  @Test
  void itIsEvenOnText() {
    assertEven(new StrokeFont().size(36).path("Game\nover", 35, 120));
  }

  @Test
  void itIsEvenInAndRoundCorners() {
    assertEven(zigzag);
    assertEven(Shapes.roundedRectangle(120, 90, 8).translate(100, 100));
  }

  @Test
  void itIsEvenOnDenseCurves() {
    assertEven(Shapes.spiral(4, 70, 3, Detail.segments(600)).translate(100, 100));
    style.join(Join.MITER).cap(Cap.BUTT);
    assertEven(Shapes.circle(9, Detail.segments(200)).translate(100, 100));
  }

  @Test
  void itIsEvenOnALineWithAGradient() {
    // Red is full all along, and is the channel that counts as ink.
    style.color(Color.WHITE).gradient(ColorGradient.of(Color.RED, Color.YELLOW, Color.MAGENTA));
    assertEven(zigzag);
    assertEven(Shapes.spiral(4, 70, 3, Detail.segments(200)).translate(100, 100));
  }

  private void assertEven(LinePath path) {
    NavigableMap<Double, Double> profile = besideAStraightLine();
    Picture picture = canvas.draw(path, style);
    double worst = 0;
    String place = "";
    for (int y = 0; y < Canvas.SIZE; y++) {
      for (int x = 0; x < Canvas.SIZE; x++) {
        double away = distance(path, x, y);
        double error =
            Math.abs(
                picture.ink(x, y) - (away > FARTHEST ? 0 : profile.floorEntry(away).getValue()));
        if (away >= NEAREST && error > worst) {
          worst = error;
          place = x + ", " + y;
        }
      }
    }
    assertThat(worst).as("the error at %s", place).isLessThan(0.03);
  }

  /** The ink by distance. A slight slant gives pixels at every distance. */
  private NavigableMap<Double, Double> besideAStraightLine() {
    LinePath straight = LinePath.of2D(-50, 99.3f, 250, 103.1f);
    Picture picture = canvas.draw(straight, style);
    NavigableMap<Double, Double> profile = new TreeMap<>();
    profile.put(0.0, 1.0);
    for (int y = 70; y < 130; y++) {
      for (int x = 0; x < Canvas.SIZE; x++) {
        profile.put(distance(straight, x, y), picture.ink(x, y));
      }
    }
    assertThat(profile.floorEntry(NEAREST).getValue()).isBetween(0.3, 0.6);
    assertThat(profile.floorEntry(9.0).getValue()).isBetween(0.05, 0.4);
    return profile;
  }

  private static double distance(LinePath path, int x, int y) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < path.segmentCount(); i++) {
      int from = path.type() == LineType.DISCRETE ? 2 * i : i;
      int to = (from + 1) % path.pointCount();
      least =
          Math.min(
              least,
              Line2D.ptSegDistSq(
                  path.x(from), path.y(from), path.x(to), path.y(to), x + 0.5, y + 0.5));
    }
    return Math.sqrt(least);
  }
}
