package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.linecraft.support.VirtualDisplay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditWindowTest {
  @TempDir Path folder;
  private VirtualDisplay display;
  private String window;

  private void awaitTitle(String end) throws IOException {
    display.await("the title " + end, () -> display.xdotool("getwindowname", window).endsWith(end));
  }

  @Test
  void drawMoveUndoSaveAndBeAskedBeforeLosingWork() throws IOException {
    // The view is 810 by 748 pixels at (250, 0), so a unit is a pixel and the origin is at (655,
    // 374).
    Path file = Run.write(folder, "a b.json", "{'camera': {'height': 748}, 'entities': []}");
    try (VirtualDisplay opened = new VirtualDisplay(folder)) {
      display = opened;
      window = display.launch(Main.class, "edit", file.toString());
      display.xdotool("windowmove", window, "0", "0", "windowfocus", window);
      awaitTitle("a b.json");
      display.act(
          "mousemove 455 374",
          "click 1",
          "mousemove 655 274",
          "click 1",
          "mousemove 855 374",
          "click 1",
          "key v");
      awaitTitle("*");
      display.act("mousedown 1", "mousemove 855 474", "mouseup 1");
      display.act(
          "mousemove 655 274",
          "mousedown 1",
          "mousemove 600 100",
          "mouseup 1",
          "key ctrl+z",
          "key ctrl+s");
      awaitTitle("a b.json");
      var saved = new com.fasterxml.jackson.databind.ObjectMapper().readTree(file.toFile());
      float[] points = {-200, 0, 0, 100, 200, -100};
      assertThat(saved.at("/entities/0/line/points")).hasSize(3);
      for (int i = 0; i < points.length; i++) {
        assertThat(saved.at("/entities/0/line/points/" + i / 2 + "/" + i % 2).floatValue())
            .isCloseTo(points[i], within(0.01f));
      }

      display.act("key ctrl+e", "type out.csv", "key Return");
      display.await("the export", () -> Files.exists(folder.resolve("out.csv")));
      display.act("key c", "key ctrl+q", "key Escape");
      awaitTitle("*");
      display.act("key ctrl+q");
      display.xdotool("key", "d");
      assertThat(display.exitStatus()).as(display.output()).isZero();
      assertThat(Files.readString(file)).doesNotContain("closed");
    }
  }
}
