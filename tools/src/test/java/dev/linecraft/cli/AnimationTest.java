package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.support.Needs;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnimationTest {
  private static final String RACE =
      "{'size': [200, 100], 'entities': [{'name': 'track', 'line': {'points': [[10,50],[100,90],[190,20]]}, 'stroke': {'width': 20, 'colors': ['red', 'blue'], 'smoothColor': true}}, {'points': {'at': [[0,0]]}, 'stroke': {'width': 12, 'cap': 'round'}, 'follower': {'path': 'track', 'speed': 100}}]}";
  @TempDir Path folder;

  @Test
  void aGifLoopsLastsAsLongAsAskedAndShowsThePngsOfItsTimes() throws IOException {
    Needs.gl();
    Path scene = Run.write(folder, "race.json", RACE);
    Path gif = folder.resolve("race.GIF");
    assertThat(Run.of("render", scene, "-o", gif, "--time", 0.2, "--seconds", 1.02).status())
        .isZero();
    assertThat(new String(Files.readAllBytes(gif), StandardCharsets.ISO_8859_1))
        .contains("NETSCAPE2.0\3\1\0\0");
    BufferedImage shown = new BufferedImage(200, 100, BufferedImage.TYPE_INT_ARGB);
    Graphics2D canvas = shown.createGraphics();
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    int hundredths = 0;
    try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
      reader.setInput(in);
      for (int i = 0; i < reader.getNumImages(true); i++) {
        canvas.drawImage(
            reader.read(i),
            number(reader, i, "ImageDescriptor", "imageLeftPosition"),
            number(reader, i, "ImageDescriptor", "imageTopPosition"),
            null);
        hundredths += number(reader, i, "GraphicControlExtension", "delayTime");
      }
      assertThat(reader.getWidth(5)).isLessThan(25);
    }
    assertThat(hundredths).isEqualTo(102);
    Run.render(scene, folder, "--time", 1.2);
    BufferedImage still = ImageIO.read(folder.resolve("picture.png").toFile());
    int worst = 0;
    for (int i = 0; i < 200 * 100 * 4; i++) {
      int x = i / 4 % 200;
      int y = i / 800;
      int shift = 8 * (i % 4);
      worst =
          Math.max(
              worst,
              Math.abs((shown.getRGB(x, y) >> shift & 255) - (still.getRGB(x, y) >> shift & 255)));
    }
    assertThat(worst).isLessThan(16);
    assertThat(shown.getRGB(0, 0)).isEqualTo(0xff101418);
  }

  @Test
  void aTransparentBackgroundStaysTransparent() throws IOException {
    Needs.gl();
    Path gif = folder.resolve("race.gif");
    Run.of(
        "render",
        Run.write(folder, "race.json", RACE),
        "-o",
        gif,
        "--seconds",
        0.1,
        "--background",
        "transparent");
    BufferedImage first = ImageIO.read(gif.toFile());
    assertThat(first.getRGB(0, 0) >>> 24).isZero();
    assertThat(first.getRGB(100, 10) >>> 24).isEqualTo(255);
  }

  @Test
  void anSvgShowsTheFrameAtItsTime() throws IOException {
    Path scene =
        Run.write(
            folder,
            "dot.json",
            "{'size': [200, 100], 'background': 'transparent', 'entities': [{'name': 'way', 'line': {'points': [[0,50],[100,50]]}}, {'line': {'points': [[0,0],[0,10]]}, 'follower': {'path': 'way', 'speed': 100}}]}");
    Path svg = folder.resolve("dot.svg");
    assertThat(Run.of("render", scene, "-o", svg, "--time", 0.505).status()).isZero();
    assertThat(svg).content().contains("50.5");
  }

  @Test
  void progressShowsOnlyOnATerminal() {
    for (boolean terminal : new boolean[] {true, false}) {
      StringWriter err = new StringWriter();
      try (Progress progress = new Progress("Frames", 2, new PrintWriter(err), terminal)) {
        progress.step();
        progress.step();
      }
      assertThat(err.toString().contains("2/2")).isEqualTo(terminal);
    }
  }

  private static int number(ImageReader reader, int frame, String element, String attribute)
      throws IOException {
    IIOMetadataNode tree =
        (IIOMetadataNode) reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
    return Integer.parseInt(
        ((IIOMetadataNode) tree.getElementsByTagName(element).item(0)).getAttribute(attribute));
  }
}
