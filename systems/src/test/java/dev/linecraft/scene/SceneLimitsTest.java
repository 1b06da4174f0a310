package dev.linecraft.scene;

import static org.assertj.core.api.Assertions.assertThat;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.format.InputException;
import dev.linecraft.format.Limits;
import dev.linecraft.support.Jvm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads large and hostile scenes in a process with a heap of 512 MB. */
class SceneLimitsTest {
  @TempDir Path folder;

  /** The process: it prints each scene's points, or why it was refused. */
  static final class Child {
    private Child() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          System.out.println(points(new FileHandle(file)) + " points");
        } catch (InputException refused) {
          System.out.println(refused.getMessage());
        }
      }
    }

    private static int points(FileHandle file) {
      World world = new World(new WorldConfigurationBuilder().with(new LinecraftPlugin()).build());
      int[] entities = Scene.read(file).addTo(world).entities();
      return Arrays.stream(entities)
          .map(entity -> world.getSystem(Lines.class).line(entity).pointCount())
          .sum();
    }
  }

  @Test
  void millionsOfPointsAreRead() throws Exception {
    assertThat(
            read(
                entities(
                    1, "{'line': {'points': [" + "[1234.5, -678.25],".repeat(3_000_000) + "]}}"),
                entities(3_000, "{'line': {'points': [" + "[1, 2, 3],".repeat(1_000) + "]}}")))
        .containsExactly("3000000 points", "3000000 points");
  }

  @Test
  void deepNestingIsRefused() throws Exception {
    String parents =
        IntStream.range(0, 50_000)
            .mapToObj(i -> "{'name': 'e" + (i + 1) + "', 'transform': {'parent': 'e" + i + "'}},")
            .collect(Collectors.joining());
    assertRefused(
        "256",
        "[".repeat(1_000_000),
        "{'a':".repeat(1_000_000),
        entities(1, "{'line': {'points': " + "[".repeat(1_000_000)),
        entities(1, parents + "{'name': 'e0'}"));
  }

  @Test
  void aFileOverTheLimitIsRefusedUnread() throws Exception {
    try (java.io.RandomAccessFile file =
        new java.io.RandomAccessFile(folder.resolve("big.csv").toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1L);
    }
    assertRefused("256 MB", entities(1, "{'line': {'file': 'big.csv'}}"));
  }

  @Test
  void hugeShapesAndTextsAreRefused() throws Exception {
    assertRefused(
        "10,000,000",
        entities(1, "{'line': {'points': [" + "[0,0],".repeat(Limits.POINTS + 1) + "]}}"),
        entities(1, "{'line': {'shape': {'kind': 'circle', 'segments': 2000000000}}}"),
        entities(1, "{'line': {'shape': {'kind': 'spiral', 'turns': 1e9}}}"),
        entities(1, "{'line': {'points': [[0, 0], [1, 0]], 'subdivide': 2000000000}}"),
        entities(1, "{'line': {'points': [[0, 0], [1, 0]], 'resampleEvery': 1e-9}}"),
        entities(1, "{'line': {'text': '" + "@".repeat(5_000_000) + "'}}"));
  }

  @Test
  void referencesThatMultiplyAreRefused() throws Exception {
    Files.writeString(folder.resolve("big.csv"), "1,2\n3,4\n".repeat(250_000));
    Files.writeString(
        folder.resolve("notes.csv"), "# a long comment\n".repeat(500_000) + "1,2\n3,4\n");
    String circle = "{'shape': {'kind': 'circle', 'segments': 1000000}}";
    assertRefused(
        "limit",
        entities(5_000, "{'line': {'file': 'big.csv'}}"),
        entities(5_000, "{'line': {'file': 'big.csv', 'resample': 2}}"),
        entities(5_000, "{'line': {'file': 'notes.csv'}}"),
        entities(5_000, "{'line': " + circle + "}"),
        entities(
            5_000, "{'line': {'shape': {'kind': 'circle', 'segments': 1000000}, 'resample': 3}}"),
        entities(5_000, "{'morph': {'to': " + circle + "}}"),
        entities(5_000, "{'placement': {'mask': {'line': " + circle + "}}}"));
  }

  private static String entities(int count, String entity) {
    return "{'entities': [" + (entity + ",").repeat(count) + "]}";
  }

  private void assertRefused(String limit, String... scenes) throws Exception {
    assertThat(read(scenes))
        .hasSameSizeAs(scenes)
        .allSatisfy(answer -> assertThat(answer).contains(".json: ", limit));
  }

  private List<String> read(String... scenes) throws Exception {
    List<String> files = new ArrayList<>();
    for (int i = 0; i < scenes.length; i++) {
      files.add(
          Files.writeString(folder.resolve(i + ".json"), scenes[i].replace('\'', '"')).toString());
    }
    return Jvm.readInSmallHeap(folder, Child.class, files, Duration.ofSeconds(60));
  }
}
