package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.support.Picture;
import dev.linecraft.support.VirtualDisplay;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplitWindowTest {
  private static final String HALVES =
      """
    {'size': [600, 400], 'background': 'black', 'camera': {'height': 4, 'viewport': [0, 0, 0.5, 1]},
     'cameras': [{'height': 8, 'viewport': [0.5, 0, 0.5, 1]}],
     'entities': [{'line': {'points': [[-1, 0], [1, 0]]}, 'stroke': {'width': 10, 'materials': %s}}]}""";
  @TempDir Path folder;

  @Test
  void theViewerMovesTheMainCameraAloneAndOutlivesABadShader() throws IOException {
    Path file = Run.write(folder, "halves.json", HALVES.formatted("'alpha'"));
    try (VirtualDisplay display = new VirtualDisplay(folder)) {
      String window = display.launch(Main.class, "view", file.toString());
      display.xdotool("windowmove", window, "0", "0");
      display.await("a bar in each half", () -> hasBars(display.screenshot(600, 400), 50));
      display.act("mousemove 100 100", "mousedown 1", "mousemove 130 100", "mouseup 1");
      display.await("the left bar dragged", () -> hasBars(display.screenshot(600, 400), 80));

      Run.write(folder, "halves.json", HALVES.formatted("{'shader': {'source': 'wrong'}}"));
      display.await(
          "a complaint",
          () -> display.output().contains("halves.json: a line shader does not compile"));
      display.await("the last good scene", () -> hasBars(display.screenshot(600, 400), 80));
      display.xdotool("windowfocus", window, "key", "Escape");
      assertThat(display.exitStatus()).isZero();
    }
  }

  private static boolean hasBars(Picture picture, int left) {
    return Math.abs(picture.ink(left, 195, 200, 10) + picture.ink(400, 195, 100, 10) - 3000) < 3
        && Math.abs(picture.ink() - 3000) < 3;
  }
}
