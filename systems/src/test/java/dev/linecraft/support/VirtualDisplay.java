package dev.linecraft.support;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;

/** An Xvfb server of the test's own, with xdotool to drive a program on it. */
public final class VirtualDisplay implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 60_000;
  private static final int XWD_HEADER_SIZE = 0;
  private static final int XWD_COLOR_COUNT = 76;
  private static final int WIDTH = 1400;
  private static final int HEIGHT = 900;

  private final Path folder;
  private final Process server;
  private final String display;
  private Process program;

  public VirtualDisplay(Path folder) throws IOException {
    this.folder = folder;
    start("xdotool", "version").destroy();
    server =
        start(
            "Xvfb",
            "-displayfd",
            "1",
            "-nolisten",
            "tcp",
            "-noreset",
            "-screen",
            "0",
            WIDTH + "x" + HEIGHT + "x24",
            "-fbdir",
            folder.toString());
    String number = server.inputReader().readLine();
    display = number == null ? Needs.missing("Xvfb does not start") : ":" + number.trim();
  }

  /** Starts a main class with the test's class path, and returns the id of its window. */
  public String launch(Class<?> main, String... arguments) throws IOException {
    run(main, arguments);
    await("a window", () -> !xdotool("search", "--onlyvisible", "--name", "Linecraft").isEmpty());
    return xdotool("search", "--onlyvisible", "--name", "Linecraft");
  }

  /** The same for a program that shows no window. */
  public void run(Class<?> main, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output.txt").toFile());
    builder.environment().put("DISPLAY", display);
    program = builder.start();
  }

  public String xdotool(String... arguments) {
    try {
      ProcessBuilder builder =
          new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList());
      builder.environment().put("DISPLAY", display);
      return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8)
          .trim();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Runs xdotool commands, such as "mousemove 10 20", at a person's pace. */
  public void act(String... steps) {
    for (String step : steps) {
      xdotool(step.split(" "));
      // Not chained: "type" takes the rest of its command as text.
      xdotool("sleep", "0.3");
    }
  }

  /** The top left part of the screen, from the frame buffer that Xvfb keeps as an XWD file. */
  public Picture screenshot(int width, int height) {
    try {
      ByteBuffer xwd = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
      int pixels = xwd.getInt(XWD_HEADER_SIZE) + 12 * xwd.getInt(XWD_COLOR_COUNT);
      xwd.order(ByteOrder.LITTLE_ENDIAN);
      BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      for (int i = 0; i < width * height; i++) {
        image.setRGB(
            i % width, i / width, xwd.getInt(pixels + 4 * (i / width * WIDTH + i % width)));
      }
      return new Picture(image);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public void await(String what, BooleanSupplier condition) throws IOException {
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!condition.getAsBoolean()) {
      if (System.currentTimeMillis() > deadline
          || (!program.isAlive() && !condition.getAsBoolean())) {
        Assertions.fail("never saw " + what + "; the program printed: " + output());
      }
      java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
    }
  }

  public String output() {
    try {
      return Files.readString(folder.resolve("output.txt"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public int exitStatus() throws IOException {
    await("the program end", () -> !program.isAlive());
    return program.exitValue();
  }

  @Override
  public void close() {
    if (program != null) {
      program.destroyForcibly().onExit().join();
    }
    server.destroy();
    server.onExit().join();
  }

  private static Process start(String... command) {
    try {
      return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    } catch (IOException absent) {
      return Needs.missing("a test of a real window needs " + command[0]);
    }
  }
}
