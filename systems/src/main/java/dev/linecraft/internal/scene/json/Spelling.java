package dev.linecraft.internal.scene.json;

import dev.linecraft.format.InputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds what a mistyped word was meant to be. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 64;

  private Spelling() {}

  /** A clause that names the nearest known word; empty if none is known. */
  public static String hint(String word, Collection<String> known) {
    return known.stream()
        .min(
            Comparator.comparingInt((String each) -> distance(word, each))
                .thenComparing(Comparator.naturalOrder()))
        .map(nearest -> "; did you mean " + InputException.quote(nearest) + "?")
        .orElse("");
  }

  /**
   * The fewest insertions, deletions, changes and swaps of neighbours that turn one into the other.
   */
  private static int distance(String first, String second) {
    String a =
        first.substring(0, Math.min(first.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    String b =
        second.substring(0, Math.min(second.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
