package dev.linecraft.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.scene.Scene;
import dev.linecraft.support.Jvm;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PointFileLimitsTest {
  @TempDir Path folder;

  /** Reads each file, and prints why it is refused. */
  public static void main(String[] paths) {
    for (String path : paths) {
      try {
        Scene.read(new FileHandle(path));
      } catch (InputException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }

  private String repeated(String name, String start, int count, IntFunction<String> piece)
      throws IOException {
    Path path = folder.resolve(name);
    try (Writer out = Files.newBufferedWriter(path)) {
      out.write(start);
      for (int i = 0; i < count; i++) {
        out.write(piece.apply(i));
      }
    }
    return path.toString();
  }

  private String zeros(String name, long bytes) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength(bytes);
    }
    return folder.resolve(name).toString();
  }

  @Test
  void filesPastALimitAreRefusedByNameInASmallHeap() throws Exception {
    String points = "10,000,000 points";
    Map<String, String> causes = new LinkedHashMap<>();
    causes.put(
        repeated(
            "lines.csv", "line,x,y\n", Limits.POINTS + 1, i -> Integer.toString(i, 32) + ",1,2\n"),
        points);
    causes.put(repeated("row.csv", "x,y\n1,2\n", 1_000_000, i -> "1,"), "1,000,000 characters");
    causes.put(repeated("line.obj", "v 0 0 0\nl", Limits.POINTS / 2 + 2, i -> " 1"), points);
    causes.put(zeros("many.bytes", Limits.FILE_BYTES), points);
    causes.put(zeros("zeros.csv", Limits.FILE_BYTES), "not text");
    for (String extension : List.of("csv", "obj", "bytes")) {
      causes.put(zeros("large." + extension, Limits.FILE_BYTES + 1L), "256 MB");
    }
    List<String> output =
        Jvm.readInSmallHeap(
            folder, PointFileLimitsTest.class, causes.keySet(), Duration.ofMinutes(3));
    causes.forEach(
        (path, cause) ->
            assertThat(output)
                .anySatisfy(
                    line -> assertThat(line).contains(Path.of(path).getFileName() + ":", cause)));
  }
}
