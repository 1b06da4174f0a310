package dev.linecraft.bench;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The time from starting a new JVM, on this one's class path, until its {@link FirstPicture} is
 * drawn.
 */
final class LaunchWorkload {
  private LaunchWorkload() {}

  static List<Row> measure(int launches) {
    // The first launches also fill the caches of the file system and the GL driver.
    if (!Pictures.areAlike(
        new Launch(FirstPicture.WithLinecraft.class).blocks,
        new Launch(FirstPicture.WithShapeRenderer.class).blocks)) {
      throw new IllegalStateException(
          "launch: shaperenderer and linecraft draw different pictures");
    }
    long[] own = new long[launches];
    long[] peer = new long[launches];
    for (int i = 0; i < launches; i++) {
      own[i] = new Launch(FirstPicture.WithLinecraft.class).nanos;
      peer[i] = new Launch(FirstPicture.WithShapeRenderer.class).nanos;
    }
    return List.of(row("linecraft", own), row("shaperenderer", peer));
  }

  private static Row row(String subject, long[] nanos) {
    return new Row("launch", subject, Harness.median(nanos) / 1e6, null, 0, null);
  }

  /** One run of a program. */
  private static final class Launch {
    final long nanos;
    final double[] blocks;

    Launch(Class<?> program) {
      List<String> command =
          new ArrayList<>(
              List.of(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "--enable-native-access=ALL-UNNAMED"));
      if (System.getProperty("os.name").startsWith("Mac")) {
        command.add("-XstartOnFirstThread");
      }
      command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
      try {
        long start = System.nanoTime();
        Process process =
            new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
        try (DataInputStream in = new DataInputStream(process.getInputStream())) {
          in.readByte();
          nanos = System.nanoTime() - start;
          blocks = new double[in.readInt()];
          for (int i = 0; i < blocks.length; i++) {
            blocks[i] = in.readDouble();
          }
        } finally {
          process.onExit().join();
        }
      } catch (IOException failure) {
        throw new IllegalStateException(
            "launch: " + program.getSimpleName() + " drew no picture", failure);
      }
    }
  }
}
