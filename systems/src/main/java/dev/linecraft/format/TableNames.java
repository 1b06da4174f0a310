package dev.linecraft.format;

import dev.linecraft.internal.Internal;
import java.util.regex.Pattern;

/**
 * Keeps a name in a table from running as a formula. An apostrophe makes a cell text. Quotes are
 * not enough: a spreadsheet that splits at another separator than the comma ignores them in the
 * middle of a row, so each part of a name that could start a cell needs its own apostrophe.
 */
@Internal
public final class TableNames {
  private static final String SEPARATOR = "[;|\\t\\r\\n]";
  private static final String FORMULA = "(?=['\" \\xA0]*+[=+\\-@])";
  private static final Pattern SPLIT = Pattern.compile(SEPARATOR);
  private static final Pattern RISKY_START = Pattern.compile("['\\t\\r\\n]|\\s*+" + FORMULA);
  private static final Pattern RISKY_PART = Pattern.compile("(" + SEPARATOR + ")" + FORMULA);
  private static final Pattern MARKED_PART = Pattern.compile("(" + SEPARATOR + ")'" + FORMULA);

  private TableNames() {}

  /** The name as it is if that is safe, and otherwise with its apostrophes. */
  public static String safe(String name) {
    return RISKY_START.matcher(name).lookingAt() || RISKY_PART.matcher(name).find()
        ? marked(name)
        : name;
  }

  /** Whether some spreadsheets would split a cell, for another cause than a comma. */
  public static boolean hasSeparator(String cell) {
    return SPLIT.matcher(cell).find();
  }

  static String marked(String name) {
    return "'" + RISKY_PART.matcher(name).replaceAll("$1'");
  }

  /** The name in a cell that starts with an apostrophe. */
  static String unmarked(String cell) {
    return MARKED_PART.matcher(cell.substring(1)).replaceAll("$1");
  }
}
