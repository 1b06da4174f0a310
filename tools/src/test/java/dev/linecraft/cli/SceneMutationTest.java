package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.files.FileHandle;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.format.InputException;
import dev.linecraft.scene.Scene;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damages the shipped scenes. Each then loads, or is refused with an {@link InputException}. */
class SceneMutationTest {
  private static final int ROUNDS = Integer.getInteger("linecraft.mutations", 60);
  private static final String ODD_VALUES =
"""
[null, true, false, 0, -1, 1, 2, 0.5, -0.5, 1e-40, 1e-20, 1e20, 3e38, -3e38, 1e39, 2147483647, -2147483648,
 "", " ", ".", "..", "a\\u0000b", "red", "#12", "no.csv", "forever", "discrete", "screen", "static",
 [], [[]], {}, [{}], [null], [0], [0, 0], [0, 0, 0], [-1, -1], [3e38, -3e38], [1, 2, 3, 4],
 [[0, 0]], [[0, 0], [0, 0]], [[3e38, 0], [-3e38, 1]], ["red"]]""";
  @TempDir Path folder;
  private final Random random = new Random(6);
  private final Map<String, String> faults = new TreeMap<>();
  private int loaded;
  private int refused;

  @Test
  void theFixturesLoadWhileUnchanged() throws IOException {
    for (Path scene : ShippedScenes.all()) {
      if (isFixture(scene)) {
        copyNeighbours(scene);
        load(Files.readAllBytes(scene), scene.toString());
      }
    }
    assertThat(faults.values()).isEmpty();
    assertThat(refused).isZero();
    assertThat(loaded).isGreaterThanOrEqualTo(2);
  }

  @Test
  void changedValuesGiveOnlyInputErrors() throws IOException {
    List<JsonNode> odd = ShippedScenes.JSON.readTree(ODD_VALUES).valueStream().toList();
    for (Path scene : ShippedScenes.all()) {
      copyNeighbours(scene);
      JsonNode original = ShippedScenes.tree(scene);
      List<JsonNode> own =
          containers(original, new ArrayList<>()).stream().flatMap(JsonNode::valueStream).toList();
      // The fixtures hold every key, so they need more changes to reach most of them.
      int rounds = isFixture(scene) ? 10 * ROUNDS : ROUNDS;
      for (int round = 0; round < rounds; round++) {
        JsonNode tree = original.deepCopy();
        List<JsonNode> places = containers(tree, new ArrayList<>());
        String change = change(pick(places), pick(random.nextInt(4) == 0 ? own : odd).deepCopy());
        load(ShippedScenes.JSON.writeValueAsBytes(tree), scene.getFileName() + ", " + change);
      }
    }
    assertOnlyInputErrors();
  }

  @Test
  void changedBytesGiveOnlyInputErrors() throws IOException {
    byte[] marks = "{}[],:\"\\/*-.e09 \n\0é".getBytes(StandardCharsets.ISO_8859_1);
    for (Path scene : ShippedScenes.all()) {
      copyNeighbours(scene);
      for (int round = 0; round < ROUNDS; round++) {
        byte[] bytes = Files.readAllBytes(scene);
        int at = random.nextInt(bytes.length);
        bytes[at] =
            random.nextBoolean() ? marks[random.nextInt(marks.length)] : (byte) random.nextInt();
        load(
            round % 10 == 0 ? Arrays.copyOf(bytes, at) : bytes,
            scene.getFileName() + ", byte " + at + " = " + bytes[at]);
      }
    }
    assertOnlyInputErrors();
  }

  private static boolean isFixture(Path scene) {
    return scene.getParent().endsWith("version1");
  }

  private void assertOnlyInputErrors() {
    assertThat(faults.values()).isEmpty();
    assertThat(loaded).isPositive();
    assertThat(refused).isPositive();
  }

  private String change(JsonNode place, JsonNode value) {
    boolean removes = random.nextInt(8) == 0;
    String what = removes ? " removed" : " = " + InputException.quote(value.toString());
    if (place instanceof ObjectNode object) {
      String key = pick(object.propertyStream().map(Map.Entry::getKey).toList());
      if (removes) {
        object.remove(key);
      } else {
        object.set(key, value);
      }
      return key + what;
    }
    int index = random.nextInt(place.size());
    if (removes) {
      ((ArrayNode) place).remove(index);
    } else {
      ((ArrayNode) place).set(index, value);
    }
    return "item " + index + what;
  }

  private void load(byte[] bytes, String change) throws IOException {
    FileHandle file = new FileHandle(Files.write(folder.resolve("mutant.json"), bytes).toFile());
    try {
      addToAWorld(Formats.scenes().read(file));
      loaded++;
    } catch (InputException expected) {
      refused++;
    } catch (RuntimeException other) {
      String place =
          Arrays.stream(other.getStackTrace())
              .filter(frame -> frame.getClassName().startsWith("dev.linecraft"))
              .limit(4)
              .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
              .toList()
              .toString();
      faults.putIfAbsent(place, change + ": " + other + " at " + place + "\n");
    }
  }

  private static void addToAWorld(Scene scene) {
    World world =
        new World(
            new WorldConfigurationBuilder()
                .with(scene.configure(new LinecraftPlugin()))
                .with(Formats.plugins())
                .build());
    try {
      scene.addTo(world);
    } finally {
      world.dispose();
    }
  }

  private void copyNeighbours(Path scene) throws IOException {
    try (Stream<Path> files = Files.list(scene.getParent())) {
      files.forEach(file -> new FileHandle(file.toFile()).copyTo(new FileHandle(folder.toFile())));
    }
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /**
   * An object is listed once for each key, so that long lists of points do not take every change.
   */
  private static List<JsonNode> containers(JsonNode node, List<JsonNode> out) {
    out.addAll(Collections.nCopies(node.isObject() ? node.size() : Math.min(1, node.size()), node));
    node.forEach(child -> containers(child, out));
    return out;
  }
}
