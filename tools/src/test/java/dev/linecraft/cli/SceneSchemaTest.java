package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.linecraft.format.InputException;
import dev.linecraft.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneSchemaTest {
  private final SchemaRegistry registry =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private final JsonNode source;
  private final Schema schema;

  SceneSchemaTest() throws IOException {
    source = ShippedScenes.tree(ShippedScenes.ROOT.resolve("docs/scene.schema.json"));
    schema = registry.getSchema(source);
  }

  @Test
  void itIsAValidSchema() {
    assertThat(
            registry.getSchema(SchemaLocation.of(source.get("$schema").asText())).validate(source))
        .isEmpty();
  }

  @Test
  void everyShippedSceneFitsIt() throws IOException {
    assertThat(ShippedScenes.all()).hasSizeGreaterThan(9);
    List<String> faults = new ArrayList<>();
    for (Path scene : ShippedScenes.all()) {
      schema
          .validate(ShippedScenes.tree(scene))
          .forEach(fault -> faults.add(scene.getFileName() + ": " + fault));
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void theManualsScenesFitIt() throws IOException {
    List<String> scenes = new ArrayList<>();
    for (Path page : ShippedScenes.files("", ".md")) {
      scenes.addAll(matches("(?s)```json\\s+(\\{.*?)```", Files.readString(page)));
    }
    scenes.removeIf(block -> !block.contains("\"entities\""));
    assertThat(scenes).isNotEmpty();
    for (String scene : scenes) {
      assertThat(schema.validate(ShippedScenes.JSON.readTree(scene))).as(scene).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'entitis': []}",
        "{'linecraft': 2}",
        "{'entities': [{'strok': {}}]}",
        "{'entities': [{'stroke': {'join': 'mitre'}}]}",
        "{'entities': [{'line': {'points': [[1]]}}]}",
        "{'entities': [{'trail': {}}]}"
      })
  void itMarksWhatTheReaderRefuses(String scene, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), scene.replace('\'', '"'));
    assertThat(schema.validate(ShippedScenes.tree(file))).isNotEmpty();
    assertThatThrownBy(() -> Scene.read(new FileHandle(file.toFile())))
        .isInstanceOf(InputException.class);
  }

  @Test
  void everyKeyIsDescribed() {
    assertThat(keys(source, new ArrayList<>()))
        .allSatisfy(
            key ->
                assertThat(key.getValue().path("description").asText())
                    .as(key.getKey())
                    .isNotEmpty());
  }

  @Test
  void itHasTheKeysThatTheReadersSourcesName() throws IOException {
    StringBuilder readers = new StringBuilder();
    for (Path file : ShippedScenes.files("systems/src/main", ".java")) {
      String text = Files.readString(file);
      if (text.contains("SceneValue")) {
        readers.append(text);
      }
    }
    // A lit material's keys are libGDX's names for its attributes.
    for (long type :
        new long[] {
          ColorAttribute.Diffuse,
          ColorAttribute.Specular,
          ColorAttribute.Ambient,
          ColorAttribute.Emissive,
          ColorAttribute.Reflection,
          FloatAttribute.Shininess,
          FloatAttribute.AlphaTest
        }) {
      readers.append("find(\"").append(Attribute.getAttributeAlias(type)).append("\")");
    }
    List<String> described =
        keys(withoutTheGame(), new ArrayList<>()).stream().map(Map.Entry::getKey).toList();
    List<String> asked =
        matches("\\b(?:on|find|required|number|integer|vector)\\(\\s*\"([$\\w]+)\"", readers);
    assertThat(asked).hasSizeGreaterThan(200);
    assertThat(asked.stream().filter(key -> !described.contains(key)))
        .as("not in the schema")
        .isEmpty();
    assertThat(described.stream().filter(key -> readers.indexOf('"' + key + '"') < 0))
        .as("not in a reader")
        .isEmpty();
  }

  /** The keys of the puzzle game have no reader here; its shipped levels check them. */
  private JsonNode withoutTheGame() {
    JsonNode library = source.deepCopy();
    List<String> game = List.of("level", "piece", "solution");
    library.withObject("/definitions").remove(game);
    library.withObject("/definitions/entity/properties").remove(game);
    return library;
  }

  private static List<String> matches(String pattern, CharSequence text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<Map.Entry<String, JsonNode>> keys(
      JsonNode node, List<Map.Entry<String, JsonNode>> out) {
    out.addAll(node.path("properties").properties());
    node.forEach(child -> keys(child, out));
    return out;
  }
}
