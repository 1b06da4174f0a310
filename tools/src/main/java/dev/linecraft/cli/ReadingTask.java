package dev.linecraft.cli;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.GridPoint2;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.format.RawPoints;
import dev.linecraft.scene.PointFiles;
import dev.linecraft.scene.Scene;
import dev.linecraft.svg.SvgReader;
import java.io.File;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads a file of any kind as a scene. */
abstract class ReadingTask extends Task {
  static final String FILE_KINDS =
      "A scene (.json), .svg, a table (.csv, .tsv, .txt), .obj or raw points (.bytes).";

  /** 2, 3 or {@link RawPoints#BY_SIZE}. */
  int dimensions = RawPoints.BY_SIZE;

  @Option(
      names = "--dimensions",
      paramLabel = "2|3",
      description = "The floats to a point in a .bytes file (default: whichever fits).")
  void dimensions(int count) {
    if (count != 2 && count != 3) {
      throw badUsage("--dimensions is " + count + "; it must be 2 or 3");
    }
    dimensions = count;
  }

  /** Reads a file, for a picture of a size or else of the file's own. */
  Scene read(File path, @Nullable GridPoint2 size) {
    return read(path, size, this::warn);
  }

  Scene read(File path, @Nullable GridPoint2 size, Consumer<String> warnings) {
    FileHandle file = new FileHandle(path);
    Scene scene =
        switch (InputFiles.extension(file)) {
          case "svg" -> SvgReader.read(file, size, warnings);
          case "bytes" -> PointFiles.rawScene(file, dimensions);
          case "json", "csv", "tsv", "txt", "obj" -> Formats.scenes().read(file);
          default -> {
            InputFiles.requireFile(file);
            throw new InputException(file, "its extension is not known. " + FILE_KINDS);
          }
        };
    if (size != null) {
      scene.width = size.x;
      scene.height = size.y;
    }
    return scene;
  }
}
