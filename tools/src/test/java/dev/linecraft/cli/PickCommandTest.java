package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PickCommandTest {
  @TempDir Path folder;

  private static String pick(Object... arguments) {
    Run run = Run.of(arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().strip().replace("\"", "");
  }

  @Test
  void pixelsAreCountedFromTheTopLeftAtTheTimeOfThePicture() throws IOException {
    Path file =
        Run.write(
            folder,
            "a.json",
            "{'size': [200, 100], 'entities': [{'name': 'track', 'selectable': {'drag': 'points', 'enabled': false}, 'line': {'points': [[0, 80], [100, 80], [200, 80]]}, 'stroke': {'width': 4}},"
                + "{'selectable': true, 'points': {'at': [[0, 0]]}, 'stroke': {'width': 4}, 'follower': {'path': 'track', 'speed': 1200}}]}");
    assertThat(pick("pick", file, 150, 21)).isEqualTo("{entity:track,segment:1}");
    assertThat(pick("pick", file, 150, 22)).isEqualTo("{entity:null,segment:-1}");
    assertThat(pick("pick", file, 50, 25, "--extra-width", 4))
        .isEqualTo("{entity:track,segment:0}");
    assertThat(pick("pick", file, 30, 20, "--time", 0.025)).isEqualTo("{entity:#1,segment:0}");
    assertThat(Run.of("pick", file, 1, 1, "--extra-width", -1).status()).isEqualTo(2);
  }

  @Test
  void drawingsAndTablesArePickedWhereTheyAreRendered() throws IOException {
    Path svg =
        Run.write(
            folder,
            "a.svg",
            "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100'><rect width='50' height='20'/></svg>");
    assertThat(pick("pick", svg, 25, 10)).isEqualTo("{entity:#0,segment:-1}");
    assertThat(pick("pick", svg, 25, 90)).contains("null");
    assertThat(pick("pick", Run.write(folder, "level.csv", "0,0\n1,0\n10,0\n"), 640, 360))
        .isEqualTo("{entity:level,segment:1}");
  }
}
