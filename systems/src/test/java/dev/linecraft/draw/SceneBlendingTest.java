package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Space;
import dev.linecraft.placement.Depth;
import dev.linecraft.shape.Shapes;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import dev.linecraft.support.SceneCanvas;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is translucent in the scene shows over a farther fill, also one that was made later. */
@InContexts
class SceneBlendingTest {
  /** Orange with an alpha of 0.6, over navy. */
  private static final Color BLEND = new Color(0.6f, 0.3f, 0.2f, 1);

  private final SceneCanvas scene = new SceneCanvas("translucent-before-farther-fill");
  private final Lines lines = scene.canvas.lines;
  private final int line = scene.entities[0];
  private final int floor = scene.entities[1];

  /** The pixel of the line's middle, which has the floor behind it. */
  private final Vector3 middle =
      scene.canvas.cameras.camera().project(new Vector3(0, -0.5f, 1.25f), 0, 0, 300, 300);

  @AfterEach
  void close() {
    scene.close();
  }

  @Test
  void aTranslucentLineShowsOverIt() {
    assertAtTheMiddle(scene.canvas.frame(), BLEND);
  }

  @Test
  void anOverlayBetweenTheTwoChangesNothing() {
    lines
        .create(LinePath.of2D(0, 295, 20, 295).space(Space.SCREEN))
        .width(6)
        .color(Color.RED)
        .order(1);
    lines.edit(floor).order(2);
    Picture picture = scene.canvas.frame();
    assertThat(picture.color(10, 295)).isEqualTo(Color.RED);
    assertAtTheMiddle(picture, BLEND);
  }

  @Test
  void theSmoothEdgesOfAThinOpaqueLineBlendWithTheFill() {
    lines.edit(line).width(1).color(Color.RED);
    Picture picture = scene.canvas.frame();
    for (int x = (int) middle.x - 10; x <= middle.x + 10; x++) {
      double red = 0;
      for (int y = (int) middle.y - 8; y <= middle.y + 8; y++) {
        Color color = picture.color(x, y);
        red += color.r;
        assertThat(color.g).as("white at %d, %d", x, y).isZero();
        assertThat(color.b)
            .as("navy at %d, %d", x, y)
            .isCloseTo(0.5f * (1 - color.r), within(0.02f));
      }
      assertThat(red).as("red in column %d", x).isCloseTo(1, within(0.15));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void twoTranslucentFillsBlendFromFarToNearInEitherOrder(int orderOfTheNearer) {
    lines.edit(line).active(false);
    lines.fill(floor).color(new Color(0, 0, 1, 0.5f));
    lines
        .create(Shapes.rectangle(2, 2))
        .at(0, -0.5f, 1.25f)
        .fill(new Color(1, 0, 0, 0.5f))
        .width(0)
        .depth(Depth.SCENE)
        .order(orderOfTheNearer);
    assertAtTheMiddle(scene.canvas.frame(), new Color(0.75f, 0.25f, 0.5f, 1));
  }

  private void assertAtTheMiddle(Picture picture, Color expected) {
    Color color = picture.color((int) middle.x, (int) middle.y);
    assertThat(new float[] {color.r, color.g, color.b})
        .containsExactly(new float[] {expected.r, expected.g, expected.b}, within(0.01f));
  }
}
