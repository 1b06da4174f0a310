package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.render.geometry.Block;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.render.model.Section;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Java2d;
import dev.linecraft.support.Picture;
import dev.linecraft.support.Planning;
import dev.linecraft.support.RandomLines;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@InContexts
class LevelOfDetailTest {
  private final Canvas canvas = new Canvas(EachContext.profile());
  private final LineRenderer renderer = canvas.renderer;
  private final RenderStats stats = renderer.stats();

  @AfterEach
  void close() {
    canvas.close();
  }

  /** A wave across the canvas with a ripple on it, in steps of a twentieth of a pixel. */
  private static LinePath wave(int seed) {
    LinePath path = new LinePath();
    for (int i = 0; i <= 3600; i++) {
      double x = 10 + i / 20.0;
      path.add(
          (float) x, (float) (100 + 50 * Math.sin(x / 25 + seed) + 1.5 * Math.sin(x / (2 + seed))));
    }
    return path;
  }

  /** The segments that each piece of a line is drawn with, under the canvas's camera. */
  private List<Integer> drawnSegments(LinePath path, StrokeStyle style) {
    Planning planning = new Planning(Canvas.SIZE, Canvas.SIZE);
    planning.camera = canvas.camera;
    planning.add(path, style.copy());
    planning.frame();
    return planning.blocks().stream().map(Block::weight).toList();
  }

  private int drawnSegments(RetainedLine line) {
    return drawnSegments(((LineItem) line.item).path, line.style()).stream()
        .reduce(0, Integer::sum);
  }

  @ParameterizedTest
  @EnumSource(
      value = Join.class,
      names = {"MITER", "ROUND", "BEVEL"})
  void aDenseLineLosesMostPointsAndStillMatchesJava2d(Join join) {
    for (int seed = 0; seed < 4; seed++) {
      StrokeStyle style = new StrokeStyle().width(1 + seed).join(join);
      RetainedLine line = renderer.add(wave(seed), style);
      Picture picture = canvas.draw();
      Picture reference = Java2d.stroke(Canvas.SIZE, wave(seed), style);
      picture.assertMatches(reference, "seed " + seed);
      assertThat(picture.ink()).isCloseTo(reference.ink(), Percentage.withPercentage(2));
      assertThat(drawnSegments(line)).isLessThan(360);
      line.remove();
    }
  }

  @Test
  void aSlowZoomNeverMovesTheLineByAQuarterOfAPixel() {
    LinePath ring = Shapes.circle(20, Detail.segments(2000));
    renderer.add(ring, new StrokeStyle().width(2));
    OrthographicCamera camera = new OrthographicCamera(200, 200);
    canvas.camera = camera;
    long tessellated = 0;
    double worst = 0;
    int beyond = 0;
    for (float scale = 0.5f; scale < 4.5f; scale *= 1.03f) {
      camera.zoom = 1 / scale;
      camera.update();
      Picture picture = canvas.draw();
      tessellated += stats.segmentsTessellated();
      for (int i = 0; i < 200 * 200; i++) {
        double away = Math.abs(Math.hypot(i % 200 - 99.5, i / 200 - 99.5) - 20 * scale);
        double error = Math.abs(picture.ink(i % 200, i / 200) - MathUtils.clamp(1.5 - away, 0, 1));
        worst = Math.max(worst, error);
        beyond += error > 0.25 + 1 / 255.0 ? 1 : 0;
      }
    }
    // Of some 80,000 edge pixels, a few lie inside a corner between two pieces, where soft edges
    // overlap.
    assertThat(beyond).isLessThan(8);
    assertThat(worst).isLessThan(0.3);
    assertThat(tessellated).as("the full line is tessellated once").isEqualTo(2000);
  }

  @Test
  void aLineInPerspectiveLosesPointsOnlyWhereItIsFar() {
    LinePath road = new LinePath();
    for (int i = 0; i <= 5120; i++) {
      float depth = 1 + i / 16f;
      road.add(depth * (i / 3000f - 0.85f), depth * 0.4f * (float) Math.sin(i / 400.0), -depth);
    }
    canvas.camera = Canvas.perspective();
    RetainedLine line = renderer.add(road, new StrokeStyle().width(3).join(Join.ROUND));
    LinePath seen = new LinePath();
    for (int i = 0; i < road.pointCount(); i++) {
      seen.add(100 - 100 * road.x(i) / road.z(i), 100 - 100 * road.y(i) / road.z(i));
    }
    canvas.draw().assertMatches(Java2d.stroke(Canvas.SIZE, seen, line.style()), "road");
    assertThat(drawnSegments(road, line.style()).get(0)).isEqualTo(Section.SEGMENTS);
    assertThat(drawnSegments(line)).isLessThan(700);
  }

  @Test
  void theMitersOfTinyCornersStay() {
    LinePath notched = new LinePath();
    for (int i = 0; i <= 1000; i++) {
      notched.add(50 + i / 10f, i == 505 ? 100.2f : 100);
    }
    RetainedLine line = renderer.add(notched, new StrokeStyle().width(10));
    // The notch turns by 2 atan(2), so its miter is the square root of 5 half widths long.
    assertThat(canvas.draw().columnInk(100)).isGreaterThan(14.5);
    assertThat(drawnSegments(line)).isLessThan(40);
  }

  @Test
  void aStillViewSimplifiesNothingAgainAndAnEditOnlyItsPiece() {
    LinePath path = wave(1);
    renderer.add(path, new StrokeStyle().width(2));
    canvas.draw();
    assertThat(stats.segmentsSimplified()).isGreaterThan(3500);
    renderer.add(LinePath.of2D(0, 0, 9, 9), new StrokeStyle());
    canvas.draw();
    assertThat(stats.segmentsSimplified()).isZero();
    path.set(1000, path.x(1000), 190);
    assertThat(canvas.draw().rowInk(180)).isGreaterThan(1.5);
    assertThat(stats.segmentsSimplified()).isEqualTo(Section.SEGMENTS);
  }

  @Test
  void anEditedRibbonCanStillBeDrawnAsQuads() {
    LinePath path = RandomLines.spiral(900);
    StrokeStyle style = new StrokeStyle().width(2);
    RetainedLine line = renderer.add(path, style);
    canvas.draw();
    path.translate(7, 3, 0);
    canvas.draw();
    assertThat(stats.bytesUploaded()).as("half of each record, and indices").isLessThan(900 * 50);
    style.join(Join.NONE);
    Picture kept = canvas.draw().assertNotBlank("as quads");
    line.remove();
    assertThat(kept.pixels()).isEqualTo(canvas.draw(path, style).pixels());
  }
}
