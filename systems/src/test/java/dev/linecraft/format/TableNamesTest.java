package dev.linecraft.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.geometry.LinePath;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableNamesTest {
  @TempDir Path folder;

  @Test
  void noPartOfANameStartsAFormulaAndEveryNameReadsBack() throws IOException {
    Random random = new Random(14);
    String letters = "ab;;,|\t\n\"' =+-@";
    Map<String, LinePath> lines = new LinkedHashMap<>();
    while (lines.size() < 2000) {
      StringBuilder name = new StringBuilder();
      random
          .ints(1 + random.nextInt(6), 0, letters.length())
          .forEach(i -> name.append(letters.charAt(i)));
      lines.put(name.toString(), LinePath.of2D(1, 2, 3, 4));
    }
    var out = new ByteArrayOutputStream();
    TableWriter.write(lines, out);
    // Such a spreadsheet is taken to know nothing of the quotes round the whole name.
    for (String separator : List.of(";", "\t", "|")) {
      assertThat(out.toString(StandardCharsets.UTF_8).split("[\n" + separator + "]"))
          .noneMatch(cell -> cell.matches("[\"\\s]*[=+\\-@].*"));
    }
    Path file = Files.write(folder.resolve("names.csv"), out.toByteArray());
    assertThat(TableReader.read(new FileHandle(file.toFile())).keySet())
        .containsExactlyElementsOf(lines.keySet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"car", "car-1", "_a", "a;b", "x = 3", "(1,-2)", "it's"})
  void aHarmlessNameStaysAsItIs(String name) {
    assertThat(TableNames.safe(name)).isEqualTo(name);
  }
}
