package dev.linecraft.puzzle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.selection.SelectionSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PuzzleTest {
  @TempDir Path folder;

  static List<String> levels() {
    return Levels.NAMES;
  }

  private static Attempt play(Attempt attempt, double fps) {
    attempt.release();
    while (attempt.outcome() == Outcome.OPEN) {
      attempt.frame((float) (1 / fps));
    }
    return attempt;
  }

  @ParameterizedTest
  @MethodSource("levels")
  void aLevelIsLostWithNothingDrawnAndItsSolutionTakesEveryStar(String level) {
    assertThat(Attempt.replay(Levels.read(level), false)).isNotIn(Outcome.WON, Outcome.OPEN);
    for (double fps : new double[] {30, 144}) {
      Attempt attempt = new Attempt(Levels.read(level), new Drawing(), new LinecraftPlugin());
      attempt.drawSolution();
      assertThat(play(attempt, fps).outcome()).isEqualTo(Outcome.WON);
      assertThat(attempt.stars()).isEqualTo(attempt.starCount()).isEqualTo(3);
      attempt.dispose();
    }
  }

  @Test
  void inkRunsOutAndComesBackWithErasingAndUndoing() {
    Drawing drawing = new Drawing();
    Attempt attempt = new Attempt(Levels.read("the-gap"), drawing, new LinecraftPlugin());
    attempt.ink.add(InkKind.BOUNCY, LinePath.of2D(0, 0, 50, 0));
    assertThat(drawing.marks()).isEmpty();
    attempt.ink.add(InkKind.PLAIN, LinePath.of2D(0, 0, 100, 0));
    attempt.ink.add(InkKind.PLAIN, LinePath.of2D(0, 50, 1000, 50));
    attempt.frame(0);
    assertThat(drawing.marks().get(1).path().length()).isCloseTo(240, within(0.01f));
    int first = attempt.world.getSystem(SelectionSystem.class).picker().entityAt(50, 0);
    attempt.world.getSystem(Lines.class).transform(first).position(7, 9);
    attempt.ink.keepMoves();
    assertThat(drawing.marks().get(0).path().toArray(2)).containsExactly(7, 9, 107, 9);
    attempt.frame(0);
    int second = attempt.world.getSystem(SelectionSystem.class).picker().entityAt(50, 50);
    attempt.ink.erase(entity -> entity == second);
    assertThat(attempt.ink.left()).isCloseTo(240, within(0.01f));
    drawing.undo();
    assertThat(attempt.ink.left()).isCloseTo(0, within(0.01f));
    attempt.dispose();
  }

  @Test
  void theScoreComesFromStarsAndInkAndPlainInkDoesNotFade() {
    Attempt attempt = new Attempt(Levels.read("wait-for-it"), new Drawing(), new LinecraftPlugin());
    attempt.ink.add(InkKind.FADING, LinePath.of2D(614, 540, 666, 540));
    assertThat(play(attempt, 60).score()).isEqualTo(500 + 3 * 250 + 1000 * (130 - 52) / 130);
    Attempt held = new Attempt(Levels.read("wait-for-it"), new Drawing(), new LinecraftPlugin());
    held.ink.add(InkKind.PLAIN, LinePath.of2D(614, 540, 666, 540));
    assertThat(play(held, 60).outcome()).isEqualTo(Outcome.STUCK);
    List.of(attempt, held).forEach(Attempt::dispose);
  }

  @Test
  void theBestResultsAreKeptAndVersionOneOpens() throws IOException {
    File file =
        Files.writeString(
                folder.resolve("progress.txt"), "linecraft-progress 1\r\n900 3 bounce\r\nend\r\n")
            .toFile();
    new SavedScores(file).record("bounce", 1200, 1);
    assertThat(new SavedScores(file).of("bounce")).isEqualTo(new SavedScores.Result(1200, 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\0\0\0",
        "linecraft-progress 1\n900 3 bou",
        "linecraft-progress 1\nx\nend",
        "linecraft-progress 2\nend"
      })
  void aDamagedSaveIsSetAside(String text) throws IOException {
    SavedScores scores =
        new SavedScores(Files.writeString(folder.resolve("progress.txt"), text).toFile());
    scores.record("twins", 700, 0);
    assertThat(scores.notice()).contains("progress.txt.damaged-1");
    assertThat(folder.resolve("progress.txt.damaged-1")).hasContent(text);
    assertThat(new SavedScores(folder.resolve("progress.txt").toFile()).of("twins").score())
        .isEqualTo(700);
  }
}
