package dev.linecraft.cli;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.desktop.DesktopWindow;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.puzzle.Attempt;
import dev.linecraft.puzzle.Levels;
import dev.linecraft.puzzle.Outcome;
import dev.linecraft.puzzle.PuzzleGame;
import dev.linecraft.puzzle.SavedScores;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Opens the game, replays its solutions, or takes pictures of it. */
@Command(
    name = "play",
    description = "Play the physics puzzle.",
    footer = "%nExample: linecraft play bounce")
final class PlayCommand extends Task {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;
  private static final int FRAMES_BEFORE_A_PICTURE = 75;

  @Parameters(
      paramLabel = "LEVEL",
      arity = "0..1",
      description = "A level's name or number, or a scene file.")
  @Nullable String level;

  @Option(
      names = "--replay",
      description = "Play the stored solutions with no window, and fail if one is lost.")
  boolean replay;

  @Option(
      names = "--screenshot",
      paramLabel = "DIR",
      description = "Draw each level's solution under way to DIR/NAME.png, with no window.")
  @Nullable Path screenshot;

  @Option(
      names = "--progress",
      paramLabel = "FILE",
      description = "Where progress is saved (default: ~/.linecraft/progress.txt).")
  File progress = new File(System.getProperty("user.home"), ".linecraft/progress.txt");

  @Override
  public Integer call() {
    List<String> levels = level == null ? Levels.NAMES : List.of(level);
    if (replay) {
      return replay(levels);
    }
    if (screenshot != null) {
      shoot(levels, screenshot);
      return 0;
    }
    PuzzleGame game = new PuzzleGame(new SavedScores(progress));
    if (level != null) {
      game.open(level);
    }
    DesktopWindow.open("Linecraft", WIDTH, HEIGHT, game);
    return 0;
  }

  private int replay(List<String> levels) {
    int status = 0;
    for (String name : levels) {
      boolean isWon = Attempt.replay(Levels.read(name), true) == Outcome.WON;
      out().println(name + (isWon ? ": won" : ": lost"));
      status = isWon ? status : 1;
    }
    return status;
  }

  private void shoot(List<String> levels, Path folder) {
    try (Offscreen screen = new Offscreen(GlProfile.DEFAULT, WIDTH, HEIGHT)) {
      PuzzleGame game = new PuzzleGame(new SavedScores(progress));
      if (level == null) {
        take(game, screen, folder.resolve("title.png"));
        game.showList();
        take(game, screen, folder.resolve("levels.png"));
      }
      for (String name : levels) {
        game.open(name);
        Attempt attempt = requireNonNull(game.attempt());
        attempt.drawSolution();
        attempt.release();
        for (int i = 0; i < FRAMES_BEFORE_A_PICTURE; i += 5) {
          game.frame(5 / 60f);
        }
        take(game, screen, folder.resolve(new FileHandle(name).nameWithoutExtension() + ".png"));
      }
      game.dispose();
    }
  }

  private void take(PuzzleGame game, Offscreen screen, Path file) {
    game.frame(0);
    OutputFiles.writePng(file, screen.read());
    out().println(file);
  }
}
