package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Java2d;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files from public projects, with results that other programs found. */
class CorpusTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"data/icons,192x192", "cases/strokes,200x200", "data/svg-suite,500x500"})
  void drawingsMatchTheirReferences(String set, String size)
      throws IOException, InterruptedException {
    Path references = Needs.corpus(set);
    Needs.gl();
    try (Stream<Path> files = Files.list(references)) {
      Stream<Object> drawings =
          files.filter(file -> file.toString().endsWith(".svg")).map(Object.class::cast);
      Run run =
          Run.of(
              Stream.concat(Stream.of("render", "-o", folder, "--size", size), drawings).toArray());
      assertThat(run.status()).as(run.err()).isZero();
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process compare =
        new ProcessBuilder(
                java,
                Needs.corpus("tools/CompareImages.java").toString(),
                references.toString(),
                folder.toString())
            .redirectErrorStream(true)
            .start();
    String report = new String(compare.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(compare.waitFor()).as(report).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "Monza,1159,5785.20,5790.20",
    "Suzuka,1161,5797.88,5802.88",
    "Spa,1401,6995.05,7000.05"
  })
  void tracksHaveTheirLengths(String name, int points, double open, double closed)
      throws IOException {
    Path track = Needs.corpus("data/tracks/" + name + ".csv");
    JsonNode info = Run.of("info", track).json();
    assertThat(info.get("points").asInt()).isEqualTo(points);
    assertThat(info.get("length").asDouble()).isCloseTo(open, within(0.01));
    assertThat(Run.of("info", race(track)).json().get("length").asDouble())
        .isCloseTo(closed, within(0.01));
    assertDrawnInside(track);
  }

  @ParameterizedTest
  @CsvSource({"spot,8784", "spot-quads,5856"})
  void meshesHaveEachEdgeOnce(String name, int edges) throws IOException {
    Path mesh = Needs.corpus("data/meshes/" + name + ".obj");
    assertThat(Run.of("info", mesh).json().get("segments").asInt()).isEqualTo(edges);
    assertDrawnInside(mesh);
  }

  @Test
  void aCarOnMonzaIsInTheRightPlaceAfterTenMinutes() throws IOException {
    Path track = Needs.corpus("data/tracks/Monza.csv");
    List<Point2D> points =
        Files.readAllLines(track).stream()
            .skip(1)
            .map(row -> row.split(","))
            .<Point2D>map(
                cells ->
                    new Point2D.Double(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
            .toList();
    double left = 60 * 600;
    Point2D from = points.get(0);
    Point2D to = points.get(1);
    for (int i = 2; left > from.distance(to); i++) {
      left -= from.distance(to);
      from = to;
      to = points.get(i % points.size());
    }
    double share = left / from.distance(to);
    JsonNode car =
        Run.of("simulate", race(track), "--seconds", 600).json().at("/entities/1/position");
    assertThat(
            Point2D.distance(
                car.get(0).asDouble(),
                car.get(1).asDouble(),
                from.getX() + share * (to.getX() - from.getX()),
                from.getY() + share * (to.getY() - from.getY())))
        .isLessThan(0.005);
  }

  @Test
  void thePictureScenesAreRight() {
    Picture passing = Run.render(Needs.corpus("cases/scenes/line-passes-the-camera.json"), folder);
    passing.assertMatches(
        Java2d.stroke(200, LinePath.of2D(105, 95, 300, -100), new StrokeStyle().width(6)),
        "passing the camera");
    Picture two =
        Run.render(Needs.corpus("cases/scenes/width-ignores-depth-and-scale.json"), folder);
    assertThat(two.ink(50, 47, 100, 6) + two.ink(50, 147, 100, 6))
        .isCloseTo(1200, within(1.0))
        .isCloseTo(two.ink(), within(1.0));
    Picture hairline = Run.render(Needs.corpus("cases/scenes/hairline.json"), folder);
    assertThat(IntStream.range(11, 189).mapToDouble(hairline::columnInk))
        .allSatisfy(ink -> assertThat(ink).isBetween(0.24, 0.27));
  }

  private Path race(Path track) throws IOException {
    return Run.write(
        folder,
        "race.json",
        "{'entities': [{'name': 'track', 'line': {'file': '"
            + track
            + "', 'closed': true}}, {'name': 'car', 'follower': {'path': 'track', 'speed': 60, 'mode': 'loop'}}]}");
  }

  private void assertDrawnInside(Path file) {
    Picture picture = Run.render(file, folder, "--background", "black", "--size", "400x300");
    assertThat(picture.ink())
        .isGreaterThan(500)
        .isCloseTo(picture.ink(2, 2, 396, 296), within(1e-6));
  }
}
