package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits a table into rows by one separator. CSV libraries do not split at runs of blanks, and let
 * a quote that is never closed swallow the rows after it.
 */
final class TableScanner implements AutoCloseable {
  /** The separator that stands for any run of blanks. */
  static final char BLANKS = ' ';

  private static final int ROW_CHARACTERS = 1_000_000;
  private final StringBuilder cell = new StringBuilder();
  private final FileHandle file;
  private final TextSource text;
  private final char separator;
  private long number;
  private int characters;
  private boolean inComment;

  TableScanner(FileHandle file, Charset charset, char separator) {
    this.file = file;
    this.separator = separator;
    text = new TextSource(file, charset);
  }

  /** The next row that is not empty, or null at the end. */
  @Nullable TableRow next() {
    for (text.skipMarks(); text.peek() != TextSource.END; text.skipMarks()) {
      if (text.peek() == '\n') {
        text.read();
        continue;
      }
      TableRow row = row();
      if (row.size() > 0) {
        return row;
      }
    }
    return null;
  }

  private TableRow row() {
    number = text.line();
    characters = 0;
    inComment = false;
    List<String> cells = new ArrayList<>();
    boolean startsQuoted = false;
    do {
      cell.setLength(0);
      skipPadding();
      if (text.peek() == '"') {
        startsQuoted |= cells.isEmpty();
        quoted(cells.size() + 1);
      }
      unquoted();
      cells.add(cell.toString());
      inComment |= cells.size() == 1 && !startsQuoted && TableRow.startsComment(cells.get(0));
    } while (hasNextCell());
    while (!cells.isEmpty() && TableRow.trim(cells.get(cells.size() - 1)).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new TableRow(number, cells, startsQuoted);
  }

  /** Steps over the separator or the line end. Blanks have been passed already. */
  private boolean hasNextCell() {
    return (separator == BLANKS && !endsRow(text.peek())) || !endsRow(take());
  }

  private void quoted(int column) {
    take();
    // A lone quote in a comment must not open a cell.
    while (!inComment || !endsRow(text.peek())) {
      int c = take();
      if (c == TextSource.END) {
        throw new InputException(
            file,
            "row " + number + ", column " + column,
            "the quote before " + InputException.quote(cell.toString()) + " is never closed");
      }
      if (c == '"' && text.peek() != '"') {
        break;
      }
      cell.append((char) (c == '"' ? take() : c));
    }
    if (separator != BLANKS) {
      skipPadding();
    }
    if (text.line() > number && !endsCell(text.peek())) {
      throw new InputException(
          file,
          "row " + number + ", column " + column,
          "the quote before "
              + InputException.quote(cell.toString())
              + " is not closed in its cell");
    }
  }

  private void unquoted() {
    while (true) {
      while (!endsCell(text.peek())) {
        cell.append((char) take());
      }
      if (separator != BLANKS || endsRow(text.peek())) {
        return;
      }
      take();
      skipPadding();
      // A unit belongs to the name before it, as in "X (m)".
      if (text.peek() != '(' && text.peek() != '[') {
        return;
      }
      cell.append(' ');
    }
  }

  private void skipPadding() {
    while (TextSource.isBlank(text.peek()) && (separator == BLANKS || text.peek() != separator)) {
      take();
    }
  }

  private boolean endsCell(int c) {
    return endsRow(c) || (separator == BLANKS ? TextSource.isBlank(c) : c == separator);
  }

  private static boolean endsRow(int c) {
    return c == '\n' || c == TextSource.END;
  }

  private int take() {
    if (++characters > ROW_CHARACTERS) {
      throw new InputException(
          file,
          "row " + number,
          "it has over 1,000,000 characters, which is the limit; a quote may be left open");
    }
    return text.read();
  }

  @Override
  public void close() {
    text.close();
  }
}
