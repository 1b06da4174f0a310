package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.internal.Internal;

/** The most that a file may hold. Past a limit it is refused by name. */
public final class Limits {
  /** Bytes in an input file. */
  public static final int FILE_BYTES = 256 << 20;

  /** Points in a file, after curves and references are expanded. */
  public static final int POINTS = 10_000_000;

  /** Levels of nesting in JSON and SVG. */
  public static final int NESTING = 256;

  /** Pixels on a side of a rendered picture. */
  public static final int PICTURE_SIDE = 16_384;

  private Limits() {}

  /** Refuses a file once it has too many points. */
  @Internal
  public static void checkPoints(FileHandle file, long points) {
    if (points > POINTS) {
      throw new InputException(file, "it has over 10,000,000 points, which is the limit");
    }
  }
}
