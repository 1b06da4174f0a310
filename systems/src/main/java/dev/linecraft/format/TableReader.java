package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.geometry.LinePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads lines from a table of points: CSV, TSV, or columns apart by blanks. */
public final class TableReader {
  private final Map<String, LinePath> lines = new LinkedHashMap<>();
  private final FileHandle file;
  private final TableColumns columns;
  private final TableNumbers numbers;
  private String lineName = "";
  private long points;

  private TableReader(FileHandle file, TableRows rows) {
    this.file = file;
    columns = TableColumns.of(file, rows.sample);
    List<String> sample = new ArrayList<>();
    for (TableRows.Row row : rows.sample) {
      if (!row.isComment() && row.number() >= columns.firstRow()) {
        sample.addAll(
            Arrays.asList(
                row.cell(columns.x()),
                row.cell(columns.y()),
                columns.z() < 0 ? "" : row.cell(columns.z())));
      }
    }
    numbers = new TableNumbers(sample, rows.separator);
  }

  /**
   * Reads open lines, by the values of the {@code line} column, in the order they first appear.
   * With no such column there is one line, under the empty name.
   *
   * @throws InputException if the file is missing or a cell is bad
   */
  public static Map<String, LinePath> read(FileHandle file) {
    TableRows rows = new TableRows(file);
    TableReader reader = new TableReader(file, rows);
    rows.read(reader::add);
    if (reader.lines.isEmpty()) {
      reader.lines.put("", new LinePath());
    }
    return reader.lines;
  }

  private boolean add(TableRows.Row row) {
    if (row.isComment() || row.number() < columns.firstRow()) {
      return true;
    }
    if (row.cells().size() > columns.width()) {
      throw new InputException(
          file,
          "row " + row.number(),
          "it has "
              + row.cells().size()
              + " cells where the table has "
              + columns.width()
              + " columns");
    }
    if (columns.line() >= 0 && !row.cell(columns.line()).isEmpty()) {
      lineName = row.cell(columns.line());
    }
    float x = coordinate(row, columns.x());
    float y = coordinate(row, columns.y());
    float z = columns.z() < 0 ? 0 : coordinate(row, columns.z());
    Limits.checkPoints(file, ++points);
    lines.computeIfAbsent(lineName, unused -> new LinePath()).add(x, y, z);
    return true;
  }

  private float coordinate(TableRows.Row row, int column) {
    try {
      return numbers.parse(row.cell(column));
    } catch (IllegalArgumentException fault) {
      throw new InputException(
          file,
          "row " + row.number() + ", column " + (column + 1),
          String.valueOf(fault.getMessage()));
    }
  }
}
