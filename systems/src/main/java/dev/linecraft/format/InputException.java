package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.internal.Internal;

/** A file cannot be read. The message names the file, the place in it and the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** For a fault of the file as a whole. */
  public InputException(FileHandle file, String cause) {
    super(file.path() + ": " + cause);
  }

  /** For a fault at a place, such as "line 3". */
  public InputException(FileHandle file, String place, String cause) {
    this(file, place + ": " + cause);
  }

  /** Quotes a user's text for a message: short, and on one line. */
  @Internal
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cntrl}", "?") + '"';
  }
}
