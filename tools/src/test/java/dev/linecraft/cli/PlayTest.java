package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.gui.Palette;
import dev.linecraft.puzzle.Levels;
import dev.linecraft.puzzle.SavedScores;
import dev.linecraft.support.VirtualDisplay;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayTest {
  @TempDir Path folder;

  @Test
  void replayWinsEveryLevelAndFailsOnOneThatIsLost() throws IOException {
    Run all = Run.of("play", "--replay");
    assertThat(all.out().lines())
        .containsExactlyElementsOf(Levels.NAMES.stream().map(name -> name + ": won").toList());
    assertThat(all.status()).isZero();
    Run lost =
        Run.of(
            "play",
            Run.write(folder, "pit.json", "{'entities': [{'piece': {}, 'body': {'radius': 1}}]}"),
            "--replay");
    assertThat(lost.out()).contains("pit.json: lost");
    assertThat(lost.status()).isOne();
  }

  @Test
  void theFirstLevelIsWonWithThePointer() throws IOException {
    Path saved = folder.resolve("progress.txt");
    try (VirtualDisplay display = new VirtualDisplay(folder)) {
      String window = display.launch(Main.class, "play", "--progress", saved.toString());
      display.xdotool("windowmove", window, "0", "0", "windowfocus", window);
      display.await(
          "the title", () -> display.xdotool("getwindowname", window).endsWith("Ink Run"));
      // One click on each screen, once it shows: a frame that compiles shaders can take seconds.
      awaitColor(display, "the Play button", 640, 425, Palette.ORANGE);
      display.xdotool("mousemove", "640", "425", "click", "1");
      awaitColor(display, "the list's first row", 740, 250, Palette.FAINT);
      display.xdotool("mousemove", "640", "250", "click", "1");
      awaitColor(display, "the Release button", 1200, 12, Palette.FAINT);
      assertThat(display.xdotool("getwindowname", window)).endsWith("First line");
      display.act(
          "mousemove 150 230",
          "mousedown 1",
          "mousemove 565 380",
          "mousemove 980 530",
          "mouseup 1",
          "mousemove 1200 20",
          "click 1");
      display.await(
          "the win saved", () -> new SavedScores(saved.toFile()).of("first-line") != null);
      assertThat(new SavedScores(saved.toFile()).of("first-line").stars()).isEqualTo(3);
    }
  }

  private static void awaitColor(VirtualDisplay display, String what, int x, int y, Color color)
      throws IOException {
    display.await(what, () -> display.screenshot(x + 1, y + 1).color(x, 0).equals(color));
  }
}
