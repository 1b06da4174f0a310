package dev.linecraft.format;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Writes lines as UTF-8 CSV that {@link TableReader} reads back exactly. */
public final class TableWriter {
  private TableWriter() {}

  /**
   * Writes the columns {@code line,x,y,z}, and {@code line_type} if a line is closed or discrete. A
   * closed line repeats its first point. A name that a spreadsheet could take for a formula gets an
   * apostrophe in front. A line with no points has no rows. The stream is left open.
   */
  public static void write(Map<String, LinePath> lines, OutputStream out) throws IOException {
    boolean hasTypes = lines.values().stream().anyMatch(line -> !typeOf(line).equals("open"));
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    text.write(hasTypes ? "line,x,y,z,line_type\n" : "line,x,y,z\n");
    for (Map.Entry<String, LinePath> entry : lines.entrySet()) {
      String cell = quoted(cellOf(entry.getKey()));
      LinePath line = entry.getValue();
      String type = typeOf(line);
      int count = line.pointCount();
      for (int row = 0; row < count + (type.equals("closed") && count > 0 ? 1 : 0); row++) {
        int i = row % count;
        text.write(
            String.join(
                ",",
                cell,
                Numbers.text(line.x(i)),
                Numbers.text(line.y(i)),
                Numbers.text(line.z(i))));
        text.write(hasTypes ? "," + type + "\n" : "\n");
      }
    }
    text.flush();
  }

  private static String typeOf(LinePath line) {
    if (line.type() == LineType.DISCRETE) {
      return "discrete";
    }
    return line.isClosed() ? "closed" : "open";
  }

  /**
   * After an apostrophe a cell is plain text to a spreadsheet, and is taken as it stands by the
   * reader.
   */
  private static String cellOf(String name) {
    String text = name.replace('\r', '\n').replace('\0', ' ');
    boolean isPlain =
        !text.isEmpty()
            && Character.isLetterOrDigit(text.charAt(0))
            && text.equals(TableRow.trim(text));
    return isPlain ? TableNames.safe(text) : TableNames.marked(text);
  }

  private static String quoted(String cell) {
    boolean isWord = cell.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_');
    return isWord ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }
}
