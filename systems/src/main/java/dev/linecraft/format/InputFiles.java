package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.linecraft.internal.Internal;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The one place where files are read and text is decoded. */
public final class InputFiles {
  private InputFiles() {}

  /** The file's extension in lower case. */
  @Internal
  public static String extension(FileHandle file) {
    return file.extension().toLowerCase(Locale.ROOT);
  }

  /** Refuses a path that is missing or is a folder. */
  @Internal
  public static void requireFile(FileHandle file) {
    if (file.isDirectory()) {
      throw new InputException(file, "it is a folder, not a file");
    }
    if (!file.exists()) {
      throw new InputException(file, "there is no such file");
    }
  }

  /** The file's bytes. */
  public static byte[] bytes(FileHandle file) {
    requireReadable(file);
    try {
      return file.readBytes();
    } catch (GdxRuntimeException failure) {
      throw unreadable(file, failure);
    }
  }

  /**
   * The file's text, from UTF-8, UTF-16 or else Windows-1252, with no mark and with \n line ends.
   */
  public static String text(FileHandle file) {
    try (TextSource source = new TextSource(file, charset(file))) {
      StringBuilder text = new StringBuilder((int) file.length());
      source.skipMarks();
      for (int c = source.read(); c != TextSource.END; c = source.read()) {
        text.append((char) c);
      }
      return text.toString();
    }
  }

  /** UTF-16 if the first bytes show it, or UTF-8 if all of them are valid, or else Windows-1252. */
  static Charset charset(FileHandle file) {
    try (InputStream in = new BufferedInputStream(open(file))) {
      in.mark(2);
      int first = in.read();
      int second = in.read();
      in.reset();
      if ((first == 0xff && second == 0xfe) || (first > 0 && second == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((first == 0xfe && second == 0xff) || (first == 0 && second > 0)) {
        return StandardCharsets.UTF_16BE;
      }
      Reader strict = new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder());
      char[] chunk = new char[8192];
      long total = 0;
      for (int count = 0; count >= 0; count = strict.read(chunk)) {
        total += count;
        requireSize(file, total);
      }
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return Charset.forName("windows-1252");
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  static InputStream open(FileHandle file) {
    requireReadable(file);
    try {
      return file.read();
    } catch (GdxRuntimeException failure) {
      throw unreadable(file, failure);
    }
  }

  static InputException unreadable(FileHandle file, Exception failure) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    return new InputException(file, "it cannot be read: " + cause.getMessage());
  }

  static void requireReadable(FileHandle file) {
    requireFile(file);
    requireSize(file, file.length());
  }

  private static void requireSize(FileHandle file, long bytes) {
    if (bytes > Limits.FILE_BYTES) {
      throw new InputException(file, "it is larger than 256 MB, which is the limit");
    }
  }
}
