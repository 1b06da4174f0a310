package dev.linecraft.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar for long work. It shows only on a terminal, and is wiped when the work ends. */
final class Progress implements AutoCloseable {
  private static final int COLUMNS = 72;
  private final PrintWriter err;
  private final @Nullable ProgressBar bar;

  /** Starts a bar; work of a single step has none. */
  Progress(String task, long steps, PrintWriter err, boolean terminal) {
    this.err = err;
    bar =
        terminal && steps > 1
            ? new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(this::show, COLUMNS))
                .build()
            : null;
  }

  /**
   * Whether standard error is a terminal. Java can tell that only of the other two streams, so
   * Linux is asked directly.
   */
  static boolean isTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return hasConsole();
    }
  }

  void step() {
    if (bar != null) {
      bar.step();
    }
  }

  /** Frees the bar's line for a message. The next update draws the bar again. */
  void wipe() {
    if (bar != null) {
      show(" ".repeat(COLUMNS));
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      wipe();
    }
  }

  /** From Java 22 on there may be a console that is no terminal. */
  @SuppressWarnings("SystemConsoleNull") // It is null before Java 22.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  private void show(String line) {
    err.print(line + "\r");
    err.flush();
  }
}
