package dev.linecraft.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.format.InputException;
import dev.linecraft.loop.StepClock;
import dev.linecraft.style.Join;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneTest {
  @TempDir Path folder;

  private final World world =
      new World(new WorldConfigurationBuilder().with(new LinecraftPlugin()).build());
  private final Lines lines = world.getSystem(Lines.class);

  private Scene scene(String json) {
    FileHandle file = new FileHandle(folder.resolve("s.json").toFile());
    file.writeString(json.replace('\'', '"'), false);
    return Scene.read(file);
  }

  @Test
  void aSceneCanReferAheadAndBeAddedTwice() throws IOException {
    Files.writeString(folder.resolve("a track.CSV"), "x,y\n0,0\n10,0\n");
    Scene scene =
        scene(
            """
        {'entities': [ // comments and trailing commas are fine
          {'name': 'car', 'points': {'at': [[0, 0]]}, 'follower': {'path': 'track', 'speed': 4}},
          {'name': 'track', 'line': {'file': 'a track.CSV', 'closed': true}, 'transform': {'parent': 'root', 'rotation': 90}},
          {'name': 'root', 'transform': {'position': [1, 2, 3]}, 'stroke': {'width': 3, 'join': 'round'}},
        ]}""");
    SceneInstance first = scene.addTo(world);
    SceneInstance second = scene.addTo(world);
    lines.line(second.entity("track")).set(1, -10, 0);
    world.getSystem(StepClock.class).run(1, 60);
    assertThat(lines.transform(first.entity("car")).getPosition(new Vector3()).dst(1, 6, 3))
        .isLessThan(1e-4f);
    assertThat(lines.transform(second.entity("car")).getPosition(new Vector3()).dst(1, -2, 3))
        .isLessThan(1e-4f);
    assertThat(lines.stroke(first.entity("root")).join()).isEqualTo(Join.ROUND);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'stroke': {'widht': 2}}|at entities[0].stroke.widht: unknown key \"widht\"; did you mean \"width\"?",
        "{'stroke': {'width': -2}}|width is -2.0; it must be 0 or more",
        "{'stroke': {'cap': 'pointy'}}|is not one of butt, round, square",
        "{'stroke': {'color': 'blurple'}}|not a CSS colour",
        "{'line': {'points': [[0, 0], [1, NaN]]}}|points[1][1]: NaN is not a finite number",
        "{'line': {'points': [[0, 1e60]]}}|too large",
        "{'line': {'points': [[0]]}}|two or three numbers",
        "{'line': {'file': 'gone.csv'}}|gone.csv: there is no such file",
        "{'name': 'a', 'transform': {'parent': 'b'}}, {'name': 'b', 'transform': {'parent': 'a'}}|cycle",
        "{'name': 'track', 'line': {}}, {'follower': {'path': 'trak'}}|did you mean \"track\"?",
        "{'name': 'a'}, {'follower': {'path': 'a'}}|has no line",
        "{'name': 'a', 'name': 'b'}|Duplicate",
        "{'name': 'a' 'line': {}}|line 1, column"
      })
  void aBadEntityIsAnErrorThatNamesThePlaceAndTheCause(String entities, String message) {
    assertThatThrownBy(() -> scene("{'entities': [" + entities + "]}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("s.json")
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }

  @Test
  void limitsAndNewerVersionsAreRefusedByName() {
    assertThatThrownBy(() -> scene("{'linecraft': 2, 'novelty': 1}"))
        .hasMessageContaining("version is 2");
    assertThatThrownBy(() -> scene("[".repeat(5000))).hasMessageContaining("256");
    assertThatThrownBy(() -> scene("{'size': [20000, 5]}")).hasMessageContaining("16384");
  }
}
