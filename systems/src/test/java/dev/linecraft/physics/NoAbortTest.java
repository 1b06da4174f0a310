package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoAbortTest {
  @Test
  void noInputAbortsTheJvm(@TempDir Path folder) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Havoc.class.getName(),
                "0",
                "600")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      boolean ended = process.waitFor(3, TimeUnit.MINUTES);
      List<String> output = Files.readAllLines(log);
      assertThat(ended && process.exitValue() == 0).as(String.join("\n", output)).isTrue();
      assertThat(Integer.parseInt(output.get(output.size() - 1))).as("contacts").isGreaterThan(100);
    } finally {
      process.destroyForcibly();
    }
  }
}
