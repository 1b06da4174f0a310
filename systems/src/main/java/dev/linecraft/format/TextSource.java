package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.StreamUtils;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;

/** A file's characters one by one, with no mark and with \n line ends, in constant memory. */
final class TextSource implements AutoCloseable {
  static final int END = -1;
  private final char[] buffer = new char[8192];
  private final FileHandle file;
  private final Reader reader;
  private int position;
  private int size;
  private long line = 1;

  TextSource(FileHandle file, Charset charset) {
    this.file = file;
    reader = new InputStreamReader(InputFiles.open(file), charset);
  }

  /** The line of the next character, counted from 1. */
  long line() {
    return line;
  }

  /** The next character, or {@link #END}. */
  int read() {
    int c = peek();
    if (c == END) {
      return END;
    }
    if (c == '\n') {
      line++;
      if (ahead(0) == '\r' && ahead(1) == '\r' && ahead(2) == '\n') {
        position++;
      }
      if (ahead(0) == '\r' && ahead(1) == '\n') {
        position++;
      }
    }
    position++;
    return c;
  }

  /** What {@link #read} will return. */
  int peek() {
    int c = ahead(0);
    if (c > '\r' && c < 0x7f && c != 0x1a) {
      return c;
    }
    if (c == 0) {
      throw new InputException(file, "it is not text: it holds zero bytes");
    }
    // DOS programs end a file with Ctrl-Z.
    if (c == 0x1a && ahead(1) == END) {
      return END;
    }
    return c == '\r' ? '\n' : c;
  }

  /** Passes over byte-order marks, which joined files have at the start of any line. */
  void skipMarks() {
    while (true) {
      if (ahead(0) == '\ufeff') {
        position++;
      }
      // A UTF-8 mark before text that is not UTF-8.
      else if (ahead(0) == 0xef && ahead(1) == 0xbb && ahead(2) == 0xbf) {
        position += 3;
      } else {
        return;
      }
    }
  }

  /** Whether a character is white space within a line. */
  static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\u00a0';
  }

  private int ahead(int by) {
    if (position + by >= size) {
      fill(by);
    }
    return position + by < size ? buffer[position + by] : END;
  }

  private void fill(int by) {
    size -= position;
    System.arraycopy(buffer, position, buffer, 0, size);
    position = 0;
    try {
      for (int count = 0; count >= 0 && size <= by; size += Math.max(0, count)) {
        count = reader.read(buffer, size, buffer.length - size);
      }
    } catch (IOException failure) {
      throw InputFiles.unreadable(file, failure);
    }
  }

  @Override
  public void close() {
    StreamUtils.closeQuietly(reader);
  }
}
