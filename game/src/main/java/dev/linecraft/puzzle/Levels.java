package dev.linecraft.puzzle;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneFormat;
import java.util.List;
import java.util.Locale;

/** The levels that come with the game, and the scene keys that levels have. */
public final class Levels {
  /** Their names, in order. */
  public static final List<String> NAMES =
      List.of(
          "first-line",
          "the-gap",
          "bounce",
          "open-sesame",
          "wait-for-it",
          "the-lift",
          "twins",
          "switchback",
          "the-long-way");

  private Levels() {}

  /** Adds the game's keys to a format, and returns that. */
  public static SceneFormat addTo(SceneFormat format) {
    return format
        .register("level", Level.class)
        .register("piece", Piece.class)
        .register("solution", Solution.class);
  }

  /** Reads a level by its name, its number from 1, or the path of a scene file. */
  public static Scene read(String level) {
    boolean isNumber = level.matches("[1-9]") && Integer.parseInt(level) <= NAMES.size();
    String name = isNumber ? NAMES.get(Integer.parseInt(level) - 1) : level;
    if (!NAMES.contains(name) && !name.toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new IllegalArgumentException(
          "there is no level named \""
              + level
              + "\"; give a scene file or one of "
              + String.join(", ", NAMES));
    }
    return addTo(new SceneFormat())
        .read(
            NAMES.contains(name)
                ? new Packed("dev/linecraft/puzzle/levels/" + name + ".json")
                : new FileHandle(name));
  }

  /** A file on the class path, which needs no application to be found. */
  private static final class Packed extends FileHandle {
    Packed(String path) {
      super(path, com.badlogic.gdx.Files.FileType.Classpath);
    }
  }
}
