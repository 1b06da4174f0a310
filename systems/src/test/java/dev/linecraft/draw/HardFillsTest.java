package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import dev.linecraft.support.SceneCanvas;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Black tiles that are not smooth, which make a square of 180 on white. */
@InContexts
class HardFillsTest {
  private static final int SIZE = 300;
  private static final float MIDDLE = 150.5f;
  private static final float HALF = 90;

  private final SceneCanvas scene = new SceneCanvas("tiles-side-by-side");

  @AfterEach
  void close() {
    scene.close();
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, 1.37", "45, 1", "17, 0.83", "-112, 2.9"})
  void theyLeaveNoSeamAndDoNotOverlap(float degrees, float zoom) {
    OrthographicCamera camera = new OrthographicCamera();
    camera.setToOrtho(false, SIZE, SIZE);
    camera.rotate(degrees);
    camera.zoom = zoom;
    camera.update();
    scene.canvas.cameras.camera(camera);
    assertOneSquare(camera, 0);
    for (int tile : scene.entities) {
      scene.canvas.lines.fill(tile).color(new Color(0, 0, 0, 0.6f));
    }
    assertOneSquare(camera, 0.4);
  }

  @Test
  void theSettingCanBeChangedBetweenFrames() {
    for (boolean isSmooth : new boolean[] {false, true, false}) {
      Arrays.stream(scene.entities).forEach(tile -> scene.canvas.lines.fill(tile).smooth(isSmooth));
      // The edge between two columns of tiles runs through this pixel's centre.
      assertThat(scene.canvas.frame().ink(105, 80) > 0).as("a seam").isEqualTo(isSmooth);
    }
  }

  private void assertOneSquare(OrthographicCamera camera, double ink) {
    Picture picture = scene.canvas.frame();
    Vector3 place = new Vector3();
    int covered = 0;
    int wrong = 0;
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        place
            .set(2 * (x + 0.5f) / SIZE - 1, 2 * (y + 0.5f) / SIZE - 1, 0)
            .prj(camera.invProjectionView);
        float outside =
            (Math.max(Math.abs(place.x - MIDDLE), Math.abs(place.y - MIDDLE)) - HALF) / camera.zoom;
        boolean isTile = Math.abs(picture.ink(x, y) - ink) < 0.005;
        boolean isWhite = picture.ink(x, y) > 0.995;
        covered += isTile ? 1 : 0;
        wrong += (isTile && outside < 0.1) || (isWhite && outside > -0.1) ? 0 : 1;
      }
    }
    assertThat(wrong).as("pixels that are not as their centre is").isZero();
    assertThat((double) covered)
        .isCloseTo(Math.pow(2 * HALF / camera.zoom, 2), withinPercentage(2));
  }
}
