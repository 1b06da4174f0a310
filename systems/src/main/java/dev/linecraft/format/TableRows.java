package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** A table's rows, split by whichever separator suits its first ones best. */
final class TableRows {
  /** In order of preference. */
  private static final String SEPARATORS = "\t;" + TableScanner.BLANKS + ",|";

  private static final int SAMPLE_ROWS = 200;
  private static final int SAMPLE_CELLS = 200_000;

  /** The first rows, up to one that cannot be split. */
  final List<TableRow> sample;

  final char separator;
  private final FileHandle file;
  private final Charset charset;

  TableRows(FileHandle file) {
    this.file = file;
    charset = InputFiles.charset(file);
    char best = ',';
    int bestScore = Integer.MIN_VALUE;
    List<TableRow> bestRows = Collections.emptyList();
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char by = SEPARATORS.charAt(i);
      List<TableRow> rows = sample(by);
      int score = score(rows, by);
      if (score > bestScore) {
        best = by;
        bestScore = score;
        bestRows = rows;
      }
    }
    separator = best;
    sample = bestRows;
  }

  /** Gives each row to a reader. */
  void read(Consumer<TableRow> reader) {
    try (TableScanner scanner = new TableScanner(file, charset, separator)) {
      for (TableRow row = scanner.next(); row != null; row = scanner.next()) {
        reader.accept(row);
      }
    }
  }

  private List<TableRow> sample(char by) {
    List<TableRow> rows = new ArrayList<>();
    try (TableScanner scanner = new TableScanner(file, charset, by)) {
      int dataRows = 0;
      int cells = 0;
      for (TableRow row = scanner.next(); row != null; row = scanner.next()) {
        rows.add(row);
        dataRows += row.isComment() ? 0 : 1;
        cells += row.raw().stream().mapToInt(cell -> 1 + cell.length() / 16).sum();
        if (dataRows == SAMPLE_ROWS || cells > SAMPLE_CELLS) {
          break;
        }
      }
    } catch (InputException unsplittable) {
      // With no row to judge by, this is the cause. Otherwise it is reported when its row is read.
      if (rows.isEmpty() && by == ',') {
        throw unsplittable;
      }
    }
    return rows;
  }

  /**
   * A header over rows that fit it counts most; then rows that split into numbers and few other
   * cells.
   */
  private static int score(List<TableRow> rows, char by) {
    TableRow header = TableColumns.header(rows);
    int score = 0;
    boolean fits = header != null;
    for (TableRow row : rows) {
      if (row.isComment() || (header != null && row.number() <= header.number())) {
        continue;
      }
      int numbers = row.numberCount();
      score += row.size() > 1 ? 100 * Math.min(2, numbers) - Math.min(9, row.size() - numbers) : 0;
      fits &= header != null && row.size() <= header.size();
    }
    boolean isUnsplit =
        header != null
            && score <= 0
            && rows.stream().anyMatch(row -> !row.isComment() && row.number() > header.number());
    if (header == null || isUnsplit) {
      return header == null ? score : 1;
    }
    // Runs of blanks would hide an empty cell between tabs.
    return score + 1000 + (fits && by != TableScanner.BLANKS ? 9 * SAMPLE_ROWS : 0);
  }
}
