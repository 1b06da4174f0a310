package dev.linecraft.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A row of a table that is not empty.
 *
 * @param number the line of the file on which it starts, counted from 1
 * @param raw its cells without their quotes, up to the last that is not blank
 * @param startsQuoted whether its first cell was in quotes
 */
record TableRow(long number, List<String> raw, boolean startsQuoted) {
  private static final Pattern MARK = Pattern.compile("^(#|//|%)[#/% \\t]*");

  /** A spreadsheet's #N/A or #REF! is a bad cell, not a comment. */
  private static final Pattern ERROR = Pattern.compile("#(N/[AVD]|NV|[\\p{Lu}/0]+[!?])");

  int size() {
    return raw.size();
  }

  /** A cell with no blanks round it; empty past the end of the row. */
  String cell(int column) {
    return column < raw.size() ? trim(raw.get(column)) : "";
  }

  /** A cell as a name. After an apostrophe it is taken as it stands. */
  String name(int column) {
    return column < raw.size() && raw.get(column).startsWith("'")
        ? TableNames.unmarked(raw.get(column))
        : cell(column);
  }

  /** The cells, without a comment's mark. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      names.add(i == 0 ? MARK.matcher(cell(0)).replaceFirst("") : cell(i));
    }
    return names;
  }

  boolean isComment() {
    String first = cell(0);
    return startsComment(first) && !ERROR.matcher(first).matches();
  }

  int numberCount() {
    int count = 0;
    for (int i = 0; i < size(); i++) {
      count += TableNumbers.looksNumeric(cell(i)) ? 1 : 0;
    }
    return count;
  }

  static boolean startsComment(String text) {
    return text.startsWith("#") || text.startsWith("%") || text.startsWith("//");
  }

  static String trim(String cell) {
    return cell.replace('\u00a0', ' ').replace('\u202f', ' ').trim();
  }
}
