package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.gui.Palette;
import dev.linecraft.sandbox.Sandbox;
import dev.linecraft.support.VirtualDisplay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SandboxWindowTest {
  @TempDir Path folder;

  @Test
  void everySceneIsChosenFromTheListAndTakesAClickAndADrag() throws IOException {
    try (VirtualDisplay display = new VirtualDisplay(folder)) {
      String window = display.launch(Main.class, "sandbox", "stress");
      display.xdotool(
          "windowmove",
          window,
          "0",
          "0",
          "windowsize",
          window,
          "800",
          "700",
          "windowfocus",
          window);
      List<String> names = Sandbox.sceneNames();
      display.await("the last scene lit in the list", () -> isLit(display, names.size() - 1));
      for (int i = 0; i < names.size(); i++) {
        int scene = i;
        display.xdotool("mousemove", "" + buttonX(scene), "" + buttonY(scene), "click", "1");
        display.await(
            names.get(scene),
            () ->
                display.xdotool("getwindowname", window).endsWith(": " + names.get(scene))
                    && isLit(display, scene));
        display.xdotool(
            ("mousemove 510 370 click 1 sleep 0.1 mousedown 1 sleep 0.1 mousemove 540 390 sleep 0.1 mousemove 580 400 sleep 0.1 mouseup 1")
                .split(" "));
        assertThat(colorsInScene(display)).as(names.get(scene)).isGreaterThan(10);
      }
      display.xdotool("key", "Escape");
      assertThat(display.exitStatus()).as(display.output()).isZero();
      assertThat(display.output()).doesNotContain("Exception");
    }
  }

  /** In a window this low, the scenes are listed in two columns. */
  private static int buttonX(int scene) {
    return 104 + 100 * (scene % 2);
  }

  private static int buttonY(int scene) {
    return 45 + 24 * (scene / 2);
  }

  private static boolean isLit(VirtualDisplay display, int scene) {
    return display
        .screenshot(220, 700)
        .color(buttonX(scene), 699 - buttonY(scene))
        .equals(Palette.ORANGE);
  }

  private static long colorsInScene(VirtualDisplay display) {
    int[] pixels = display.screenshot(800, 700).pixels();
    return IntStream.range(0, pixels.length)
        .filter(i -> i % 800 >= 220)
        .map(i -> pixels[i])
        .distinct()
        .count();
  }
}
