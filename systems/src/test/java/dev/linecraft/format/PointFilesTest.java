package dev.linecraft.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.scene.PointFiles;
import dev.linecraft.scene.Scene;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointFilesTest {
  private static final String TABLE =
      "Track\n# note\nline;X (m);Y (m);z\n\"a;b\";1,5;-2e1;0\n;3;4;5\r\nc;1.234,5;7;8\n";
  private static final String OBJ =
      "mtllib a.mtl\ng a\nv 0 0 0 1 0 0\nv 1e1 0 0\nv 1 1.5 0\nvn 0 0 1\nf 1//1 2/1/1 \\\n -1//-1\nl 1 2 3\np 2\n";
  @TempDir Path folder;

  private FileHandle file(String name, byte[] bytes) {
    FileHandle file = new FileHandle(folder.resolve(name).toFile());
    file.writeBytes(bytes, false);
    return file;
  }

  private FileHandle file(String name, String text) {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  private static LinePath anyFloats(Random random, int points) {
    float[] xyz = new float[3 * points];
    for (int i = 0; i < xyz.length; i++) {
      xyz[i] = Float.intBitsToFloat(random.nextInt() & 0xff7fffff);
    }
    return LinePath.of3D(xyz);
  }

  private static Map<String, LinePath> awkwardLines() {
    Random random = new Random(1);
    Map<String, LinePath> lines = new LinkedHashMap<>();
    for (String name :
        List.of(
            "plain",
            "=1+1",
            "+a",
            "-2",
            "@b",
            "\tc",
            "#1",
            "// d",
            "'e",
            "",
            " f ",
            "g;=h",
            "\"i\"",
            "j,\n# \"k",
            "\u00e9t\u00e9 1 2",
            "x")) {
      LinePath line = anyFloats(random, 6);
      lines.put(
          name,
          lines.size() % 3 == 2
              ? line.type(LineType.DISCRETE)
              : line.closed(lines.size() % 3 == 1));
    }
    lines.put("rounding", LinePath.of2D(7.038531e-26f, -0f, 1.234f, 1e7f));
    return lines;
  }

  private static byte[] table(Map<String, LinePath> lines) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TableWriter.write(lines, out);
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "tr-TR", "ar-EG"})
  void aWrittenTableComesBackExactlyInAnyLocale(String locale) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(locale));
    try {
      Map<String, LinePath> lines = awkwardLines();
      Map<String, LinePath> back = TableReader.read(file("t.csv", table(lines)));
      assertThat(back.keySet()).containsExactlyElementsOf(lines.keySet());
      lines.forEach(
          (name, line) -> {
            assertThat(back.get(name).toArray(3)).isEqualTo(line.toArray(3));
            assertThat(back.get(name).type()).isEqualTo(line.type());
            assertThat(back.get(name).isClosed()).isEqualTo(line.isClosed());
          });
      assertThat(Scene.read(file("my track.CSV", "LINE,X,Y\na,1,2\nb,3,4")).entities).hasSize(2);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void namesCannotBecomeFormulas() throws IOException {
    assertThat(
            new String(
                table(Map.of("=A1", LinePath.of2D(-1, 0.5f, 2, 3).closed(true))),
                StandardCharsets.UTF_8))
        .isEqualTo(
            "line,x,y,z,line_type\n\"'=A1\",-1,0.5,0,closed\n\"'=A1\",2,3,0,closed\n\"'=A1\",-1,0.5,0,closed\n");
  }

  @Test
  void aWrittenObjHasTheSameSegmentsAndDots() throws IOException {
    LinePath segments = new LinePath().type(LineType.DISCRETE);
    awkwardLines().values().forEach(segments::append);
    PointList dots = PointList.of3D(1, 2, 3, 0.1f, 5, 6);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ObjWriter.write(awkwardLines(), Map.of("dots\\", dots), out);
    ObjFile obj = ObjFile.read(file("m.obj", out.toByteArray()));
    assertThat(obj.wireframe().toArray(3)).isEqualTo(segments.toArray(3));
    assertThat(obj.points().toArray(3)).isEqualTo(dots.toArray(3));
  }

  private static byte[] raw(PointList points, int dimensions) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RawPoints.write(points, dimensions, out);
    return out.toByteArray();
  }

  @Test
  void rawPointsAreLittleEndianFloats() throws IOException {
    assertThat(raw(PointList.of2D(1, -2), 2)).containsExactly(0, 0, 0x80, 0x3f, 0, 0, 0, 0xc0);
    PointList points = anyFloats(new Random(2), 5).points();
    for (int dimensions : new int[] {2, 3}) {
      assertThat(
              RawPoints.read(file("p.bytes", raw(points, dimensions)), RawPoints.BY_SIZE)
                  .toArray(dimensions))
          .isEqualTo(points.toArray(dimensions));
    }
  }

  @Test
  void dimensionsAreAskedForWhereTheSizeFitsBoth() {
    FileHandle file = file("p.BYTES", new byte[24]);
    assertThatThrownBy(() -> Scene.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3 points in 2D or 2 in 3D");
    assertThat(RawPoints.read(file, 2).pointCount()).isEqualTo(3);
    assertThat(PointFiles.rawScene(file, 3).entities).hasSize(1);
  }

  @Test
  void badRawPointsNameTheCause() {
    assertThatThrownBy(() -> RawPoints.read(file("p.bytes", new byte[10]), RawPoints.BY_SIZE))
        .hasMessageContaining("10 bytes");
    assertThatThrownBy(() -> RawPoints.read(file("p.bytes", new byte[8]), 3))
        .hasMessageContaining("multiple of 12");
    assertThatThrownBy(
            () -> RawPoints.read(file("p.bytes", new byte[] {0, 0, 0, 0, -1, -1, -1, -1}), 2))
        .hasMessageContaining("byte 4: y of point 1 is NaN");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "txt", "obj", "bytes"})
  void mutatedFilesAreReadOrRefusedWithAnInputError(String extension) throws IOException {
    byte[] original =
        switch (extension) {
          case "csv" -> TABLE.getBytes(StandardCharsets.UTF_8);
          case "txt" -> "# x y\n1 2\n\"3\"\t4.5\n".getBytes(StandardCharsets.UTF_8);
          case "obj" -> OBJ.getBytes(StandardCharsets.UTF_8);
          default -> raw(anyFloats(new Random(3), 5).points(), 3);
        };
    Random random = new Random(4);
    int refused = 0;
    int runs = 800;
    for (int run = 0; run < runs; run++) {
      FileHandle file = file("m." + extension, mutate(original, random));
      try {
        Scene.read(file);
      } catch (InputException error) {
        assertThat(error).hasMessageStartingWith(file.path());
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, runs);
  }

  private static byte[] mutate(byte[] original, Random random) {
    String[] pieces = {
      "",
      "\"",
      "#",
      "\n",
      "\r",
      ",",
      ";",
      " ",
      "\t",
      "\\",
      "/",
      "-",
      "'",
      "(",
      "3e38",
      "-3e38",
      "1e-45",
      "NaN",
      "99999999999",
      "x",
      "\u00ff\u00fe"
    };
    StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int length = random.nextInt(10) == 0 ? random.nextInt(40) : random.nextInt(3);
      text.replace(
          at,
          at + length,
          random.nextInt(4) == 0
              ? String.valueOf((char) random.nextInt(256))
              : pieces[random.nextInt(pieces.length)]);
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  @Test
  void aSceneGivesTheDimensionsOfItsRawPoints() {
    file("p.bytes", new byte[24]);
    String scene =
        "{'entities': [{'line': {'file': 'p.bytes', 'dimensions': 2}}, {'points': {'file': 'p.bytes', 'dimensions': 3}}]}"
            .replace('\'', '"');
    assertThat(Scene.read(file("s.json", scene)).entities).hasSize(2);
    assertThatThrownBy(() -> Scene.read(file("s.json", scene.replace('3', '4'))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("must be 2 or 3");
  }
}
