package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.support.Picture;
import dev.linecraft.support.VirtualDisplay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowTest {
  private static final String BAR =
      """
      {'size': [600, 400], 'background': 'black', 'camera': {'height': 4}, 'entities': [
        {'line': {'points': [[-1, 0], [1, 0]]}, 'stroke': {'width': %d}}]}""";

  @TempDir Path folder;

  @Test
  void theViewerResizesPansAndReloads() throws IOException {
    Path file = Run.write(folder, "bar.json", BAR.formatted(10));
    try (VirtualDisplay display = new VirtualDisplay(folder)) {
      String window = display.launch(Main.class, "view", file.toString());
      display.xdotool("windowmove", window, "0", "0");
      display.await(
          "a bar of 200 by 10", () -> showsOnly(display.screenshot(600, 400), 200, 195, 200, 10));

      display.xdotool("windowsize", window, "900", "800");
      display.await(
          "a bar twice as long and as wide as before",
          () -> showsOnly(display.screenshot(900, 800), 250, 395, 400, 10));

      display.act("mousemove 400 300", "mousedown 1", "mousemove 450 400", "mouseup 1");
      display.await(
          "the bar dragged", () -> showsOnly(display.screenshot(900, 800), 300, 295, 400, 10));

      Files.writeString(file, "{");
      display.await("a complaint", () -> display.output().contains("bar.json"));
      Run.write(folder, "bar.json", BAR.formatted(4));
      display.await(
          "the new width in the same view",
          () -> showsOnly(display.screenshot(900, 800), 300, 298, 400, 4));

      display.xdotool("windowfocus", window, "key", "Escape");
      assertThat(display.exitStatus()).isZero();
    }
  }

  private static boolean showsOnly(Picture picture, int x, int y, int width, int height) {
    return Math.abs(picture.ink(x, y, width, height) - width * height) < 2
        && Math.abs(picture.ink() - width * height) < 2;
  }
}
