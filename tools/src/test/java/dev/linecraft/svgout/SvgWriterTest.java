package dev.linecraft.svgout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.files.FileHandle;
import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.StepClock;
import dev.linecraft.scene.Scene;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import dev.linecraft.support.Taper;
import dev.linecraft.svg.SvgReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exported files, as JSVG draws them and as the reader reads them. */
class SvgWriterTest {
  private static final String LINE =
      "'line': {'points': [[-45, -30], [-20, 25], [5, -20], [25, 20], [45, 10]]";
  private static final String FLAT = "'camera': {'height': 110}, ";
  private static final String SLANTED =
      "'camera': {'position': [0, -90, 70], 'lookAt': [0, 0, 0]}, ";
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static World worldOf(Scene scene, LinecraftPlugin plugin) {
    World world = new World(new WorldConfigurationBuilder().with(scene.configure(plugin)).build());
    scene.applyCameras(world, scene.width, scene.height);
    scene.addTo(world);
    world.getSystem(StepClock.class).run(0, 60);
    return world;
  }

  private byte[] write(Scene scene, boolean asPicture) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    World world = worldOf(scene, new LinecraftPlugin());
    if (asPicture) {
      SvgWriter.picture(world, scene, out, warnings::add);
    } else {
      SvgWriter.geometry(world, scene, out, warnings::add);
    }
    world.dispose();
    return out.toByteArray();
  }

  private Scene scene(String keys, String entities) throws IOException {
    Path file = folder.resolve("s.json");
    Files.writeString(
        file,
        ("{'size': [200, 200], 'background': 'black', " + keys + "'entities': [" + entities + "]}")
            .replace('\'', '"'));
    return Scene.read(new FileHandle(file.toFile()));
  }

  private Picture drawnByJsvg(Scene scene) {
    SVGDocument document =
        new SVGLoader()
            .load(
                new ByteArrayInputStream(write(scene, true)), null, LoaderContext.createDefault());
    return Picture.java2d(
        scene.width,
        scene.height,
        graphics -> {
          graphics.scale(1, -1);
          graphics.translate(0, -scene.height);
          document.render(null, graphics);
        });
  }

  /**
   * Holds that at most a share of the pixels that differ from the corner's are off by a quarter in
   * any channel.
   */
  private void assertMatchesGl(Scene scene, double share) {
    Needs.gl();
    int[] expected;
    try (Offscreen gl = new Offscreen(GlProfile.DEFAULT, scene.width, scene.height)) {
      gl.clear(scene.background);
      World world = worldOf(scene, new LinecraftPlugin().rendering());
      expected = Picture.of(gl).pixels();
      world.dispose();
    }
    int[] actual = drawnByJsvg(scene).pixels();
    int inked = 0;
    int wrong = 0;
    for (int i = 0; i < expected.length; i++) {
      int error = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        error =
            Math.max(error, Math.abs((expected[i] >> shift & 255) - (actual[i] >> shift & 255)));
      }
      inked += expected[i] == expected[0] ? 0 : 1;
      wrong += error > 64 ? 1 : 0;
    }
    assertThat(inked).isPositive();
    assertThat(wrong).as("wrong pixels of %d", inked).isLessThanOrEqualTo((int) (share * inked));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'join': 'miter', 'cap': 'square'",
        "'join': 'none', 'capLength': 4",
        "'cornerVertices': 1, 'capVertices': 2",
        "'dash': [14, 12], 'cap': 'round', 'dashOffset': -5",
        "'color': '#ff8000c0'",
        "'gradient': ['red', 'blue'], 'widthCurve': [0.2, 2, 0], 'join': 'round'",
        "'colors': ['red', 'blue', 'lime', 'gold']",
        "'widths': [4, 12, 6, 10]",
        "'widths': [4, 12, 6, 10], 'smoothWidth': true",
        "'materials': [{'border': 3, 'color': 'red'}, 'alpha']",
        "'alignment': 'flat', 'unit': 'world'",
        "'unit': 'world', 'dash': [9, 5]"
      })
  void strokesMatchTheRendererFromAboveAndAtASlant(String stroke) throws IOException {
    for (String camera : List.of(FLAT, SLANTED)) {
      assertMatchesGl(
          scene(camera, "{" + LINE + "}, 'stroke': {'width': 8, " + stroke + "}}"), 0.015);
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{"
            + LINE
            + ", 'drawFraction': [0.1, 0.9]}, 'stroke': {'width': 4, 'endCap': 'double-arrow', 'dash': [9, 4]}}",
        "{'line': {'points': [[-50, 20], [30, 20], [30, -13]]}, 'stroke': {'width': 16, 'cap': 'round', 'endCap': 'arrow'}}",
        "{'line': {'points': [[10, -300], [0, 40]]}, 'stroke': {'width': 6, 'unit': 'world'}, 'fog': 'smooth'}",
        "{"
            + LINE
            + "}, 'stroke': {'width': 6}, 'fill': {'color': 'gold'}, 'fog': true, 'placement': {'opacity': 0.9}}",
        "{'line': {'points': [[0.1, 0.1], [0.9, 0.7]], 'space': 'viewport'}, 'stroke': {'width': 9, 'color': 'red'}, 'placement': {'order': 1}},"
            + "{'line': {'points': [[20, 150], [180, 20]], 'space': 'screen'}, 'stroke': {'width': 30}}, {"
            + LINE
            + "}, 'stroke': {'width': 9}, 'placement': {'active': false}}",
        "{'points': {'at': [[-30, 0], [0, 30], [30, -20]]}, 'stroke': {'width': 12, 'unit': 'world', 'cap': 'round', 'gradient': ['red', 'blue']}}",
        "{'line': {'points': [[0, 0]]}, 'stroke': {'width': 20, 'cap': 'round'}}",
        "{"
            + LINE
            + "}, 'stroke': {'width': 20}, 'placement': {'mask': {'rectangle': [60, 60, 70, 50], 'space': 'screen'}}}",
        "{"
            + LINE
            + "}, 'stroke': {'width': 20}, 'placement': {'mask': {'rectangle': [-20, -20, 40, 30], 'mode': 'hide'}}}"
      })
  void entitiesMatchTheRenderer(String entities) throws IOException {
    assertMatchesGl(
        scene(SLANTED + "'fog': {'fullBright': 60, 'fadeOut': 180}, ", entities), 0.015);
  }

  @ParameterizedTest
  @ValueSource(strings = {"strokes", "fills", "placement"})
  void theManualsScenesMatchTheRenderer(String name) {
    assertMatchesGl(Scene.read(new FileHandle("../docs/scenes/" + name + ".json")), 0.01);
  }

  @ParameterizedTest
  @MethodSource("dev.linecraft.support.Taper#steep")
  void aTaperWithRoundCapsIsASweptDisc(Taper taper) {
    Scene scene = new Scene();
    scene.width = Taper.SIZE;
    scene.height = Taper.SIZE;
    scene.background.set(0, 0, 0, 1);
    scene.add(null, (entity, instance) -> taper.addTo(entity.lines()).color(1, 1, 1, 0.6f));
    Picture picture = drawnByJsvg(scene);
    assertThat(taper.misjudged(1, (x, y) -> Math.abs(picture.ink(x, y) - 0.6) < 0.03)).isEmpty();
  }

  @Test
  void onlyAFillThatIsNotSmoothAsksForCrispEdges() throws IOException {
    String hard = "{" + LINE + "}, 'fill': {'smooth': false}";
    Scene bare = scene(FLAT, hard + ", 'stroke': {'width': 0}}, {" + LINE + "}, 'fill': 'red'}");
    String crisp = "shape-rendering=\"crispEdges\"";
    assertThat(write(bare, true)).asString(UTF_8).containsOnlyOnce(crisp);
    assertThat(write(bare, false)).asString(UTF_8).containsOnlyOnce(crisp);
    Scene stroked = scene(FLAT, hard + "}");
    assertThat(write(stroked, true)).asString(UTF_8).containsOnlyOnce(crisp);
    assertThat(warnings).noneMatch(warning -> warning.contains("hard edges"));
    assertThat(write(stroked, false)).asString(UTF_8).doesNotContain(crisp);
    assertThat(warnings).anyMatch(warning -> warning.contains("hard edges"));
  }

  @Test
  void aPlainLineIsOneStrokeWithDecimalPointsInAnyLocale() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Scene scene =
          new Scene()
              .add(
                  null,
                  (entity, all) ->
                      entity.line(LinePath.of2D(1.5f, 2, 30, 40.25f, 50, 6)).width(2.5f));
      assertThat(new String(write(scene, true), StandardCharsets.UTF_8))
          .contains("stroke-width=\"2.5\"", "d=\"M1.5 2L30 40.25L50 6\"");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void anyNameStaysText() throws Exception {
    String name = "</title><b a=\"&amp;\">]]>\r\n\u00e9\ud83d\ude00";
    Scene scene =
        new Scene()
            .add(name + "\0\ud800\uffff", (entity, all) -> entity.line(LinePath.of2D(0, 0, 9, 9)));
    for (boolean asPicture : new boolean[] {true, false}) {
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(new ByteArrayInputStream(write(scene, asPicture)))
                  .getElementsByTagName("title")
                  .item(0)
                  .getTextContent())
          .isEqualTo(name + "\ufffd".repeat(3));
    }
  }

  @Test
  void whatSvgCannotHoldIsNamedInOneWarning() throws IOException {
    write(
        scene(
            "",
            "{"
                + LINE
                + "}, 'stroke': {'materials': [{'glow': 3}, 'additive']}, 'placement': {'depth': 'scene'}}"),
        true);
    assertThat(warnings).singleElement().asString().contains("glow", "additive", "depth");
  }

  @Test
  void geometryWarnsOfLostZ() throws IOException {
    write(scene("", "{'line': {'points': [[0, 0, 0], [5, 5, 1]]}}"), false);
    assertThat(warnings).containsExactly("the SVG leaves out: z");
  }

  @ParameterizedTest
  @ValueSource(floats = {1e-3f, 1, 700, 5e6f})
  void aTrackIsReadBackWithTheSameFloats(float size) throws IOException {
    Random random = new Random(7);
    LinePath track = new LinePath().closed(size == 700);
    for (int i = 0; i < 100; i++) {
      track.add(size * (random.nextFloat() - 0.3f), size * (random.nextFloat() - 0.7f));
    }
    Path file =
        Files.write(
            folder.resolve("t.svg"),
            write(new Scene().add("track", (entity, all) -> entity.line(track)), false));
    World world =
        worldOf(
            SvgReader.read(new FileHandle(file.toFile()), null, warnings::add),
            new LinecraftPlugin());
    assertThat(Figure.allOf(world))
        .singleElement()
        .satisfies(
            figure -> {
              assertThat(figure.line().toArray(2)).isEqualTo(track.toArray(2));
              assertThat(figure.line().isClosed()).isEqualTo(track.isClosed());
            });
    world.dispose();
  }
}
