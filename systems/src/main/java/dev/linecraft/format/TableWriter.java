package dev.linecraft.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .bufferSize(0)
            .quoteStrategy(new QuotedNames())
            .build(text);
    int width = hasTypes ? 5 : 4;
    try {
      csv.writeRecord(Arrays.asList("line", "x", "y", "z", "line_type").subList(0, width));
      lines.forEach(
          (name, line) -> {
            String cell = cellOf(name);
            String type = typeOf(line);
            int count = line.pointCount();
            for (int row = 0; row < count + (type.equals("closed") && count > 0 ? 1 : 0); row++) {
              int i = row % count;
              csv.writeRecord(
                  Arrays.asList(
                          cell,
                          Numbers.text(line.x(i)),
                          Numbers.text(line.y(i)),
                          Numbers.text(line.z(i)),
                          type)
                      .subList(0, width));
            }
          });
    } catch (UncheckedIOException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
    csv.flush();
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
    return isPlain ? text : "'" + text;
  }

  /** A spreadsheet that splits at semicolons or tabs must not find a formula inside a name. */
  private static final class QuotedNames implements de.siegmar.fastcsv.writer.QuoteStrategy {
    @Override
    public boolean quoteValue(int row, int column, String value) {
      return column == 0 && !value.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_');
    }
  }
}
