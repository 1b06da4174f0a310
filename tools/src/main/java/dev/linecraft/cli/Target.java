package dev.linecraft.cli;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.format.InputFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The kinds of file that the commands write. */
enum Target {
  SCENE("json"),
  SVG("svg"),
  COMMA_TABLE("csv"),
  TAB_TABLE("tsv", "txt"),
  OBJ("obj"),
  RAW("bytes"),
  PNG("png"),
  GIF("gif"),
  UNKNOWN;
  static final String DATA_KINDS = ".json, .svg, .csv, .tsv, .txt, .obj or .bytes";

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot change.
  private final List<String> extensions;

  Target(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** The kind that a path's extension names, in any case. */
  static Target of(Path path) {
    String extension = InputFiles.extension(new FileHandle(path.toFile()));
    return Arrays.stream(values())
        .filter(kind -> kind.extensions.contains(extension))
        .findFirst()
        .orElse(UNKNOWN);
  }

  boolean isPicture() {
    return this == PNG || this == GIF || this == SVG;
  }

  boolean holdsPoints() {
    return this != PNG && this != GIF && this != UNKNOWN;
  }
}
