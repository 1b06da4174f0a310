package dev.linecraft.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The Java in the manual is taken from this package, so the build compiles it. */
class ManualTest {
  @Test
  void everyJavaSampleIsInAnExample() throws IOException {
    StringBuilder sources = new StringBuilder();
    for (File source : new File("src/main/java/dev/linecraft/example").listFiles()) {
      sources.append(squeezed(Files.readString(source.toPath())));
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
