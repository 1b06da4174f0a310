package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a table's text into rows of trimmed cells, by whichever separator suits it best. */
final class TableRows {
  /** In order of preference. A space stands for any run of blanks. */
  private static final String SEPARATORS = "\t; ,|";

  private static final int SAMPLE_ROWS = 200;
  private static final Pattern BLANKS = Pattern.compile("\\s+(?![(\\[])");
  private static final Pattern COMMENT = Pattern.compile("^(#|//|%)[#/% \\t]*");

  /** The first rows. */
  final List<Row> sample;

  final char separator;

  private final FileHandle file;
  private final String text;

  /** A row that is not empty. A comment's cells are those after its mark. */
  record Row(long number, List<String> cells, boolean isComment) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    int numberCount() {
      return (int) cells.stream().filter(TableNumbers::looksNumeric).count();
    }
  }

  TableRows(FileHandle file) {
    this.file = file;
    text = withoutQuotesInComments(InputFiles.text(file));
    char best = ',';
    int bestScore = Integer.MIN_VALUE;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      int score = score(SEPARATORS.charAt(i));
      if (score > bestScore) {
        best = SEPARATORS.charAt(i);
        bestScore = score;
      }
    }
    separator = best;
    sample = sample(best);
  }

  /** Gives each row to a reader, until that returns false. */
  void read(Predicate<Row> reader) {
    read(separator, reader);
  }

  private void read(char by, Predicate<Row> reader) {
    if (by == ' ') {
      readBlankSeparated(reader);
      return;
    }
    CsvReader.CsvReaderBuilder csv =
        CsvReader.builder()
            .fieldSeparator(by)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true);
    try {
      for (CsvRecord record : csv.ofCsvRecord(text)) {
        if (!offer(record.getStartingLineNumber(), record.getFields(), reader)) {
          return;
        }
      }
    } catch (CsvParseException failure) {
      throw new InputException(
          file, "it is not a table: a row is too long, or a quote is never closed");
    }
  }

  private void readBlankSeparated(Predicate<Row> reader) {
    long number = 1;
    for (int start = 0; start < text.length(); number++) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      if (!offer(
          number, Arrays.asList(BLANKS.split(text.substring(start, end).trim(), -1)), reader)) {
        return;
      }
      start = end + 1;
    }
  }

  private static boolean offer(long number, List<String> raw, Predicate<Row> reader) {
    List<String> cells = new ArrayList<>(raw.size());
    for (String cell : raw) {
      cells.add(clean(cell));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (cells.isEmpty()) {
      return true;
    }
    String first = cells.get(0);
    // A spreadsheet's #N/A or #REF! is a bad cell, not a comment.
    boolean isComment =
        !first.isEmpty()
            && "#/%".indexOf(first.charAt(0)) >= 0
            && COMMENT.matcher(first).find()
            && !first.matches("#(N/A|[A-Z/0]+[!?])");
    if (isComment) {
      cells.set(0, COMMENT.matcher(first).replaceFirst(""));
    }
    return reader.test(new Row(number, cells, isComment));
  }

  /** A lone quote in a comment must not open a cell that swallows the rows after it. */
  private static String withoutQuotesInComments(String text) {
    Matcher comment = Pattern.compile("(?m)^ *+(?:#|//|%)[^\"\\n]*+\".*").matcher(text);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    while (comment.find()) {
      out.append(text, copied, comment.start()).append(comment.group().replace("\"", ""));
      copied = comment.end();
    }
    return copied == 0 ? text : out.append(text, copied, text.length()).toString();
  }

  static String clean(String cell) {
    String trimmed = cell.replace('\u00a0', ' ').replace('\u202f', ' ').trim();
    boolean quoted = trimmed.length() > 1 && trimmed.startsWith("\"") && trimmed.endsWith("\"");
    return quoted ? trimmed.substring(1, trimmed.length() - 1).trim() : trimmed;
  }

  private List<Row> sample(char by) {
    List<Row> rows = new ArrayList<>();
    int[] dataRows = {0};
    read(by, row -> rows.add(row) && (row.isComment || ++dataRows[0] < SAMPLE_ROWS));
    return rows;
  }

  /** Rows that split into numbers count most; then, splitting that leaves few other cells. */
  private int score(char by) {
    int score = 0;
    try {
      for (Row row : sample(by)) {
        int numbers = row.numberCount();
        if (!row.isComment && row.cells.size() > 1) {
          score +=
              100 * Math.min(2, numbers)
                  - Math.min(9, row.cells.size() - numbers)
                  + (TableColumns.isHeader(row) ? 1000 : 0);
        }
      }
    } catch (InputException unsuitable) {
      return -1;
    }
    return score;
  }
}
