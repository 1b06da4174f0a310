package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FollowerScenesTest {
  @TempDir Path folder;

  private Path scene(String points, String car) throws IOException {
    return Run.write(
        folder,
        "scene.json",
        "{'linecraft': 1, 'entities': [{'name': 'path', 'line': {'points': "
            + points
            + "}}, "
            + car
            + "]}");
  }

  private static void assertCarAt(JsonNode state, double x, double y) {
    JsonNode at = state.at("/entities/1/position");
    assertThat(Math.hypot(at.get(0).asDouble() - x, at.get(1).asDouble() - y))
        .as("%s", at)
        .isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 30, 144})
  void oneStepPassesManyWaypoints(int fps) throws IOException {
    Path file =
        scene(
            "[[0,0],[0.1,0],[0.1,0],[0.2,0],[0.3,0],[10,0],[10,0.1],[10,200]]",
            "{'name': 'car', 'follower': {'path': 'path', 'speed': 100}}");
    JsonNode state = Run.of("simulate", file, "--seconds", 1, "--fps", fps).json();
    assertCarAt(state, 10, 90);
    assertThat(state.at("/entities/1/travelled").asDouble()).isEqualTo(100);
    assertThat(state.get("events")).hasSize(6);
  }

  @Test
  void aCarThatTurnsTooSlowlyArrivesWithoutALoop() throws IOException {
    Path file =
        scene(
            "[[0,0],[10,0],[10,1],[9,1],[9,-1],[30,0]]",
            "{'name': 'car', 'follower': {'path': 'path', 'speed': 10, 'turnRate': 90}}");
    JsonNode state = Run.of("simulate", file, "--seconds", 20).json();
    assertCarAt(state, 30, 0);
    assertThat(state.at("/events/5/type").asText()).isEqualTo("arrived");
    assertThat(state.at("/entities/1/travelled").asDouble()).isLessThan(35);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'offset': 3|10|3",
        "'reverse': true, 'offset': 3|7|0",
        "'offset': 5, 'pause': 0.25|10|2.5",
        "'offset': 5, 'pause': [9, 0.1]|10|4",
        "'entry': 'travel'|4|0",
        "'turnRate': 90|4|0",
        "'turnRate': 90, 'entry': 'jump'|10|0",
        "'damping': 1, 'up': [0, 1, 0]|10|0"
      })
  void eachKeyHasItsEffect(String keys, double x, double y) throws IOException {
    assertCarAt(
        Run.of(
                "simulate",
                scene(
                    "[[0,0],[10,0],[10,10]]",
                    "{'name': 'car', 'transform': {'position': [-6, 0]}, 'follower': {'path': 'path', 'speed': 10, "
                        + keys
                        + "}}"),
                "--seconds",
                1)
            .json(),
        x,
        y);
  }

  @Test
  void aTraceHasEveryStepAtAnyFrameRateAndNoFormula() throws IOException {
    Path file =
        scene(
            "[[0,0],[999,0]]",
            "{'name': '=1,2', 'follower': {'path': 'path', 'speed': 60}}, {'name': 'brief', 'lifetime': 0.04}, {}");
    Path trace = folder.resolve("out/trace.csv");
    Set<List<String>> tables = new HashSet<>();
    for (int fps : new int[] {7, 60, 144}) {
      assertThat(Run.of("simulate", file, "--seconds", 2, "--fps", fps, "--trace", trace).json())
          .isEqualTo(Run.of("simulate", file, "--seconds", 2).json());
      tables.add(Files.readAllLines(trace));
    }
    assertThat(tables).hasSize(1);
    assertThat(Files.readAllLines(trace))
        .hasSize(1 + 2 * 120 + 2)
        .startsWith("time,name,x,y,z")
        .endsWith("2,path,0.0,0.0,0.0", "2,\"'=1,2\",120.0,0.0,0.0");
  }

  @Test
  void aTraceStaysTextInASpreadsheetWithAnotherSeparator() throws IOException {
    Path file = scene("[[0,0],[9,0]]", "{'name': 'a;=1+1'}, {'name': 'b\\t@c'}, {'name': 'd;e'}");
    Path trace = folder.resolve("trace.csv");
    assertThat(Run.of("simulate", file, "--seconds", 1, "--trace", trace).status()).isZero();
    assertThat(Files.readAllLines(trace))
        .endsWith(
            "1,\"'a;'=1+1\",0.0,0.0,0.0", "1,\"'b\t'@c\",0.0,0.0,0.0", "1,\"d;e\",0.0,0.0,0.0");
  }

  @Test
  void aTraceNeverReplacesTheInput() throws IOException {
    Path file = Run.write(folder, "points.csv", "0,0\n1,1\n");
    assertThat(Run.of("simulate", file, "--seconds", 1, "--trace", file).status()).isEqualTo(2);
    assertThat(file).hasContent("0,0\n1,1\n");
  }
}
