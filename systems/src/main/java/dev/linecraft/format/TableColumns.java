package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a table hold what, and where its data starts. Columns count from 0, and -1 is
 * none.
 *
 * @param x the column of x
 * @param y the column of y
 * @param z the column of z
 * @param line the column that separates lines
 * @param type the column that says whether a line is closed or discrete
 * @param width the most cells that a row may have
 * @param firstRow the number of the first row that may be data
 */
record TableColumns(int x, int y, int z, int line, int type, int width, long firstRow) {
  private static final Pattern AXIS =
      Pattern.compile(
          "(?i)(?:# *)?(?:(?:pos|position|coord|point)[ _.-]?)?([xyz])(?:[ _/.,-]++[\\p{L}-]++(?: *+[(\\[].*)?|\\s*+[(\\[].*)?");
  private static final Pattern NO_VALUE = Pattern.compile("(?i)#.*|n/?a|null|none");

  static TableColumns of(FileHandle file, List<TableRow> rows) {
    TableRow header = header(rows);
    return header == null ? byPosition(file, rows) : byName(file, header);
  }

  /**
   * The last row before the numbers that names x and y, with only its names; null if there is none.
   */
  static @Nullable TableRow header(List<TableRow> rows) {
    TableRow header = null;
    TableRow data = null;
    for (TableRow row : rows) {
      if (namesAxes(row) && (header == null || header.isComment() || !row.isComment())) {
        header = row;
      } else if (!row.isComment()
          && (header != null || row.numberCount() == row.size())
          && row.numberCount() > 1) {
        data = row;
        break;
      }
    }
    if (header == null) {
      return null;
    }
    List<String> names = header.names();
    if (header.isComment()
        && names.get(0).isEmpty()
        && (data == null || data.size() < names.size())) {
      // The mark is a cell of its own, and not the name of a column of numbering.
      names.remove(0);
    }
    boolean isProse =
        header.isComment()
            && data != null
            && names.size() > data.size()
            && names.subList(0, data.size()).stream()
                .anyMatch(name -> !AXIS.matcher(name).matches());
    return isProse ? null : new TableRow(header.number(), names, false);
  }

  boolean isCoordinate(int column) {
    return column == x || column == y || column == z;
  }

  private static boolean namesAxes(TableRow row) {
    List<String> names = row.names();
    return !find(names, "x").isEmpty() && !find(names, "y").isEmpty();
  }

  private static TableColumns byName(FileHandle file, TableRow header) {
    List<String> names = header.names();
    names.replaceAll(name -> name.toLowerCase(Locale.ROOT));
    return new TableColumns(
        only(file, header, "x"),
        only(file, header, "y"),
        only(file, header, "z"),
        names.indexOf("line"),
        names.indexOf("line_type"),
        names.size(),
        header.number() + 1);
  }

  private static int only(FileHandle file, TableRow header, String axis) {
    List<Integer> found = find(header.raw(), axis);
    if (found.size() > 1) {
      throw new InputException(
          file,
          "row " + header.number(),
          "both "
              + InputException.quote(header.cell(found.get(0)))
              + " and "
              + InputException.quote(header.cell(found.get(1)))
              + " could be "
              + axis
              + "; rename one");
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** The columns named just for an axis, or failing that, those whose names add a unit to it. */
  private static List<Integer> find(List<String> names, String axis) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> near = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Matcher name = AXIS.matcher(names.get(i));
      if (name.matches() && name.group(1).equalsIgnoreCase(axis)) {
        (names.get(i).length() == 1 ? exact : near).add(i);
      }
    }
    return exact.isEmpty() ? near : exact;
  }

  private static TableColumns byPosition(FileHandle file, List<TableRow> rows) {
    TableRow title = null;
    for (TableRow row : rows) {
      if (row.isComment()) {
        continue;
      }
      if (isTitle(row)) {
        title = row;
        continue;
      }
      int margin = margin(rows, row);
      int width = row.size() - margin;
      boolean hasOtherNames =
          title != null && title.size() == row.size() && width > 2 && title.numberCount() == 0;
      if (width < 2 || width > 3 || hasOtherNames) {
        throw new InputException(
            file,
            "row " + row.number(),
            "it has "
                + width
                + (width == 1 ? " column" : " columns")
                + " and none is named x or y; add a header such as x,y or x,y,z");
      }
      return new TableColumns(
          margin, margin + 1, width == 3 ? margin + 2 : -1, -1, -1, row.size(), row.number());
    }
    throw new InputException(
        file,
        title == null
            ? (rows.isEmpty() ? "it is empty" : "it holds only comments")
                + "; a table needs a header or a row of numbers"
            : "it has no row of numbers, and no columns named x and y");
  }

  /** Words, and too few numbers to be a point with one bad cell. */
  private static boolean isTitle(TableRow row) {
    List<String> cells = row.names();
    cells.removeIf(String::isEmpty);
    int numbers = row.numberCount();
    long words = cells.stream().filter(TableColumns::isWord).count();
    return numbers == 0
        ? words > 0 || (cells.size() == 1 && !NO_VALUE.matcher(cells.get(0)).matches())
        : words > 1;
  }

  private static boolean isWord(String cell) {
    boolean hasLetters =
        Character.isLetter(cell.charAt(0)) || cell.chars().filter(Character::isLetter).count() > 2;
    return hasLetters && !TableNumbers.looksNumeric(cell) && !NO_VALUE.matcher(cell).matches();
  }

  /** The columns on the left that are empty in every row from the first of the data. */
  private static int margin(List<TableRow> rows, TableRow first) {
    int margin = first.size();
    for (TableRow row : rows.subList(rows.indexOf(first), rows.size())) {
      int empty = 0;
      while (row.cell(empty).isEmpty()) {
        empty++;
      }
      margin = row.isComment() ? margin : Math.min(margin, empty);
    }
    return margin;
  }
}
