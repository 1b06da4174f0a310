package dev.linecraft.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.support.Jvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test kit on a game's class path, which has no backend and no test library. */
class ConsumerTest {
  private static final String NOT_INHERITED = "gdx-backend|lwjgl|junit|assertj|opentest";
  @TempDir Path folder;

  @Test
  void theNativesAreAllThatItNeeds() throws IOException {
    Jvm.Result result = runWithout(NOT_INHERITED, "physics");
    assertThat(result.out().trim()).as(result.err()).isEqualTo("ran for 1.0 s");
  }

  @Test
  void withoutPhysicsItNeedsNoBox2dNatives() throws IOException {
    Jvm.Result result = runWithout(NOT_INHERITED + "|gdx-box2d-platform", "plain");
    assertThat(result.out().trim()).as(result.err()).isEqualTo("ran for 1.0 s");
  }

  @Test
  void missingNativesAreNamed() throws IOException {
    assertThat(runWithout("gdx-platform", "plain").err())
        .containsPattern("add com.badlogicgames.gdx:gdx-platform:[\\d.]+:natives-desktop");
    assertThat(runWithout("gdx-box2d-platform", "physics").err())
        .containsPattern("add com.badlogicgames.gdx:gdx-box2d-platform:[\\d.]+:natives-desktop");
  }

  @Test
  void aWorldThatDrawsSaysThatThereIsNoGl() throws IOException {
    assertThat(runWithout(NOT_INHERITED, "rendering").err()).contains("leave rendering() out");
  }

  private Jvm.Result runWithout(String jars, String kind) throws IOException {
    String path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !new File(entry).getName().matches("(" + jars + ").*"))
            .collect(Collectors.joining(File.pathSeparator));
    return Jvm.run(folder, List.of("-cp", path, Game.class.getName(), kind));
  }

  /** What a game's test does. */
  static final class Game {
    public static void main(String[] arguments) {
      try (TestWorld test =
          switch (arguments[0]) {
            case "physics" -> new TestWorld(new LinecraftPlugin().physics(new Vector2(0, -10)));
            case "rendering" -> new TestWorld(new LinecraftPlugin().rendering());
            default -> new TestWorld();
          }) {
        test.lines().create(LinePath.of2D(0, 0, 10, 0)).collider();
        System.out.println("ran for " + (float) test.run(1).time() + " s");
      }
    }
  }
}
