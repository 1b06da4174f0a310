package dev.linecraft.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.format.InputException;
import dev.linecraft.support.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SvgLimitsTest {
  @TempDir Path folder;

  @Test
  void whatMultipliesIsRefusedInASmallHeap() throws IOException, InterruptedException {
    String pen = "<path fill='none' stroke='red' ";
    List<String> drawings =
        List.of(
            svg("<g>".repeat(256) + "</g>".repeat(256)),
            svg("<g>".repeat(200_000)),
            svg("<polyline points='" + "1,2 ".repeat(10_000_001) + "'/>"),
            uses("<rect width='1' height='1'/>", 9, 10),
            uses("", 30, 2),
            uses("<rect width='1' height='1'/>", 300, 1),
            uses("<circle r='5000'/>", 5, 10),
            svg("<g id='a'><use href='#a'/></g>"),
            svg(
                "<marker id='m'><polygon points='"
                    + "1,2 ".repeat(5000)
                    + "'/></marker><g marker-mid='url(#m)'><polyline points='"
                    + "1,2 ".repeat(5000)
                    + "'/></g>"),
            svg(pen + "d='M0 0H100' stroke-dasharray='1e-7'/>"),
            svg(pen + "d='M0 0H100' stroke-dasharray='1e-6' transform='scale(1e-4 1e4)'/>"),
            svg("<path d='M0 0" + "c9e8 0 9e8 9e8 0 0".repeat(200_000) + "'/>"),
            entities("", 12, 10),
            entities("x".repeat(50_000), 4, 10));
    List<String> files = new ArrayList<>();
    for (int i = 0; i < drawings.size(); i++) {
      files.add(Files.writeString(folder.resolve(i + ".svg"), drawings.get(i)).toString());
    }
    assertThat(Jvm.readInSmallHeap(folder, SvgLimitsTest.class, files, Duration.ofSeconds(90)))
        .hasSize(drawings.size())
        .allMatch(line -> line.contains("limit"));
  }

  /** Prints why each file is refused. */
  public static void main(String[] files) {
    for (String file : files) {
      System.out.println(
          assertThrows(
                  InputException.class,
                  () -> SvgReader.read(new FileHandle(file), null, warning -> {}),
                  file)
              .getMessage());
    }
  }

  private static String svg(String body) {
    return "<svg viewBox='0 0 100 100'>" + body + "</svg>";
  }

  private static String uses(String leaf, int levels, int each) {
    StringBuilder groups = new StringBuilder("<g id='g0'>" + leaf + "</g>");
    for (int i = 0; i < levels; i++) {
      groups.append(
          "<g id='g" + (i + 1) + "'>" + ("<use href='#g" + i + "'/>").repeat(each) + "</g>");
    }
    return svg("<defs>" + groups + "</defs><use href='#g" + levels + "'/>");
  }

  private static String entities(String leaf, int levels, int each) {
    StringBuilder declared = new StringBuilder("<!ENTITY e0 '" + leaf + "'>");
    for (int i = 0; i < levels; i++) {
      declared.append("<!ENTITY e" + (i + 1) + " '" + ("&e" + i + ";").repeat(each) + "'>");
    }
    return "<!DOCTYPE svg [" + declared + "]>" + svg("<g id='&e" + levels + ";'/>");
  }
}
