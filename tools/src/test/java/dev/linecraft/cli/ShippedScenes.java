package dev.linecraft.cli;

import com.badlogic.gdx.files.FileHandle;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.linecraft.format.InputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the repository's scene files. */
final class ShippedScenes {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private ShippedScenes() {}

  static List<Path> all() throws IOException {
    List<Path> scenes = new ArrayList<>();
    for (Path file : files("", ".json")) {
      if (!file.toString().endsWith(".schema.json") && tree(file).has("entities")) {
        scenes.add(file);
      }
    }
    return scenes;
  }

  /** The files below a folder of the repository, apart from hidden ones and what a build made. */
  static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      return files
          .filter(file -> file.toString().endsWith(ending))
          .filter(
              file ->
                  !ROOT.relativize(file).toString().matches("\\..*|(.*[/\\\\])?target[/\\\\].*"))
          .sorted()
          .toList();
    }
  }

  static JsonNode tree(Path file) throws IOException {
    return JSON.readTree(InputFiles.text(new FileHandle(file.toFile())));
  }
}
