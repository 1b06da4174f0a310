package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Space;
import dev.linecraft.placement.Layers;
import dev.linecraft.render.DebugLines;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.EndCap;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.MockWindow;
import dev.linecraft.support.Picture;
import dev.linecraft.support.WorldCanvas;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@InContexts
class OneFrameLinesTest {
  private final WorldCanvas canvas = new WorldCanvas(EachContext.profile());
  private final DebugLines debug = canvas.lines.debug();

  @AfterEach
  void close() {
    canvas.close();
  }

  @Test
  void theyLieOverEveryLayerAndAreGoneInTheNextFrame() {
    debug.line(0, 100, 100, 100).width(2).color(Color.RED);
    canvas.bar().layer(31).order(Integer.MAX_VALUE);
    assertThat(canvas.frame().color(50, 100)).isEqualTo(Color.RED);
    assertThat(canvas.frame().color(50, 100)).isEqualTo(Color.WHITE);
  }

  @Test
  void nothingOfAnEarlierFramesLineIsLeftInALaterOne() {
    debug
        .path(Shapes.rectangle(50, 50).space(Space.VIEWPORT).drawFraction(0.2f, 0.4f))
        .width(9)
        .dash(3, 3)
        .widths(1, 2, 3, 4);
    debug.dot(9, 9, 0);
    canvas.frame();
    debug.ray(new Vector3(10, 20.5f, 0), new Vector3(30, 0, 0));
    Picture picture = canvas.frame();
    assertThat(picture.ink(10, 20, 30, 1)).isEqualTo(30).isEqualTo(picture.ink());
  }

  @Test
  void aDotIsSixPixelsAcross() {
    debug.dot(50, 50, 0);
    assertThat(canvas.frame().ink()).isCloseTo(9 * Math.PI, within(1.0));
  }

  @Test
  void everyCameraSeesThem() {
    Viewport extra = new ScreenViewport();
    extra.update(200, 200);
    canvas.cameras.add(extra, Layers.ALL);
    debug.line(10, 10, 50, 10).width(2);
    Picture picture = canvas.frame();
    assertThat(List.of(picture.rowInk(10), picture.rowInk(110))).containsExactly(40.0, 40.0);
  }

  @Test
  void thoseMadeAfterTheDrawShowInTheNextFrameUnderItsOwn() {
    MockWindow window = new MockWindow().resize(200, 200, 1);
    canvas.after = () -> debug.line(0, 10, 50, 10).width(2).color(Color.RED);
    for (int frame = 0; frame < 4; frame++) {
      window.nextFrame();
      debug.line(0, 10, 20, 10).width(2);
      Picture picture = canvas.frame();
      assertThat(List.of(picture.color(10, 10), picture.color(40, 10)))
          .containsExactly(Color.WHITE, frame == 0 ? Color.BLACK : Color.RED);
      assertThat(canvas.renderer.stats().segmentsDrawn()).isEqualTo(frame == 0 ? 1 : 2);
    }
  }

  @Test
  void aGameThatDrawsAfterTheWorldHasRunSeesEachOnce() {
    canvas.cameras.layers(0);
    for (int y = 10; y < 40; y += 10) {
      debug.line(0, y, 50, y).width(2);
      canvas.frame();
      canvas.drawing.draw(Layers.ALL);
      Picture picture = Picture.of(canvas.screen);
      assertThat(picture.ink(0, y - 1, 50, 2)).isEqualTo(100).isEqualTo(picture.ink());
    }
  }

  @Test
  void thoseOfFramesThatWereNotDrawnNeverShow() {
    canvas.drawing.setEnabled(false);
    debug.line(0, 10, 50, 10);
    canvas.frame();
    canvas.drawing.setEnabled(true);
    assertThat(canvas.frame().ink()).isZero();
    debug.line(0, 10, 50, 10);
    canvas.frame().assertNotBlank("the same line in a frame that is drawn");
  }

  @Test
  void withoutAWorldTheyFollowTheWindowsFramesAndDoNotPileUp() {
    MockWindow window = new MockWindow().resize(200, 200, 1);
    LineRenderer renderer = canvas.own(new LineRenderer());
    for (int frame = 0; frame < 50; frame++) {
      renderer.debug().dot(0, 0, 0);
      window.nextFrame();
    }
    assertThat(renderer.lineCount()).isLessThan(3);
    renderer.debug().clear();
    List<Double> ink = new ArrayList<>();
    for (int frame = 0; frame < 3; frame++) {
      canvas.screen.clear(Color.BLACK);
      renderer.draw((Camera) null);
      ink.add(Picture.of(canvas.screen).ink());
      if (frame == 0) {
        renderer.debug().line(0, 10, 50, 10).width(2);
      }
      window.nextFrame();
    }
    assertThat(ink).containsExactly(0.0, 100.0, 0.0);
  }

  @Test
  void steadyUseAllocatesNothing() {
    LinePath ring = Shapes.circle(20);
    Vector3 from = new Vector3(50, 50, 0);
    assertThat(
            canvas.steadyAllocation(
                frame -> {
                  debug.path(ring).color(Color.RED);
                  debug.ray(from, from).endCap(EndCap.ARROW);
                  for (int i = 0; i < frame % 4; i++) {
                    debug.line(0, i, 90, frame);
                    debug.dot(i, frame, 0);
                  }
                }))
        .isZero();
  }
}
