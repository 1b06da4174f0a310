package dev.linecraft.format;

import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import dev.linecraft.internal.Internal;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Writes a draft beside a file and moves it into place, so that a failure leaves the old file
 * whole. The old file's permissions stay, and so does a symbolic link to it.
 */
public final class AtomicFiles {
  private static final int MOST_LINKS = 40;

  private AtomicFiles() {}

  /** Writes a file's contents. */
  @Internal
  public interface Contents {
    /** Writes them to a stream, which leads to the draft. */
    void writeTo(OutputStream out, File draft) throws IOException;
  }

  /** Makes or replaces a file, and makes the folders that it needs. */
  public static void write(File target, byte[] bytes) throws IOException {
    stream(target, (out, draft) -> out.write(bytes));
  }

  /** Does as {@link #write}, with contents that need not fit in memory. */
  @Internal
  public static void stream(File target, Contents contents) throws IOException {
    Path file = followLinks(target);
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    PosixFileAttributes old = attributesOf(file);
    Path draft = file.resolveSibling(".linecraft-" + UUID.randomUUID() + ".part");
    try {
      if (old != null) {
        // Whoever opens a file can go on reading it after its permissions have changed.
        Files.createFile(draft, PosixFilePermissions.asFileAttribute(EnumSet.of(OWNER_WRITE)));
      }
      try (FileOutputStream disk = new FileOutputStream(draft.toFile())) {
        if (old != null) {
          copyAccess(old, Files.getFileAttributeView(draft, PosixFileAttributeView.class));
        }
        OutputStream out = new KeptOpen(disk);
        contents.writeTo(out, draft.toFile());
        out.flush();
        disk.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      draft.toFile().delete();
    }
  }

  /** Null for a new file, and on a file system without POSIX permissions. */
  private static @Nullable PosixFileAttributes attributesOf(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return view == null || !Files.exists(file) ? null : view.readAttributes();
  }

  /**
   * Memory cards and Android's shared storage refuse all of these, and fix the access themselves.
   */
  private static void copyAccess(PosixFileAttributes old, PosixFileAttributeView draft)
      throws IOException {
    Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
    if (!draft.readAttributes().group().equals(old.group())
        && !attempt(() -> draft.setGroup(old.group()))) {
      // They were granted to another group than the draft's.
      permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
    }
    attempt(() -> draft.setPermissions(permissions));
    attempt(() -> draft.setOwner(old.owner()));
  }

  private static boolean attempt(Change change) {
    try {
      change.make();
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  /** Where a path leads, even if nothing is there yet. */
  private static Path followLinks(File target) throws IOException {
    Path file = target.toPath().toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(null, null, "its symbolic links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  private interface Change {
    void make() throws IOException;
  }

  /** The draft must still be open when it is sent to the disk. */
  private static final class KeptOpen extends BufferedOutputStream {
    KeptOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
