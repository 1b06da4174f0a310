package dev.linecraft.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.geometry.LinePath;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
  @TempDir Path folder;

  private FileHandle file(String name, String text, String encoding) {
    FileHandle file = new FileHandle(folder.resolve(name).toFile());
    file.writeString(text.replace('/', '\n').replace('~', '\r'), false, encoding);
    return file;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,-2/30,4e1",
        "x,y/1.5,-2/30,40/",
        "# x_m,y_m,w,v/1.5,-2,7,7/30,40,7,7",
        "Y (m);X (m)~/-2;1,5~/40;30~/",
        "1,5 -2/30   40",
        "# x y/1.5 -2/30 40",
        "y_m,# x_m/-2,1.5/40,30",
        "Piste \u00e9t\u00e9//n\tX\tY/a\t1.5\t-2/\t\t/b\t30\t40",
        "\"x\",\"y\"~\"1,5\",\"-2\"~\"30\",\"40\"",
        "# it's 5\" wide/1.5, -2/30, 40",
        "sep=;/x;y/1.5;-2/30;40",
        "#,x,y/1,1.5,-2/2,30,40",
        "#\tx\ty/1.5\t-2/30\t40",
        "# x and y in metres/1.5 -2/30 40",
        "# x and y in metres/1.5,-2/30,40",
        "Plot of x and y/x y/1.5 -2/30 40",
        "Plot of x and y/1.5,-2/30,40",
        "2024 season/1.5,-2/30,40",
        "=== Track ===/-----/1.5 -2/30 40",
        ",,/,1.5,-2/,30,40",
        "name\tx\ty/\t1.5\t-2/\t30\t40",
        "name x y/\"a b\" 1.5 -2/\"c d e\" 30 40",
        "X (m)  Y (m) /  1.5  -2 /  30  40 ",
        "note,x,y/\"two/rows, \"\"quoted\"\"\",1.5,-2/5\" wide,30,40",
        "id,x,y/#1,1.5,-2/#2,30,40",
        "id,x,y/1,1.5,-2/#2,0,0/3,30,40",
        "colour,x,y/#ff8800,1.5,-2/red,30,40",
        "# a,\"b/x,y/1.5,-2/% end/30,40\u001a",
        "x,y~~/1.5,-2~~/30,40",
        "x\ty/1.5\t\t-2/30\t40",
        ",x,y/0,1.5,-2/1,3E+1,+40."
      })
  void tablesAsPeopleSaveThemGiveTheSamePoints(String text) {
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      assertThat(TableReader.read(file("t.csv", text, encoding)).get("").toArray(3))
          .containsExactly(1.5f, -2, 0, 30, 40, 0);
    }
  }

  @Test
  void aLineColumnSeparatesLines() {
    Map<String, LinePath> lines =
        TableReader.read(file("t.csv", "\ufeffline,z,x,y/a,3,1,2/b,0,5,5/a,6,4,5", "UTF-8"));
    assertThat(lines.keySet()).containsExactly("a", "b");
    assertThat(lines.get("a").toArray(3)).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y/1,2/3,oops|row 3, column 2: \"oops\"",
        "NaN,1/2,3|row 1, column 1",
        "1,abc/2,3|row 1, column 2",
        "1,2/3|row 2, column 2: the cell is empty",
        "1,2/3,4,5|row 2: it has 3 cells",
        "1,2,3,4|add a header",
        "x,y/1,1e99|too large",
        "x,y/\"1,234\",5|thousands",
        "x,y/1,2/#REF!,3|row 3, column 1",
        "x,y/1,2f|\"2f\"",
        "words only|no row of numbers",
        "NA,NA/1,2|row 1, column 1",
        "x,y,note/1,2,\"open/3,4,b|row 2, column 3",
        "x,y,note/1,2,\"open/3,4,\"b\"|row 2, column 3",
        "x\ty\tw/1\t\t3/4\t5\t6|row 2, column 2: the cell is empty",
        "x;y/1,234;2/1.234;3|row 3, column 1",
        "x,y/a,b|row 2, column 1",
        "x,y~/~/1,2~/3,-|row 4, column 2"
      })
  void aBadTableIsAnErrorThatNamesThePlace(String text, String message) {
    assertThatThrownBy(() -> TableReader.read(file("t.csv", text, "UTF-8")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("t.csv")
        .hasMessageContaining(message);
  }

  @Test
  void objEdgesCountOnceAcrossSeamsAndIndexStyles() {
    ObjFile obj =
        ObjFile.read(
            file(
                "m.obj",
                "mtllib gone.mtl/v 0 0 0 1 0 0/v 1 0 0/v 1 1 0/v 0 1 0/f 1 2 \\/ 3 4/v 1 0 0/v 2 0 0/f -2 -1 3 # seam/l 1 3/p 6",
                "UTF-16"));
    assertThat(obj.wireframe().segmentCount()).isEqualTo(4 + 2 + 1);
    assertThat(obj.wireframe().length()).isCloseTo(5 + 2 * (float) Math.sqrt(2), within(1e-5f));
    assertThat(obj.points().toArray(2)).containsExactly(2, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v 0 0 0/f 1 2 3|line 2: \"2\" is not a vertex",
        "v 0 nan 0|line 1: \"nan\"",
        "v 1 2|needs at least 3",
        "hello|no vertices",
        "v 0 0 0/V 1 1 1|line 2: \"V\" is not a statement",
        "v1 2 3|line 1: \"v1\"",
        "v 0 0 0//l 1|line 3: \"l\" needs at least 2"
      })
  void aBadObjIsAnErrorThatNamesTheLine(String text, String message) {
    assertThatThrownBy(() -> ObjFile.read(file("m.obj", text, "UTF-8")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Orange|ffa500ff",
        "green|008000ff",
        "#f008|ff000088",
        "rgb(255 0 51 / 100%)|ff0033ff",
        "rgba(0,0,255,0)|0000ff00",
        "hsl(120, 100%, 50%)|00ff00ff",
        "transparent|00000000"
      })
  void cssColours(String css, String hex) {
    assertThat(CssColors.parse(css)).isEqualTo(Color.valueOf(hex));
  }
}
