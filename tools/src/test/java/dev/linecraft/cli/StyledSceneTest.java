package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of strokes, fills and placement, through {@code render}. */
class StyledSceneTest {
  private static final String BAR = "'line': {'points': [[10, 50], [50, 50], [90, 50]]}";
  private static final String SQUARE =
      "'line': {'points': [[20, 20], [80, 20], [80, 80], [20, 80]], 'closed': true}";
  @TempDir Path folder;

  private Picture render(String keys, String entities) throws IOException {
    return Run.render(
        Run.write(
            folder,
            "s.json",
            "{'size': [100, 100], 'background': 'black', "
                + keys
                + "'entities': ["
                + entities
                + "]}"),
        folder);
  }

  private Picture bar(String stroke) throws IOException {
    return render("", "{" + BAR + ", 'stroke': {" + stroke + "}}");
  }

  @Test
  void segmentsHaveTheirColoursAndWidths() throws IOException {
    Picture picture = bar("'colors': ['red', 'blue'], 'widths': [4, 10]");
    assertThat(List.of(picture.color(30, 50), picture.color(70, 50)))
        .containsExactly(Color.RED, Color.BLUE);
    assertThat(picture.columnInk(30)).isCloseTo(4, within(0.05));
    assertThat(picture.columnInk(70)).isCloseTo(10, within(0.05));
  }

  @Test
  void theOffsetMovesDashesTowardsTheStart() throws IOException {
    Picture picture = bar("'width': 4, 'dash': [10, 10], 'dashOffset': 5");
    assertThat(List.of(picture.ink(12, 50), picture.ink(17, 50), picture.ink(27, 50)))
        .containsExactly(1.0, 0.0, 1.0);
  }

  @Test
  void anImageAndAnAtlasRegionAreDrawn() throws IOException {
    BufferedImage image = new BufferedImage(16, 8, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 16 * 8; i++) {
      image.setRGB(i % 16, i / 16, i % 16 < 8 ? 0xff0000 : 0x0000ff);
    }
    ImageIO.write(image, "png", folder.resolve("a.png").toFile());
    Run.write(folder, "a.atlas", "a.png\nsize: 16, 8\nblue\nbounds: 8, 0, 8, 8\n");
    Picture whole = bar("'width': 10, 'texture': 'a.png'");
    assertThat(List.of(whole.color(20, 50), whole.color(80, 50)))
        .containsExactly(Color.RED, Color.BLUE);
    assertThat(bar("'width': 10, 'texture': {'file': 'a.atlas', 'region': 'blue'}").color(20, 50))
        .isEqualTo(Color.BLUE);
  }

  @Test
  void aNamedCapIsDrawnOnItsEnd() throws IOException {
    Picture picture =
        render(
            "'endCaps': {'pin': {'front': {'color': 'red'}}}, ",
            "{" + BAR + ", 'stroke': {'width': 4, 'endCap': 'pin'}}");
    assertThat(List.of(picture.color(27, 54), picture.color(72, 54)))
        .containsExactly(Color.RED, Color.BLACK);
  }

  @Test
  void aShaderFileGetsItsUniformsOverAnOutline() throws IOException {
    Run.write(folder, "a.glsl", "uniform vec4 ink; vec4 shade(Fragment f) { return ink; }");
    Picture picture =
        bar(
            "'width': 4, 'materials': [{'border': 3, 'color': 'red'}, {'shader': {'file': 'a.glsl', 'uniforms': {'ink': 'blue'}}}]");
    assertThat(List.of(picture.color(30, 50), picture.color(30, 53)))
        .containsExactly(Color.BLUE, Color.RED);
  }

  @Test
  void aFilledLineKeepsItsStrokeUnlessThatHasNoWidth() throws IOException {
    Picture stroked = render("", "{" + SQUARE + ", 'fill': 'red'}");
    assertThat(stroked.color(50, 50)).isEqualTo(Color.RED);
    assertThat(stroked.color(19, 50).g).isCloseTo(0.5f, within(0.05f));
    assertThat(render("", "{" + SQUARE + ", 'fill': 'red', 'stroke': {'width': 0}}").ink())
        .isCloseTo(3600, within(2.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    'rectangle': [0, 0, 50, 40]|600
    'rectangle': [0, 0, 50, 40], 'mode': 'hide'|3000
    'rectangle': [0, 0, 0.5, 0.4], 'space': 'viewport'|600
    'line': {'points': [[30, 30], [70, 30], [30, 70]]}|800
    'mesh': 'a.obj', 'transform': {'position': [40, 40], 'scale': 10}|100
    'mesh': {'points': [[0, 0], [1, 0], [1, 1], [0, 1]], 'polygons': [[0, 1, 2, 3]]}, 'transform': [20, 0, 0, 40, 0, 10, 0, 40, 0, 0, 1, 0]|200
    """)
  void aMaskLeavesItsArea(String mask, double area) throws IOException {
    Run.write(folder, "a.obj", "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n");
    assertThat(
            render(
                    "",
                    "{"
                        + SQUARE
                        + ", 'fill': {}, 'stroke': {'width': 0}, 'placement': {'mask': {"
                        + mask
                        + "}}}")
                .ink())
        .isCloseTo(area, within(3.0));
  }

  @Test
  void layersAndOrderComeBeforeThePlaceInTheFile() throws IOException {
    String square = "{" + SQUARE + ", 'fill': '%s', 'placement': {%s}},";
    String squares =
        square.formatted("red", "'layer': 1, 'order': 1")
            + square.formatted("blue", "'layer': 1")
            + square.formatted("lime", "'order': 9")
            + square.formatted("white", "'layer': 2, 'active': false");
    assertThat(render("", squares).color(50, 50)).isEqualTo(Color.RED);
  }

  @Test
  void eachCameraDrawsItsLayersInItsViewport() throws IOException {
    Picture picture =
        render(
            """
      'camera': {'position': [50, 50], 'height': 200, 'viewport': [0, 0, 0.5, 1], 'layers': [0]},
      'cameras': [{'position': [50, 50], 'height': 300, 'viewport': [0.5, 0.5, 0.5, 0.5], 'layers': [1]}],""",
            "{"
                + SQUARE
                + ", 'fill': 'red', 'stroke': {'width': 0}}, {"
                + SQUARE
                + ", 'fill': 'blue', 'stroke': {'width': 0}, 'placement': {'layer': 1}}");
    assertThat(List.of(picture.color(25, 50), picture.color(75, 75)))
        .containsExactly(Color.RED, Color.BLUE);
    assertThat(picture.ink()).isCloseTo(30 * 30 + 10 * 10, within(3.0));
  }

  @Test
  void aLineInTheSceneHidesAFartherOneThatComesLater() throws IOException {
    String line =
        "{'line': {'points': [[-1, 0, %1$d], [1, 0, %1$d]]}, 'stroke': {'width': 6, 'color': '%2$s'}, 'placement': {'depth': 'scene'}},";
    assertThat(
            render("'camera': {}, ", line.formatted(0, "red") + line.formatted(-5, "blue"))
                .color(50, 50))
        .isEqualTo(Color.RED);
  }

  @Test
  void theManualsPicturesAreWhatItsScenesDraw() throws IOException {
    File[] scenes = new File("../docs/scenes").listFiles((parent, name) -> name.endsWith(".json"));
    assertThat(scenes).isNotEmpty();
    for (File scene : scenes) {
      Run.render(scene.toPath(), folder)
          .assertMatches(
              Picture.read(Path.of("../docs/images", scene.getName().replace(".json", ".png"))),
              scene.getName());
    }
  }

  @Test
  void aShaderThatDoesNotCompileFailsItsOwnFileAlone() throws IOException {
    Needs.gl();
    Path bad =
        Run.write(
            folder,
            "bad.json",
            "{'entities': [{"
                + BAR
                + ", 'stroke': {'materials': {'shader': {'source': 'wrong'}}}}]}");
    Run run =
        Run.of(
            "render",
            bad,
            Run.write(
                folder,
                "good.json",
                "{'size': [100, 100], 'background': 'black', 'entities': [{" + BAR + "}]}"),
            "-o",
            folder + "/out/");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("bad.json: a line shader does not compile");
    assertThat(Picture.read(folder.resolve("out/good.png")).ink()).isCloseTo(80, within(1.0));
  }
}
