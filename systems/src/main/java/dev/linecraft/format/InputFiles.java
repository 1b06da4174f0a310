package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The one place where files are read and text is decoded. */
public final class InputFiles {
  private InputFiles() {}

  /** The file's extension in lower case. */
  public static String extension(FileHandle file) {
    return file.extension().toLowerCase(Locale.ROOT);
  }

  /** Refuses a path that is missing or is a folder. */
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
    requireFile(file);
    if (file.length() > Limits.FILE_BYTES) {
      throw new InputException(file, "it is larger than 256 MB, which is the limit");
    }
    try {
      return file.readBytes();
    } catch (GdxRuntimeException failure) {
      Throwable cause = failure.getCause() == null ? failure : failure.getCause();
      throw new InputException(file, "it cannot be read: " + cause.getMessage());
    }
  }

  /**
   * The file's text, from UTF-8, UTF-16 or else Windows-1252, with no mark and with \n line ends.
   */
  public static String text(FileHandle file) {
    String text = decode(bytes(file));
    int start = 0;
    while (text.startsWith("\ufeff", start)) {
      start++;
    }
    // DOS programs end a file with Ctrl-Z.
    text = text.substring(start, text.length() - (text.endsWith("\u001a") ? 1 : 0));
    if (text.indexOf('\0') >= 0) {
      throw new InputException(file, "it is not text: it holds zero bytes");
    }
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xff;
      int second = bytes[1] & 0xff;
      if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
