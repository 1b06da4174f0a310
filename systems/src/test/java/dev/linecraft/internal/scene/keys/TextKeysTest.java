package dev.linecraft.internal.scene.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.format.InputException;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.scene.json.JsonTree;
import dev.linecraft.shape.Detail;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.text.VerticalAlign;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextKeysTest {
  @TempDir Path folder;

  private LinePath read(String json) {
    FileHandle file = new FileHandle(folder.resolve("text.json").toFile());
    file.writeString(json.replace('\'', '"'), false, "UTF-8");
    return TextKeys.LETTERING.read(JsonTree.parse(file));
  }

  @Test
  void aStringIsSetInTheDefaultFont() {
    assertThat(read("'±5°'").toArray(3)).containsExactly(new StrokeFont().path("±5°").toArray(3));
  }

  @Test
  void anObjectTakesEverySetting() {
    LinePath path =
        read(
            """
        {'wrap': 70, 'string': 'one two', 'position': [3, 4, 5], 'size': 20, 'case': 'upper', 'characterSpacing': 1,
         'lineSpacing': 2, 'align': 'right', 'verticalAlign': 'middle', 'hinting': 1, 'segments': 3}""");
    StrokeFont font =
        new StrokeFont()
            .size(20)
            .characterSpacing(1)
            .lineSpacing(2)
            .align(HorizontalAlign.RIGHT)
            .align(VerticalAlign.MIDDLE)
            .hinting(1)
            .detail(Detail.segments(3));
    assertThat(path.toArray(2)).containsExactly(font.path("ONE\nTWO", 3, 4).toArray(2));
    assertThat(path.z(path.pointCount() - 1)).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "7|it must be text in quotes",
        "{'sise': 2}|did you mean \"size\"?",
        "{'string': 'o', 'segments': 2000000000}|needs 2,000,000,000 points; the limit is 10,000,000",
        "{'string': 'o', 'tolerance': 1e-9}|1000 or fewer",
        "{'segments': 4, 'tolerance': 1}|give one of them",
        "{'size': -2}|at size: size is -2.0; it must be more than 0",
        "{'align': 'top'}|is not one of left, center, right",
        "{'string': 'far too big', 'size': 3e38}|size is 3.0E38; it must be 1.0E10 or less",
      })
  void aFaultIsNamed(String json, String message) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTextPastThePointLimitIsRefusedBeforeItIsSet() {
    assertThatThrownBy(() -> read("'" + "8".repeat(1_000_000) + "'"))
        .hasMessageContaining("the limit is 10,000,000");
  }
}
