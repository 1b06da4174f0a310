package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.graphics.Color;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import dev.linecraft.support.Picture;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drawings of 100 units, in white, at 200 pixels. */
class SvgTest {
  private static final String PEN = " fill='none' stroke='white' stroke-width='8' ";
  private static final String ZIGZAG = "<path d='M15 70L35 25L55 70Q70 20 85 60'" + PEN;
  private static final String CROSS = "<path d='M10 50H90M50 10V90' " + PEN;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<path d='M50 5L80 95L5 38H95L20 95Z' fill='white'/>",
        "<path d='M50 5L80 95L5 38H95L20 95Z' fill='white' fill-rule='evenodd'/>",
        "<path d='M10 10H90V90H10M30 30V70H70V30' fill='white' fill-opacity='.5'/>",
        "<circle cx='50' cy='50' r='30' fill='gray' stroke='white' stroke-width='12' stroke-opacity='.5'/>",
        "<circle cx='50' cy='50' r='30' fill='gray' stroke='white' stroke-width='12' stroke-opacity='.5' paint-order='stroke'/>",
        "<path d='M15 70L35 25L55 70L85 60'" + PEN + "stroke-miterlimit='2'/>",
        ZIGZAG + "stroke-dasharray='9 4 2' stroke-dashoffset='5'/>",
        ZIGZAG + "stroke-dasharray='0 12' stroke-linecap='round'/>",
        ZIGZAG + "stroke-dasharray='1 2 3 4 5 6 7 8 9 1 2 3 4 5 6 7 8'/>",
        ZIGZAG + "transform='skewX(20) scale(.8 1.2) translate(-15 -5)' stroke-linecap='round'/>",
        ZIGZAG + "transform='scale(1 .5)' stroke-dasharray='10 5'/>",
        ZIGZAG + "transform='scale(1 .5)' vector-effect='non-scaling-stroke'/>",
        ZIGZAG + "transform='matrix(0 1 1 0 0 0)' stroke-dasharray='10 5'/>",
        CROSS + "stroke-opacity='.5'/>",
        CROSS + "stroke-opacity='.5' stroke-dasharray='50 5'/>",
        "<path d='M10 10H60V60H10ZM40 40H90V90H40Z'" + PEN + "stroke-opacity='.5'/>"
      })
  void matchesJsvgOnJava2d(String body) throws IOException {
    Path file = svg(body);
    var document = new SVGLoader().load(file.toUri().toURL());
    Picture reference =
        Picture.java2d(
            200,
            200,
            graphics -> {
              graphics.setTransform(new AffineTransform());
              document.render(null, graphics, new ViewBox(200, 200));
            });
    Run.render(file, folder, "--size", "200x200").assertMatches(reference, body);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<g opacity='.5'>",
        "<g opacity='.1' style='opacity: 50%'>",
        "<style>.b, .a { opacity: .5 }</style><g class='a'>"
      })
  void aGroupFadesAsOnePicture(String group) throws IOException {
    Picture picture =
        Run.render(
            svg(
                group
                    + "<rect width='60' height='100' fill='red'/><rect x='40' width='60' height='50' fill='blue'/>"
                    + "<rect x='40' y='50' width='60' height='50' fill='lime' opacity='.5'/></g>"),
            folder,
            "--size",
            "200x200",
            "--background",
            "black");
    assertColor(picture.color(40, 150), 0.5f, 0, 0);
    assertColor(picture.color(100, 150), 0, 0, 0.5f);
    assertColor(picture.color(100, 50), 0.25f, 0.25f, 0);
    assertColor(picture.color(160, 50), 0, 0.25f, 0);
  }

  @Test
  void aNegativeDashOffsetIsAPositiveOneWholePeriodsOn() throws IOException {
    String dashed = ZIGZAG + "stroke-dasharray='9 4 2' style='stroke-dashoffset:";
    Picture positive = Run.render(svg(dashed + "25'/>"), folder);
    for (String offset : List.of("-5", "-95px")) {
      Run.render(svg(dashed + offset + "'/>"), folder).assertMatches(positive, offset);
    }
  }

  @Test
  void arcsWithTooSmallRadiiAreHalfCirclesOnTheRightSide() throws IOException {
    Random random = new Random(2);
    StringBuilder data = new StringBuilder();
    double length = 0;
    for (int i = 0; i < 200; i++) {
      int x = 10 + random.nextInt(40);
      int y = random.nextInt(40);
      data.append(i % 2 == 0 ? "M0 0A" : "M7,7a")
          .append("3 3 ")
          .append(i)
          .append(" 01")
          .append(x)
          .append('-')
          .append(y);
      length += Math.PI * Math.hypot(x, y) / 2;
    }
    assertThat(
            Run.of("info", svg("<path d='" + data + "'" + PEN + "/>"))
                .json()
                .get("length")
                .asDouble())
        .isCloseTo(length, withinPercentage(0.1));
    Picture dome = Run.render(svg("<path d='M10 50A1 1 30 0 1 90 50' fill='white'/>"), folder);
    assertThat(dome.ink(0, 50, 100, 50)).isCloseTo(800 * Math.PI, withinPercentage(0.5));
  }

  @Test
  void aSquareDotTurnsWithItsTransform() throws IOException {
    var diamond =
        Run.of(
                "info",
                svg(
                    "<path d='M50 50z' stroke='white' stroke-width='40' stroke-linecap='square' transform='rotate(45 50 50)'/>"))
            .json();
    assertThat(diamond.get("length").asDouble()).isCloseTo(160, within(1e-3));
    assertThat(diamond.at("/bounds/1/0").asDouble())
        .isCloseTo(50 + 20 * Math.sqrt(2), within(1e-3));
  }

  @Test
  void dashesOnARoundedRectangleStartAfterItsTopLeftCorner() throws IOException {
    String dashed = PEN + "stroke-dasharray='17 9'/>";
    Picture path =
        Run.render(
            svg(
                "<path d='M30 20H70A20 10 0 0 1 90 30V70A20 10 0 0 1 70 80H30A20 10 0 0 1 10 70V30A20 10 0 0 1 30 20Z'"
                    + dashed),
            folder);
    Run.render(svg("<rect x='10' y='20' width='80' height='60' rx='20' ry='10'" + dashed), folder)
        .assertMatches(path, "rounded rectangle");
  }

  @Test
  void aMarkerGrowsWithTheStroke() throws IOException {
    Path file =
        svg(
            "<marker id='m'><rect width='2' height='2' fill='white'/></marker><path d='M0 0L9 9' stroke-width='10' marker-end='url(#m)'/>");
    assertThat(Run.render(file, folder).ink()).isCloseTo(400, within(2.0));
  }

  @Test
  void aFadedShapesStrokeHidesItsFill() throws IOException {
    Picture picture =
        Run.render(
            svg(
                "<rect x='20' y='20' width='60' height='60' fill='red' stroke='blue' stroke-width='20' opacity='.5'/>"),
            folder,
            "--size",
            "200x200",
            "--background",
            "black");
    assertColor(picture.color(50, 100), 0, 0, 0.5f);
    assertColor(picture.color(100, 100), 0.5f, 0, 0);
  }

  @Test
  void aFilledDashedShapeStaysOneLine() throws IOException {
    var info =
        Run.of(
                "info",
                svg(
                    "<g opacity='.5'><path d='M0 0H30V40Z' stroke='red' fill='none'/></g><path d='M50 0H80V40Z' stroke='red' stroke-dasharray='1'/>"))
            .json();
    assertThat(info.get("entities").asInt()).isEqualTo(2);
    assertThat(info.get("length").asDouble()).isCloseTo(240, within(1e-3));
  }

  @Test
  void allThatIsLeftOutIsNamedInOneWarningAndTheRestIsDrawn() throws IOException {
    Path file =
        svg(
            "<text y='20'>Hi</text><image href='a.png' width='9' height='9'/><linearGradient id='g'/><pattern id='p'/>"
                + "<filter id='f'><feFlood/></filter><clipPath id='c'><rect width='1' height='1'/></clipPath><mask id='m'/>"
                + "<rect width='50' height='50' fill='white' filter='url(#f)' clip-path='url(#c)' style='mask:url(#m)'/>");
    assertThat(Run.of("info", file).err().lines())
        .singleElement()
        .asString()
        .endsWith("left out: clips, filters, gradients, images, masks, patterns, text");
    assertThat(Run.render(file, folder).ink()).isCloseTo(2500, within(5.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<rect width='9' height='9' style='filter: blur(2px)'/> | filters",
        "<svg width='9' height='9'><circle r='30'/></svg> | clips",
        "<use href='other.svg#a'/> | other files",
        "<rect width='9' height='9'><set attributeName='x' to='5'/></rect> | animations"
      })
  void whatHasNoElementOfItsOwnIsNamedToo(String body, String kind) throws IOException {
    assertThat(Run.of("info", svg(body)).err()).contains("left out: " + kind);
  }

  @Test
  void aWholeDrawingGetsNoWarning() throws IOException {
    assertThat(
            Run.of(
                    "info",
                    svg(
                        "<circle r='500' opacity='.5' filter='none'/><svg width='9' height='9'><rect width='9' height='9'/></svg>"))
                .err())
        .isEmpty();
  }

  @Test
  void countlessDashesOfASkewedPenAreRefused() throws IOException {
    assertThat(Run.of("info", svg(ZIGZAG + "transform='skewX(9)' stroke-dasharray='1e-6'/>")).err())
        .contains("limit");
  }

  private Path svg(String body) throws IOException {
    return Run.write(
        folder,
        "drawing.svg",
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>" + body + "</svg>");
  }

  private static void assertColor(Color color, float r, float g, float b) {
    assertThat(new float[] {color.r, color.g, color.b})
        .containsExactly(new float[] {r, g, b}, within(0.01f));
  }
}
