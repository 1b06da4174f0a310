package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ConvertTest {
  private static final List<String> FORMATS =
      List.of("json", "svg", "csv", "tsv", "txt", "obj", "bytes");
  @TempDir Path folder;

  @Test
  void aTrackKeepsItsInfoThroughEveryPairOfFormatsInAnyLocale() throws IOException {
    StringBuilder rows = new StringBuilder("x,y\n");
    for (int i = 0; i < 60; i++) {
      rows.append((float) (700 * Math.cos(i / 10.0) - 123.456))
          .append(',')
          .append((float) (400 * Math.sin(i / 5.0)))
          .append('\n');
    }
    Path track = Run.write(folder, "track.csv", rows.toString());
    JsonNode expected = info(track);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      for (String from : FORMATS) {
        Path first =
            convert(track, "first one." + from.toUpperCase(Locale.ROOT), "--dimensions", 2);
        for (String to : FORMATS) {
          JsonNode actual = info(convert(first, "second." + to, "--dimensions", 2));
          String pair = from + " to " + to;
          assertSameMeasures(pair, actual, expected);
          assertThat(actual.get("segments")).as(pair).isEqualTo(expected.get("segments"));
          // A mesh is read as separate edges.
          if (!pair.contains("obj")) {
            assertThat(actual.get("points")).as(pair).isEqualTo(expected.get("points"));
            assertThat(actual.get("entities")).as(pair).isEqualTo(expected.get("entities"));
          }
        }
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void transformsAndClosedLinesKeepTheirLength() throws IOException {
    Path scene =
        Run.write(
            folder,
            "a.json",
            "{'entities': [{'name': '=é,1', 'transform': {'position': [50, 60], 'scale': 2, 'rotation': 90}, 'line': {'points': [[0,0],[3,0],[3,4]], 'closed': true}}]}");
    assertThat(info(scene).get("length").asDouble()).isCloseTo(24, within(1e-4));
    for (String to : FORMATS) {
      assertSameMeasures(to, info(convert(scene, "b." + to, "--dimensions", 2)), info(scene));
    }
    assertThat(Files.readString(folder.resolve("b.tsv")))
        .startsWith("line\tx\ty\tz")
        .contains("\"'=é,1\"\t");
  }

  @Test
  void theToleranceIsInWorldUnits() throws IOException {
    Path scene =
        Run.write(
            folder,
            "a.json",
            "{'entities': [{'transform': {'scale': 10}, 'line': {'points': [[0,0],[5,0.1],[10,0]]}}]}");
    for (String to : FORMATS) {
      assertThat(info(convert(scene, "b." + to, "--simplify", 0.9)).get("segments").asInt())
          .as(to)
          .isEqualTo(2);
      assertThat(info(convert(scene, "b." + to, "--simplify", 1.1)).get("segments").asInt())
          .as(to)
          .isEqualTo(1);
    }
  }

  @Test
  void warnsOfWhatIsLostAndOfNothingElse() throws IOException {
    Path scene =
        Run.write(
            folder,
            "a.json",
            "{'entities': [{'line': {'points': [[0,0,1],[3,0,2]]}, 'lifetime': 3}, {'line': {'points': [[5,5],[6,6]]}}]}");
    assertThat(Run.of("convert", scene, folder.resolve("b.bytes"), "--dimensions", 2).err())
        .contains("Lifetime", "strokes", "gaps", ", z");
    assertThat(Run.of("convert", scene, folder.resolve("b.bytes")).err())
        .contains("--dimensions 3");
    assertThat(Run.of("info", folder.resolve("b.bytes")).status()).isEqualTo(1);
    assertThat(info(convert(scene, "b.csv")).get("entities").asInt()).isEqualTo(2);
    assertThat(Run.of("convert", folder.resolve("b.csv"), folder.resolve("c.obj")).err()).isEmpty();
  }

  @Test
  void badUsageWritesNothing() throws IOException {
    Path table = Run.write(folder, "a.csv", "0,0\n3,4\n");
    assertThat(Run.of("convert", table, folder.resolve("b.png")).status()).isEqualTo(2);
    assertThat(Run.of("convert", table, folder.resolve("b.csv"), "--simplify", "NaN").status())
        .isEqualTo(2);
    assertThat(Run.of("convert", table, folder.resolve("b.bytes"), "--dimensions", 4).status())
        .isEqualTo(2);
    assertThat(Run.of("render", table, "-o", folder.resolve("b.gif")).status()).isEqualTo(2);
    assertThat(Run.of("render", table, "-o", folder.resolve("b.png"), "--seconds", 1).status())
        .isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void convertingInPlaceKeepsTheLinkAndThePermissions() throws IOException {
    Path table = Run.write(folder, "a.csv", "x,y\n0,0\n3,4\n6,8\n");
    Files.setPosixFilePermissions(table, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("a.csv"));
    convert(table, "link.csv", "--simplify", 0.1);
    assertThat(link).isSymbolicLink();
    assertThat(info(table).get("points").asInt()).isEqualTo(2);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(table)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void anInputThatWouldLoseSomethingIsNotWrittenOver() throws IOException {
    Path table = Run.write(folder, "a.csv", "x,y,speed\n0,0,1\n3,4,2\n");
    Path mesh = Run.write(folder, "a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    Path drawing =
        Run.write(
            folder, "a.svg", "<svg xmlns='http://www.w3.org/2000/svg'><path d='M0 0H9V9'/></svg>");
    assertThat(Run.of("convert", table, table).status()).isEqualTo(1);
    assertThat(Run.of("convert", mesh, mesh).status()).isEqualTo(1);
    assertThat(Run.of("measure", mesh, "--from", "0,0,0", "--to", "1,0,0", "-o", mesh).status())
        .isEqualTo(2);
    assertThat(Run.of("render", drawing, "-o", drawing).status()).isEqualTo(2);
    assertThat(table).content().contains("speed");
    assertThat(mesh).content().contains("f 1 2 3");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path old = Run.write(folder, "a.csv", "old");
    assertThatThrownBy(
            () ->
                OutputFiles.write(
                    old,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("the disk is full");
                    }))
        .hasMessageContaining("the disk is full");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void measureSavesItsPathAlone() throws IOException {
    Path mesh = Run.write(folder, "a.obj", "v 0 0 0\nv 3 0 0\nv 3 4 0\nv 0 4 0\nf 1 2 3 4\n");
    for (String to : List.of("json", "csv", "obj", "bytes")) {
      Path out = folder.resolve("path." + to);
      Run.of("measure", mesh, "--from", "3,0,0", "--to", "0,4,0", "-o", out).json();
      assertThat(info(out).get("length").asDouble()).as(to).isCloseTo(5, within(1e-5));
    }
  }

  private Path convert(Path in, String name, Object... options) {
    Path out = folder.resolve(name);
    Run run =
        Run.of(Stream.concat(Stream.of("convert", in, out), Arrays.stream(options)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return out;
  }

  private static JsonNode info(Path file) throws IOException {
    return Run.of("info", file, "--dimensions", 2).json();
  }

  private static void assertSameMeasures(String what, JsonNode actual, JsonNode expected) {
    assertThat(actual.get("length").asDouble())
        .as(what)
        .isCloseTo(expected.get("length").asDouble(), within(1e-3));
    for (int i = 0; i < 6; i++) {
      String place = "/bounds/" + i / 3 + "/" + i % 3;
      assertThat(actual.at(place).asDouble())
          .as(what)
          .isCloseTo(expected.at(place).asDouble(), within(1e-4));
    }
  }
}
