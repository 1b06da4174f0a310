package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which columns of a table hold what, and where its data starts.
 *
 * @param x the column of x, counted from 0
 * @param y the column of y
 * @param z the column of z, or -1
 * @param line the column that separates lines, or -1
 * @param width the most cells that a row may have
 * @param firstRow the number of the first row that may be data
 */
record TableColumns(int x, int y, int z, int line, int width, long firstRow) {
  private static final Pattern AXIS =
      Pattern.compile(
          "(?i)(?:# *)?(?:(?:pos|position|coord|point)[ _.-]?)?([xyz])(?:[ _/-]+[\\p{L}-]+| *[(\\[].*)?");

  static TableColumns of(FileHandle file, List<TableRows.Row> rows) {
    TableRows.Row header = null;
    for (TableRows.Row row : rows) {
      if (isHeader(row) && (header == null || header.isComment())) {
        header = row;
      } else if (!row.isComment()
          && (header != null || row.numberCount() == row.cells().size())
          && row.numberCount() > 1) {
        break;
      }
    }
    return header == null ? byPosition(file, rows) : byName(file, header);
  }

  static boolean isHeader(TableRows.Row row) {
    List<String> names = names(row);
    return !find(names, "x").isEmpty()
        && !find(names, "y").isEmpty()
        && (!row.isComment() || names.stream().allMatch(name -> name.length() < 30));
  }

  /** In a comment split at blanks, the mark is a cell of its own. */
  private static List<String> names(TableRows.Row row) {
    List<String> cells = row.cells();
    return row.isComment() && cells.get(0).isEmpty() ? cells.subList(1, cells.size()) : cells;
  }

  private static TableColumns byName(FileHandle file, TableRows.Row header) {
    List<String> names = names(header);
    int line = -1;
    for (int i = names.size() - 1; i >= 0; i--) {
      line = names.get(i).equalsIgnoreCase("line") ? i : line;
    }
    return new TableColumns(
        only(file, header, "x"),
        only(file, header, "y"),
        only(file, header, "z"),
        line,
        names.size(),
        header.number() + 1);
  }

  private static int only(FileHandle file, TableRows.Row header, String axis) {
    List<String> names = names(header);
    List<Integer> found = find(names, axis);
    if (found.size() > 1) {
      throw new InputException(
          file,
          "row " + header.number(),
          "both "
              + InputException.quote(names.get(found.get(0)))
              + " and "
              + InputException.quote(names.get(found.get(1)))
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

  private static TableColumns byPosition(FileHandle file, List<TableRows.Row> rows) {
    TableRows.Row title = null;
    for (TableRows.Row row : rows) {
      if (row.isComment()) {
        continue;
      }
      boolean startsWithWord =
          !TableNumbers.looksNumeric(row.cell(0)) && row.cell(0).matches("\\p{L}.*");
      if (startsWithWord
          && (row.numberCount() == 0 || row.numberCount() < row.cells().size() - 1)) {
        title = row;
        continue;
      }
      int width = row.cells().size();
      boolean hasOtherNames = title != null && title.cells().size() == width && width > 2;
      if (width < 2 || width > 3 || hasOtherNames) {
        throw new InputException(
            file,
            "row " + row.number(),
            "it has "
                + width
                + (width == 1 ? " column" : " columns")
                + " and none is named x or y; add a header such as x,y or x,y,z");
      }
      return new TableColumns(0, 1, width == 3 ? 2 : -1, -1, width, row.number());
    }
    throw new InputException(
        file,
        title == null
            ? (rows.isEmpty() ? "it is empty" : "it holds only comments")
                + "; a table needs a header or a row of numbers"
            : "it has no row of numbers, and no columns named x and y");
  }
}
