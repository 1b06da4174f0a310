package dev.linecraft.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs Java in a process of its own. */
public final class Jvm {
  private Jvm() {}

  /** How a process ended, and what it printed. */
  public record Result(int status, String out, String err) {}

  /** Runs {@code java} with some arguments in a folder, and waits for its end. */
  public static Result run(Path folder, List<String> arguments) throws IOException {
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
      int status = process.onExit().orTimeout(3, TimeUnit.MINUTES).join().exitValue();
      return new Result(status, Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
