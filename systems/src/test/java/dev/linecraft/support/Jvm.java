package dev.linecraft.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs Java in a process of its own. */
public final class Jvm {
  private Jvm() {}

  /** How a process ended, and what it printed. */
  public record Result(int status, String out, String err) {}

  /**
   * Runs a test class's main on some files in a heap of 512 MB. Returns the lines that it printed.
   */
  public static List<String> readInSmallHeap(
      Path folder, Class<?> main, Collection<String> files, Duration patience) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-Xmx512m", "-cp", System.getProperty("java.class.path"), main.getName()));
    arguments.addAll(files);
    Result result = run(folder, arguments, patience);
    assertThat(result.status()).as("%s", result).isZero();
    return result.out().lines().toList();
  }

  /** Runs {@code java} with some arguments in a folder, and waits for its end. */
  public static Result run(Path folder, List<String> arguments) throws IOException {
    return run(folder, arguments, Duration.ofMinutes(3));
  }

  private static Result run(Path folder, List<String> arguments, Duration patience)
      throws IOException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Path out = folder.resolve("java.out");
    Path err = folder.resolve("java.err");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    // Java announces these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Process process = builder.start();
    try {
      int status =
          process.onExit().orTimeout(patience.toSeconds(), TimeUnit.SECONDS).join().exitValue();
      return new Result(status, Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
