package dev.linecraft.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The Java in the manual is taken from this package or the starter, so it is compiled. */
class ManualTest {
  @Test
  void everyJavaSampleIsInAnExample() throws IOException {
    StringBuilder sources = new StringBuilder();
    for (String folder :
        List.of("src/main/java/dev/linecraft/example", "../examples/starter/src")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path source : files.filter(file -> file.toString().endsWith(".java")).toList()) {
          sources.append(squeezed(Files.readString(source)));
        }
      }
    }
    List<File> pages =
        new ArrayList<>(
            List.of(new File("../docs").listFiles((folder, name) -> name.endsWith(".md"))));
    pages.add(new File("../README.md"));
    List<String> samples = new ArrayList<>();
    for (File page : pages) {
      Pattern.compile("(?s)```java\n(.*?)```")
          .matcher(Files.readString(page.toPath()))
          .results()
          .forEach(match -> samples.add(match.group(1)));
    }
    assertThat(samples).isNotEmpty().allMatch(sample -> sources.indexOf(squeezed(sample)) >= 0);
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s", "");
  }
}
