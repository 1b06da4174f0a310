package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.files.FileHandle;
import com.fasterxml.jackson.databind.JsonNode;
import dev.linecraft.format.InputException;
import dev.linecraft.scene.Scene;
import dev.linecraft.support.Picture;
import dev.linecraft.svg.SvgReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Drawings in the forms that drawing programs save. The pictures beside them are librsvg's, on
 * black.
 */
class SavedSvgTest {
  private static final String OPEN =
      "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>";
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"inkscape", "illustrator", "figma", "units"})
  void looksAsInLibrsvgAndGetsNoWarning(String name) throws IOException {
    Path file = copy(name + ".svg");
    assertThat(Run.of("info", file).err()).isEmpty();
    Run.render(file, folder, "--background", "black")
        .assertMatches(Picture.read(copy(name + ".png")), name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252", "GB18030"})
  void encodingExtensionAndLocaleChangeNothing(String encoding) throws IOException {
    Path plain = copy("inkscape.svg");
    JsonNode expected = Run.of("info", plain).json();
    Path file =
        Files.writeString(
            folder.resolve("MY DRAWING.SVG"),
            Files.readString(plain).replace("UTF-8", encoding).replace("\n", "\r\n"),
            Charset.forName(encoding));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(Run.of("info", file).json()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".a{height:7px} rect{height:1px}",
        "#r{height:7px} rect.a.b{height:1px}",
        ".b{height:1px} .a{height:7px}",
        "rect{height:7px !important} #r{height:1px}",
        "svg .layer>rect{height:7px} .a{height:1px} svg>rect#r{height:2px}",
        "/* } */ [width]{HEIGHT:7px} g *{height:1px}",
        "@media screen{rect{height:7px}} @media print{rect{height:1px}} rect:hover{height:2px}"
      })
  void theMostSpecificRuleWins(String css) throws IOException {
    JsonNode info =
        info(OPEN
                + "<g class='layer'><rect id='r' class='a b' width='10' height='3'/></g><style>"
                + css
                + "</style></svg>")
            .json();
    assertThat(info.get("length").asDouble()).isCloseTo(34, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<rect width='9' height='50'/>",
        "<circle cx='20' cy='20' r='20'/>",
        "<rect width='50' height='50' transform='translate(5)'/>"
      })
  void aClipThatCutsIsNamed(String shape) throws IOException {
    assertThat(
            info(OPEN
                    + "<clipPath id='c'>"
                    + shape
                    + "</clipPath><rect width='40' height='40' clip-path='url(#c)'/></svg>")
                .err())
        .contains("left out: clips");
  }

  @Test
  void aDrawingWithNoSizeGetsAPictureThatHoldsIt() throws IOException {
    Scene scene =
        SvgReader.read(
            new FileHandle(
                Run.write(
                        folder,
                        "a.svg",
                        "<svg><rect x='400' y='300' width='50' height='20'/></svg>")
                    .toFile()),
            null,
            warning -> {});
    assertThat(List.of(scene.width, scene.height)).containsExactly(450, 320);
  }

  @Test
  void groupsMayBeNestedToTheLimit() throws IOException {
    assertThat(
            info(OPEN
                    + "<g opacity='.99'>".repeat(254)
                    + "<rect width='1' height='1'/>"
                    + "</g>".repeat(254)
                    + "</svg>")
                .json()
                .get("entities")
                .asInt())
        .isEqualTo(1);
  }

  @Test
  void tensOfThousandsOfPathsMayEachUseAnEntity() throws IOException {
    JsonNode info =
        info("<!DOCTYPE svg [<!ENTITY s 'stroke:red'>]>"
                + OPEN
                + "<path style='&s;' d='M0 0h2'/>".repeat(70_000)
                + "</svg>")
            .json();
    assertThat(info.get("length").asDouble()).isCloseTo(140_000, within(1.0));
  }

  @Test
  void nothingOutsideTheFileIsOpened() throws IOException {
    Run.write(
        folder, "other", "<rect xmlns='http://www.w3.org/2000/svg' id='a' width='9' height='9'/>");
    try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"))) {
      for (String other :
          List.of(
              folder.resolve("other").toUri().toString(),
              "http://127.0.0.1:" + server.getLocalPort() + "/other")) {
        Run run =
            info(
                ("<?xml-stylesheet href='~'?><!DOCTYPE svg SYSTEM '~' [<!ENTITY e SYSTEM '~'><!ENTITY % p SYSTEM '~'>%p;]>"
                        + OPEN
                        + "<style>@import url(~);</style>&e;<use href='~#a'/><image href='~'/><include xmlns='http://www.w3.org/2001/XInclude' href='~'/><rect width='1' height='1' stroke='url(~#a)'/></svg>")
                    .replace("~", other));
        assertThat(run.json().get("entities").asInt()).isEqualTo(1);
        assertThat(run.err()).contains("other files");
      }
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"inkscape", "illustrator", "figma", "units"})
  void aDamagedFileIsReadOrRefusedByName(String name) throws IOException {
    Path file = copy(name + ".svg");
    String whole = Files.readString(file);
    List<String> tokens =
        Pattern.compile("[\\d.]+|\\w+|\\W")
            .matcher(whole)
            .results()
            .map(found -> found.group())
            .toList();
    List<String> odd = List.of("", "0", "-1", "1e38", "1e-38", "1e999", "NaN", "%", "&", "<");
    Random random = new Random(6);
    int refused = 0;
    for (int i = 0; i < 200; i++) {
      List<String> damaged = new ArrayList<>(tokens);
      for (int edits = 0; edits < 2; edits++) {
        List<String> source = random.nextBoolean() ? odd : tokens;
        damaged.set(random.nextInt(tokens.size()), source.get(random.nextInt(source.size())));
      }
      Files.writeString(file, String.join("", damaged));
      try {
        SvgReader.read(new FileHandle(file.toFile()), null, warning -> {});
      } catch (InputException expected) {
        assertThat(expected).hasMessageContaining(name);
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 199);
  }

  private Run info(String svg) throws IOException {
    return Run.of("info", Run.write(folder, "drawing.svg", svg));
  }

  private Path copy(String name) throws IOException {
    try (var bytes = SavedSvgTest.class.getResourceAsStream("/drawings/" + name)) {
      return Files.write(folder.resolve(name), bytes.readAllBytes());
    }
  }

  @Test
  void aCurveThatEndsWhereItStartsKeepsItsLoop() throws IOException {
    // The loop is widest at t = 1/3, where x is 4/9 of 90.
    JsonNode info = info(OPEN + "<path d='M10 10c90 0 0 90 0 0'/></svg>").json();
    assertThat(info.at("/bounds/1/0").asDouble()).isCloseTo(50, within(0.05));
  }
}
