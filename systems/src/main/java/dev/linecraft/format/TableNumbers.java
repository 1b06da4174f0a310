package dev.linecraft.format;

import java.util.List;
import java.util.regex.Pattern;

/** Reads a table's numbers, with the decimal mark that the table itself shows. */
final class TableNumbers {
  private static final Pattern NUMERIC =
      Pattern.compile("(?i)[-+\u2212]?([.,]?\\d[\\d.,]*+(?<!,)(e[-+]?\\d+)?|nan|inf|infinity)");
  private static final Pattern SPACED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([ ']\\d{3}){1,12}([.,]\\d+)?");

  /** Thousands or a fraction: "1,234" and "1.234" can be either. */
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,12}(\\.\\d*)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){1,12}(,\\d*)?");

  /** '.' or ',', or 0 if the sample does not show which. */
  private char mark;

  private boolean hasGroups;

  /**
   * The first mark read where the sample does not show which is decimal. The other one is then in
   * doubt.
   */
  private char assumedMark;

  private final char separator;

  TableNumbers(List<String> sample, char separator) {
    this.separator = separator;
    for (String cell : sample) {
      int point = cell.lastIndexOf('.');
      int comma = cell.lastIndexOf(',');
      if (point >= 0 && comma >= 0) {
        hasGroups = true;
        mark = point > comma ? '.' : ',';
      } else if (mark == 0
          && point != comma
          && looksNumeric(cell)
          && !EITHER.matcher(cell).matches()) {
        mark = point > comma ? '.' : ',';
      }
    }
  }

  static boolean looksNumeric(String cell) {
    return NUMERIC.matcher(cell).matches() || SPACED.matcher(cell).matches();
  }

  /** Reads a coordinate, or throws with the reason. */
  float parse(String cell) {
    if (cell.isEmpty()) {
      throw new IllegalArgumentException("the cell is empty");
    }
    String text = cell.replace('\u2212', '-');
    if ((text.indexOf(' ') > 0 || text.indexOf('\'') > 0) && SPACED.matcher(text).matches()) {
      text = text.replaceAll("[ ']", "");
    }
    if (hasGroups && (mark == '.' ? COMMA_GROUPS : POINT_GROUPS).matcher(text).matches()) {
      text = text.replace(mark == '.' ? "," : ".", "");
    }
    if (hasOtherMark(text) && EITHER.matcher(text).matches()) {
      throw new IllegalArgumentException(
          InputException.quote(cell)
              + " may hold thousands or a fraction; save the numbers without thousands separators");
    }
    double value = Numbers.parse(text.replace(',', '.'));
    if (!Float.isFinite((float) value)) {
      throw new IllegalArgumentException(Numbers.fault(cell, value));
    }
    return (float) value;
  }

  private boolean hasOtherMark(String text) {
    char used = text.indexOf(',') >= 0 ? ',' : '.';
    if (text.indexOf(used) < 0) {
      return false;
    }
    if (mark == 0 && !EITHER.matcher(text).matches()) {
      mark = used;
    }
    if (assumedMark == 0) {
      assumedMark = separator == ',' ? '.' : used;
    }
    return used != (mark == 0 ? assumedMark : mark);
  }
}
