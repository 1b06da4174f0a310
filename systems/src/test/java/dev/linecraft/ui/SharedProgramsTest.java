package dev.linecraft.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.GlSpy;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

@InContexts
class SharedProgramsTest {
  @Test
  void twentyActorsWithRenderersOfTheirOwnCompileNoMoreThanOne() {
    int forOne = programsLinkedFor(1);
    assertThat(programsLinkedFor(20)).isBetween(1, forOne);
  }

  private static int programsLinkedFor(int actors) {
    try (Offscreen screen = Needs.gl(EachContext.profile(), 200, 160)) {
      Stage stage = new Stage(new ScreenViewport());
      List<String> calls = new ArrayList<>();
      GlSpy.install(
          (name, arguments) -> {
            calls.add(name);
            return null;
          });
      List<LineRenderer> renderers = new ArrayList<>();
      for (int i = 0; i < actors; i++) {
        LineRenderer renderer = new LineRenderer();
        LinePath corner = LinePath.of2D(5, 5, 35, 5, 35, 35);
        renderer.addFill(corner).color(Color.BLUE);
        renderer.add(corner, new StrokeStyle().width(4).color(1, 1, 1, 0.5f));
        renderer.add(LinePath.of2D(5, 20, 15, 35), new StrokeStyle().width(2));
        renderers.add(renderer);
        LineActor actor = new LineActor(renderer);
        int row = i / 5;
        actor.setPosition(i % 5 * 40, row * 40);
        stage.addActor(actor);
      }
      screen.clear(Color.BLACK);
      stage.draw();
      Picture picture = Picture.of(screen);
      for (int i = 0; i < actors; i++) {
        assertThat(picture.color(i % 5 * 40 + 28, i / 5 * 40 + 12)).isEqualTo(Color.BLUE);
      }
      renderers.forEach(LineRenderer::dispose);
      stage.dispose();
      return Collections.frequency(calls, "glLinkProgram");
    }
  }
}
