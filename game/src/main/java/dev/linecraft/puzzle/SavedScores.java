package dev.linecraft.puzzle;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.format.AtomicFiles;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best result on each level, in a text file: a line with the format's version, one for each
 * level, and "end". A file that cannot be read is set aside under another name, and the game starts
 * afresh.
 */
public final class SavedScores {
  private static final String HEADER = "linecraft-progress 1";
  private static final Pattern ROW = Pattern.compile("(\\d{1,9}) (\\d{1,3}) (.+)");
  private static final int LONGEST = 1 << 20;

  private final Map<String, Result> results = new TreeMap<>();
  private final File file;
  private String notice = "";

  /**
   * A level's best.
   *
   * @param score the highest score
   * @param stars the most stars
   */
  public record Result(int score, int stars) {}

  /** Reads a file, which need not exist. */
  public SavedScores(File file) {
    this.file = file;
    try {
      if (file.exists()) {
        read();
      }
    } catch (InputException | IllegalArgumentException damaged) {
      results.clear();
      File aside =
          IntStream.iterate(1, i -> i + 1)
              .mapToObj(i -> new File(file.getPath() + ".damaged-" + i))
              .filter(other -> !other.exists())
              .findFirst()
              .orElseThrow();
      notice =
          "The saved progress could not be read"
              + (file.renameTo(aside) ? ", and is now " + aside.getName() : "");
    }
  }

  /** What went wrong with the file; empty if nothing did. */
  public String notice() {
    return notice;
  }

  /** A level's best, if it has been won. */
  public @Nullable Result of(String level) {
    return results.get(level);
  }

  /** Notes a win, and saves. A failure to save becomes the {@link #notice}. */
  public void record(String level, int score, int stars) {
    results.merge(
        level,
        new Result(score, stars),
        (old, now) -> new Result(Math.max(old.score, now.score), Math.max(old.stars, now.stars)));
    StringBuilder text = new StringBuilder(HEADER + "\n");
    results.forEach(
        (name, best) ->
            text.append(best.score)
                .append(' ')
                .append(best.stars)
                .append(' ')
                .append(name)
                .append('\n'));
    try {
      AtomicFiles.write(file, (text + "end\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException unwritable) {
      notice = "Progress cannot be saved to " + file;
    }
  }

  private void read() {
    List<String> rows =
        file.length() > LONGEST
            ? List.of()
            : InputFiles.text(new FileHandle(file))
                .lines()
                .map(String::strip)
                .filter(row -> !row.isEmpty())
                .toList();
    if (rows.size() < 2
        || !rows.get(0).equals(HEADER)
        || !rows.get(rows.size() - 1).equals("end")) {
      throw new IllegalArgumentException("not a whole file of this version");
    }
    for (String row : rows.subList(1, rows.size() - 1)) {
      Matcher parts = ROW.matcher(row);
      if (!parts.matches()) {
        throw new IllegalArgumentException(row);
      }
      results.put(
          parts.group(3),
          new Result(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))));
    }
  }
}
