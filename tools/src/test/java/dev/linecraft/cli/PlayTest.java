package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
      display.await(
          "the first level",
          () -> {
            // Play, and then the list's first row.
            display.xdotool(
                "mousemove",
                "640",
                "425",
                "click",
                "1",
                "sleep",
                "0.4",
                "mousemove",
                "640",
                "250",
                "click",
                "1",
                "sleep",
                "0.6");
            return display.xdotool("getwindowname", window).endsWith("First line");
          });
      display.xdotool(
          "mousemove",
          "150",
          "230",
          "sleep",
          "0.3",
          "mousedown",
          "1",
          "sleep",
          "0.3",
          "mousemove",
          "565",
          "380",
          "sleep",
          "0.3",
          "mousemove",
          "980",
          "530",
          "sleep",
          "0.3",
          "mouseup",
          "1",
          "sleep",
          "0.3",
          "mousemove",
          "1200",
          "20",
          "sleep",
          "0.3",
          "click",
          "1");
      display.await(
          "the win saved", () -> new SavedScores(saved.toFile()).of("first-line") != null);
      assertThat(new SavedScores(saved.toFile()).of("first-line").stars()).isEqualTo(3);
    }
  }
}
