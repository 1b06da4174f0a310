package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import java.nio.charset.Charset;

/** The statements of an OBJ file word by word, across continued lines and without comments. */
final class ObjWords implements AutoCloseable {
  /** Longer words are cut. They are names, or else no numbers. */
  private static final int WORD_CHARACTERS = 1000;

  private final StringBuilder word = new StringBuilder();
  private final TextSource text;
  private boolean inStatement;

  ObjWords(FileHandle file, Charset charset) {
    text = new TextSource(file, charset);
  }

  /** The line of the last word, counted from 1. */
  long line() {
    return text.line();
  }

  /**
   * Passes over the rest of a statement and returns the first word of the next; empty at the end of
   * the file.
   */
  String keyword() {
    while (inStatement) {
      next();
    }
    while (text.peek() != TextSource.END) {
      if (text.peek() == '\n') {
        text.read();
      }
      text.skipMarks();
      String keyword = next();
      if (inStatement) {
        return keyword;
      }
    }
    return "";
  }

  /** The statement's next word; empty at its end. */
  String next() {
    word.setLength(0);
    for (int c = text.peek(); c != '\n' && c != TextSource.END; c = text.peek()) {
      if (c == '#') {
        skipComment();
        continue;
      }
      text.read();
      boolean isGap = TextSource.isBlank(c) || (c == '\\' && continues());
      if (isGap && word.length() > 0) {
        break;
      }
      if (!isGap && word.length() <= WORD_CHARACTERS) {
        word.append(word.length() < WORD_CHARACTERS ? (char) c : '~');
      }
    }
    inStatement = word.length() > 0;
    return inStatement ? word.toString() : "";
  }

  /** Steps to the next line, if a backslash was the last thing on this one. */
  private boolean continues() {
    while (TextSource.isBlank(text.peek())) {
      text.read();
    }
    if (text.peek() == '#') {
      skipComment();
    }
    if (text.peek() != '\n') {
      return text.peek() == TextSource.END;
    }
    text.read();
    return true;
  }

  private void skipComment() {
    while (text.peek() != '\n' && text.peek() != TextSource.END) {
      text.read();
    }
  }

  @Override
  public void close() {
    text.close();
  }
}
