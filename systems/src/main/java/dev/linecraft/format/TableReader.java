package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads lines from a table of points: CSV, TSV, or columns apart by blanks. */
public final class TableReader {
  private static final Pattern HASH_LABEL =
      Pattern.compile("#(\\d+|\\p{XDigit}{6}|\\p{XDigit}{8})");

  /** A row of data takes at least this many bytes. */
  private static final int ROW_BYTES = 4;

  private final Map<String, LinePath> lines = new LinkedHashMap<>();
  private final FileHandle file;
  private final TableColumns columns;
  private final TableNumbers numbers;

  /** Whether "#1" in the first column could be a number that is commented out. */
  private final boolean startsWithNumbers;

  private String lineName = "";
  private long points;

  private TableReader(FileHandle file, TableRows rows) {
    this.file = file;
    columns = TableColumns.of(file, rows.sample);
    startsWithNumbers =
        rows.sample.stream()
            .anyMatch(
                row ->
                    row.number() >= columns.firstRow() && TableNumbers.looksNumeric(row.cell(0)));
    List<String> sample = new ArrayList<>();
    for (TableRow row : rows.sample) {
      if (isData(row)) {
        Collections.addAll(
            sample,
            row.cell(columns.x()),
            row.cell(columns.y()),
            columns.z() < 0 ? "" : row.cell(columns.z()));
      }
    }
    numbers = new TableNumbers(sample, rows.separator);
  }

  /**
   * Reads lines, by the values of the {@code line} column, in the order they first appear. With no
   * such column there is one line, under the empty name. They are open unless a {@code line_type}
   * column says "closed" or "discrete".
   *
   * @throws InputException if the file is missing or a cell is bad
   */
  public static Map<String, LinePath> read(FileHandle file) {
    TableRows rows = new TableRows(file);
    TableReader reader = new TableReader(file, rows);
    if (file.length() >= (long) ROW_BYTES * Limits.POINTS) {
      // Counting first refuses a table before its lines fill the heap.
      rows.read(reader::count);
      reader.points = 0;
    }
    rows.read(reader::add);
    reader.lines.values().forEach(TableReader::dropClosingPoint);
    if (reader.lines.isEmpty()) {
      reader.lines.put("", new LinePath());
    }
    return reader.lines;
  }

  private static void dropClosingPoint(LinePath line) {
    int last = line.pointCount() - 1;
    if (line.isClosed()
        && last > 0
        && line.x(0) == line.x(last)
        && line.y(0) == line.y(last)
        && line.z(0) == line.z(last)) {
      line.resize(last);
    }
  }

  /** A label such as "#1" or "#ff8800" before a point does not make a comment of it. */
  private boolean isData(TableRow row) {
    if (row.number() < columns.firstRow()) {
      return false;
    }
    return !row.isComment()
        || (!columns.isCoordinate(0)
            && (row.startsQuoted()
                || (!startsWithNumbers && HASH_LABEL.matcher(row.cell(0)).matches()))
            && row.numberCount() > 0);
  }

  private boolean count(TableRow row) {
    boolean isData = isData(row);
    points += isData ? 1 : 0;
    Limits.checkPoints(file, points);
    return isData;
  }

  private void add(TableRow row) {
    if (!count(row)) {
      return;
    }
    if (row.size() > columns.width()) {
      throw new InputException(
          file,
          "row " + row.number(),
          "it has "
              + row.size()
              + " cells where the table has "
              + columns.width()
              + " columns; column "
              + row.size()
              + " holds "
              + InputException.quote(row.cell(row.size() - 1)));
    }
    if (columns.line() >= 0 && !row.cell(columns.line()).isEmpty()) {
      lineName = row.name(columns.line());
    }
    float x = coordinate(row, columns.x());
    float y = coordinate(row, columns.y());
    float z = columns.z() < 0 ? 0 : coordinate(row, columns.z());
    lines.computeIfAbsent(lineName, unused -> start(row)).add(x, y, z);
  }

  private LinePath start(TableRow row) {
    String type = columns.type() < 0 ? "" : row.cell(columns.type());
    return new LinePath()
        .type(type.equalsIgnoreCase("discrete") ? LineType.DISCRETE : LineType.CONTINUOUS)
        .closed(type.equalsIgnoreCase("closed"));
  }

  private float coordinate(TableRow row, int column) {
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
