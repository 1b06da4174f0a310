package dev.linecraft.scene;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.internal.scene.json.JsonTree;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTreeTest {
  @TempDir Path folder;

  private FileHandle file(String json, String encoding) throws IOException {
    return new FileHandle(
        Files.write(
                folder.resolve("s.JSON"),
                json.replace('\'', '"').getBytes(Charset.forName(encoding)))
            .toFile());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void everyEncodingGivesTheSameScene(String encoding, boolean marked) throws IOException {
    String json =
        "// Größe\r{'$schema': 'scene.schema.json',\r\n/* € */ 'entities': [{'name': 'café €',},],}\n";
    assertThat(Scene.read(file((marked ? "\ufeff" : "") + json, encoding)).entities)
        .extracting(SceneEntity::name)
        .containsExactly("café €");
  }

  @Test
  void aUniformMayHaveTheNameOfAListOfPoints() throws IOException {
    assertThat(
            Scene.read(
                    file(
                        "{'entities': [{'stroke': {'materials': {'shader': {'source': '', 'uniforms': {'at': [1, 2], 'points': [3]}}}}}]}",
                        "UTF-8"))
                .entities)
        .hasSize(1);
  }

  @Test
  void aGamesListsStayListsWhateverTheirNames() throws IOException {
    SceneValue root =
        new SceneValue(
            JsonTree.parse(
                file("{'entities': [{'score': {'points': [10, 20], 'at': [['a']]}}]}", "UTF-8")));
    SceneFields score = root.fields().get("entities").items().get(0).fields().get("score").fields();
    assertThat(score.get("points").numbers()).containsExactly(10, 20);
    assertThat(score.get("at").items().get(0).items().get(0).text()).isEqualTo("a");
  }
}
