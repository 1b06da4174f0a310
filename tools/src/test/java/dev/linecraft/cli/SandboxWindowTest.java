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
          "780",
          "windowfocus",
          window);
      List<String> names = Sandbox.sceneNames();
      display.await("the last scene lit in the list", () -> isLit(display, names.size() - 1));
      for (int i = 0; i < names.size(); i++) {
        int row = i;
        display.xdotool("mousemove", "180", Integer.toString(rowY(row)), "click", "1");
        display.await(
            names.get(row),
            () ->
                display.xdotool("getwindowname", window).endsWith(": " + names.get(row))
                    && isLit(display, row));
        display.xdotool(
            ("mousemove 510 370 click 1 sleep 0.1 mousedown 1 sleep 0.1 mousemove 540 390 sleep 0.1 mousemove 580 400 sleep 0.1 mouseup 1")
                .split(" "));
        assertThat(colorsInScene(display)).as(names.get(row)).isGreaterThan(10);
      }
      display.xdotool("key", "Escape");
      assertThat(display.exitStatus()).as(display.output()).isZero();
      assertThat(display.output()).doesNotContain("Exception");
    }
  }

  private static int rowY(int row) {
    return 45 + 24 * row;
  }

  private static boolean isLit(VirtualDisplay display, int row) {
    return display.screenshot(220, 780).color(200, 779 - rowY(row)).equals(Palette.ORANGE);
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
