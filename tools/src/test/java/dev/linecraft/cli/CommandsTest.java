package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final String RACE =
      """
      {'size': [200, 200], 'background': 'black', 'entities': [
        {'name': 'path', 'line': {'points': [[0, 0], [10, 0], [10, 200]]}, 'stroke': {'width': 0}},
        {'name': 'car', 'points': {'at': [[0, 0]]}, 'stroke': {'width': 4}, 'follower': {'path': 'path', 'speed': 100}}]}""";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 30, 60, 144})
  void simulateGivesTheSameStateAtAnyFrameRate(double fps) throws IOException {
    JsonNode state =
        Run.of("simulate", Run.write(folder, "race.json", RACE), "--seconds", 1, "--fps", fps)
            .json();
    assertThat(state.get("steps").asInt()).isEqualTo(60);
    assertThat(state.at("/entities/1/position").toString()).isEqualTo("[10.0,90.0,0.0]");
    assertThat(state.at("/entities/1/travelled").asDouble()).isEqualTo(100);
    assertThat(state.at("/events/0/type").asText()).isEqualTo("waypoint");
    assertThat(state.at("/events/0/time").asDouble()).isEqualTo(0.1);
  }

  @Test
  void simulateTellsWhereAndHowHardAContactWas() throws IOException {
    String scene =
        "{'gravity': [0, 0], 'unitsPerMeter': 10, 'entities': ["
            + "{'line': {'points': [[0, 0], [90, 0]]}, 'stroke': {'width': 2, 'unit': 'world'}, 'collider': {}},"
            + "{'transform': {'position': [30, 20]}, 'body': {'radius': 10, 'velocity': [0, -40]}}]}";
    JsonNode contact =
        Run.of("simulate", Run.write(folder, "drop.json", scene), "--seconds", 1)
            .json()
            .at("/events/0");
    assertThat(contact.at("/point/0").asDouble()).isCloseTo(30, within(0.01));
    assertThat(contact.at("/point/1").asDouble()).isCloseTo(1, within(0.1));
    assertThat(contact.at("/normal/1").asDouble()).isCloseTo(1, within(1e-6));
    assertThat(contact.get("impulse").asDouble()).isCloseTo(40 * Math.PI, within(0.01));
  }

  @Test
  void renderDrawsTheFrameAtTheTime() throws IOException {
    Picture picture = Run.render(Run.write(folder, "race.json", RACE), folder, "--time", 0.51);
    assertThat(picture.ink(8, 39, 4, 4)).isCloseTo(16, within(0.05)).isEqualTo(picture.ink());
  }

  @Test
  void anSvgIsFittedCentredAndTransparent() throws IOException {
    for (String size : List.of("viewBox='0 0 10 10'", "width='10' height='10'")) {
      Path svg =
          Run.write(
              folder,
              "a.SVG",
              "<svg xmlns='http://www.w3.org/2000/svg' "
                  + size
                  + "><circle cx='5' cy='4' r='3' fill='none' stroke='white'/></svg>");
      Picture picture = Run.render(svg, folder, "--size", "300x200");
      picture.assertMatches(
          Picture.java2d(
              300,
              200,
              graphics -> {
                graphics.setStroke(new BasicStroke(20));
                graphics.draw(new Ellipse2D.Double(90, 60, 120, 120));
              }),
          size);
      assertThat(picture.color(0, 0).a).isZero();
      assertThat(Run.of("info", svg).json().get("length").asDouble())
          .isCloseTo(6 * Math.PI, withinPercentage(0.05));
    }
  }

  @Test
  void aFolderRenderGoesOnPastABadFileAndFailsAtTheEnd() throws IOException {
    Needs.gl();
    Run run =
        Run.of(
            "render",
            Run.write(folder, "bad.svg", "<svg><g></svg>"),
            Run.write(folder, "good.csv", "0,0\n1,1"),
            "-o",
            folder + "/out/");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("bad.svg: line 1");
    assertThat(folder.resolve("out").toFile().list()).containsExactly("good.png");
  }

  @Test
  void anUnknownCommandIsNamedEvenBeforeAKnownOne() {
    assertThat(Run.of("draw", "pick").err()).contains("no command 'draw'", "See linecraft --help");
    assertThat(Run.of("bench", "pick").err()).contains("from a checkout");
    assertThat(Run.of("bench", "pick").status()).isEqualTo(2);
  }

  @Test
  void badInputIsOneLineAndStatusOneAndBadUsageIsTwo() {
    Run missing = Run.of("info", folder.resolve("gone.csv"));
    assertThat(missing.status()).isEqualTo(1);
    assertThat(missing.out()).isEmpty();
    assertThat(missing.err()).hasLineCount(1).contains("gone.csv: there is no such file");
    assertThat(Run.of("info", "gone.csv", "--debug").err()).contains("\tat dev.linecraft");
    assertThat(
            Stream.of(
                Run.of(),
                Run.of("paint"),
                Run.of("simulate", "a.json", "--seconds", "NaN"),
                Run.of("render", "a.json", "-o", "a.bmp")))
        .allMatch(run -> run.status() == 2);
  }

  @Test
  void everySandboxSceneDrawsSomething() {
    Needs.gl();
    assertThat(Run.of("sandbox", "--screenshot", folder).status()).isZero();
    List<String> names = Run.of("sandbox", "--list").out().lines().toList();
    assertThat(names)
        .contains("circuit")
        .allSatisfy(
            name ->
                assertThat(
                        IntStream.of(Picture.read(folder.resolve(name + ".png")).pixels())
                            .distinct()
                            .count())
                    .isGreaterThan(200));
  }

  @Test
  void simulateReportsVisibilityAndBrightness() throws IOException {
    String line = "'line': {'points': [[0, 0], [1, 0]]}, 'fog': true, 'transform': {'position': ";
    Path scene =
        Run.write(
            folder,
            "fog.json",
            "{'camera': {'position': [0, 0, 0]}, 'fog': {'fullBright': 10, 'fadeOut': 20, 'levels': 4}, 'entities': ["
                + "{'name': 'ahead', "
                + line
                + "[0, 0, -15]}}, {'name': 'behind', "
                + line
                + "[0, 0, 12.4]}}, {'name': 'kept', 'visibility': 'always', "
                + line
                + "[0, 0, 99]}}]}");
    JsonNode state = Run.of("simulate", scene, "--seconds", 0).json();
    assertThat(state.findValuesAsText("visible")).containsExactly("true", "false", "true");
    assertThat(state.findValuesAsText("brightness")).containsExactly("0.5", "0.75", "0.0");
  }
}
