package dev.linecraft.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input;
import dev.linecraft.support.Picture;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SandboxTest {
  /** The colours of the scene's part of the window, after some keys with a frame each. */
  private static int[] after(String scene, float seconds, int... keys) {
    Picture picture =
        SandboxShots.shoot(
            scene,
            (sandbox, input) -> {
              input.keyDown(Input.Keys.P);
              sandbox.skip(seconds);
              for (int key : keys) {
                input.keyDown(key);
                sandbox.render();
              }
            });
    int[] pixels = picture.pixels();
    return IntStream.range(0, pixels.length)
        .filter(i -> i % Sandbox.WIDTH >= SidePanel.WIDTH)
        .map(i -> pixels[i])
        .toArray();
  }

  @Test
  void aStepMovesAPausedSceneOnByOneSixtiethOfASecond() {
    int[] stepped = after("circuit", 0, Input.Keys.N);
    assertThat(Arrays.equals(stepped, after("circuit", 1 / 60f))).isTrue();
    assertThat(Arrays.equals(stepped, after("circuit", 0))).isFalse();
  }

  @Test
  void resetGoesBackToTheStart() {
    assertThat(Arrays.equals(after("circuit", 1, Input.Keys.F5), after("circuit", 0))).isTrue();
  }

  @Test
  void eachOverlayComesAndGoesWithItsKey() {
    int[] plain = after("physics", 0.5f);
    for (int key : new int[] {Input.Keys.F1, Input.Keys.F2, Input.Keys.F3}) {
      assertThat(Arrays.equals(after("physics", 0.5f, key), plain)).isFalse();
      assertThat(Arrays.equals(after("physics", 0.5f, key, key), plain)).isTrue();
    }
  }
}
