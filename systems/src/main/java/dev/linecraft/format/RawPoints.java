package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.geometry.PointList;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Raw points: little-endian 32-bit floats in pairs or triples, with no header. */
public final class RawPoints {
  /** For {@link #read}: the file's size tells whether it holds pairs or triples. */
  public static final int BY_SIZE = 0;

  private RawPoints() {}

  /**
   * Reads a file.
   *
   * @param dimensions 2, 3 or {@link #BY_SIZE}
   * @throws InputException if it is missing, holds a float that is not finite, or has a size that
   *     does not fit, or fits both with {@code BY_SIZE}
   */
  public static PointList read(FileHandle file, int dimensions) {
    if (dimensions != BY_SIZE) {
      requireDimensions(dimensions);
    }
    InputFiles.requireReadable(file);
    Limits.checkPoints(file, file.length() / (Float.BYTES * (dimensions == 2 ? 2L : 3L)));
    byte[] bytes = InputFiles.bytes(file);
    int axes = dimensions == BY_SIZE ? dimensionsOf(file, bytes.length) : dimensions;
    if (bytes.length % (Float.BYTES * axes) != 0) {
      throw new InputException(
          file,
          "it has "
              + bytes.length
              + " bytes; "
              + axes
              + "D points need a multiple of "
              + Float.BYTES * axes);
    }
    int count = bytes.length / (Float.BYTES * axes);
    Limits.checkPoints(file, count);
    ByteBuffer floats = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    PointList points = new PointList().resize(count);
    float[] xyz = new float[3];
    for (int i = 0; i < count; i++) {
      for (int axis = 0; axis < axes; axis++) {
        xyz[axis] = floats.getFloat();
        if (!Float.isFinite(xyz[axis])) {
          throw new InputException(
              file,
              "byte " + (floats.position() - Float.BYTES),
              "xyz".charAt(axis)
                  + " of point "
                  + (i + 1)
                  + " is "
                  + xyz[axis]
                  + ", not a finite number");
        }
      }
      points.set(i, xyz[0], xyz[1], xyz[2]);
    }
    return points;
  }

  /** Writes points with 2 or 3 floats each; 2 leaves z out. The stream is left open. */
  public static void write(PointList points, int dimensions, OutputStream out) throws IOException {
    requireDimensions(dimensions);
    OutputStream buffered = new BufferedOutputStream(out);
    ByteBuffer point = ByteBuffer.allocate(3 * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < points.pointCount(); i++) {
      point
          .putFloat(0, points.x(i))
          .putFloat(Float.BYTES, points.y(i))
          .putFloat(2 * Float.BYTES, points.z(i));
      buffered.write(point.array(), 0, dimensions * Float.BYTES);
    }
    buffered.flush();
  }

  private static int dimensionsOf(FileHandle file, int bytes) {
    if (bytes == 0) {
      throw new InputException(file, "it is empty");
    }
    boolean pairs = bytes % 8 == 0;
    boolean triples = bytes % 12 == 0;
    if (!pairs && !triples) {
      throw new InputException(
          file,
          "it has "
              + bytes
              + " bytes; 2D points need a multiple of 8, and 3D points a multiple of 12");
    }

    if (pairs && triples) {
      throw new InputException(
          file,
          "its "
              + bytes
              + " bytes could be "
              + bytes / 8
              + " points in 2D or "
              + bytes / 12
              + " in 3D; say which, with --dimensions 2 or 3 on the command line or \"dimensions\" in a scene");
    }
    return pairs ? 2 : 3;
  }

  private static void requireDimensions(int dimensions) {
    if (dimensions != 2 && dimensions != 3) {
      throw new IllegalArgumentException("dimensions is " + dimensions + "; it must be 2 or 3");
    }
  }
}
