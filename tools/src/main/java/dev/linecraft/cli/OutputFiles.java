package dev.linecraft.cli;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/**
 * Writes a file beside its target and moves it into place, so that a failure leaves the old one.
 * The old file's permissions stay, and so does a symbolic link to it.
 */
final class OutputFiles {
  private static final int MOST_LINKS = 40;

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
      } else {
        replace(followLinks(target), contents);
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

  private static void replace(Path file, Contents contents) throws IOException {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    boolean exists = Files.exists(file);
    if (exists && !Files.isWritable(file)) {
      throw refusal("it is read-only");
    }
    Path draft = file.resolveSibling(".linecraft-" + UUID.randomUUID() + ".part");
    try {
      Files.createFile(draft);
      // Ctrl-C runs no finally block.
      draft.toFile().deleteOnExit();
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft));
          FileChannel disk = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        if (exists && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        contents.writeTo(out);
        out.flush();
        if (exists) {
          disk.force(false);
        }
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      draft.toFile().delete();
    }
  }

  /** Where a path leads, even if nothing is there yet. */
  private static Path followLinks(Path target) throws IOException {
    Path file = target.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw refusal("its symbolic links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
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
