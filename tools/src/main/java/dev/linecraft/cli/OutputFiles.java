package dev.linecraft.cli;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import dev.linecraft.format.AtomicFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the files that commands make, through {@link AtomicFiles}, and words the failures. */
final class OutputFiles {
  private OutputFiles() {}

  /** Writes a file's contents. */
  interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  static void write(Path target, Contents contents) {
    try {
      if (Files.isDirectory(target)) {
        throw refusal("it is a folder");
      }
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        // A pipe or a device, such as /dev/null, must not be replaced by a file.
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
          contents.writeTo(out);
        }
      } else if (Files.exists(target) && !Files.isWritable(target)) {
        throw refusal("it is read-only");
      } else {
        AtomicFiles.stream(
            target.toFile(),
            (out, draft) -> {
              // Ctrl-C runs no finally block.
              draft.deleteOnExit();
              contents.writeTo(out);
            });
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(
          target + ": it cannot be written: " + reason(failure), failure);
    }
  }

  /** Writes a picture as a PNG, and disposes of it. */
  static void writePng(Path target, Pixmap picture) {
    PixmapIO.PNG png = new PixmapIO.PNG(picture.getWidth() * 4);
    try {
      png.setFlipY(false);
      write(target, out -> png.write(out, picture));
    } finally {
      png.dispose();
      picture.dispose();
    }
  }

  /** Whether two paths lead to one file that exists. */
  static boolean isSame(Path one, Path other) {
    try {
      return Files.exists(one) && Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }

  private static FileSystemException refusal(String reason) {
    return new FileSystemException(null, null, reason);
  }

  private static String reason(IOException failure) {
    if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + " is not a folder";
    }
    if (failure instanceof FileSystemException refused) {
      return refused.getReason() == null ? "access is denied" : refused.getReason();
    }
    return String.valueOf(failure.getMessage());
  }
}
