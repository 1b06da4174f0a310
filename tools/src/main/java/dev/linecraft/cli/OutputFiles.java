package dev.linecraft.cli;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Writes a file beside its target and moves it into place, so that a failure leaves the old one.
 */
final class OutputFiles {
  private OutputFiles() {}

  /** Writes a file's contents. */
  interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  static void write(Path target, Contents contents) {
    Path file = target.toAbsolutePath();
    Path draft = file.resolveSibling(".linecraft-" + ProcessHandle.current().pid() + ".part");
    try {
      if (Files.isDirectory(file)) {
        throw new FileSystemException(null, null, "it is a folder");
      }
      Path folder = draft.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        contents.writeTo(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      throw new UncheckedIOException(
          target + ": it cannot be written: " + reason(failure), failure);
    } finally {
      draft.toFile().delete();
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
