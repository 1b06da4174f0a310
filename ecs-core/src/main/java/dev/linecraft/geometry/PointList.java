package dev.linecraft.geometry;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.change.Changes;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import java.util.Arrays;

/** Any number of 2D or 3D points in one primitive array. */
public final class PointList implements EditablePoints<PointList> {
  private static final float[] NONE = {};

  float[] xyz = NONE;
  int size;
  Space space = Space.WORLD;
  int drawStart;
  int drawEnd = LAST_POINT;

  private final transient Changes changes = new Changes();
  private transient int version;
  private transient long rank;

  /** Makes a list of 2D points from x, y pairs. */
  public static PointList of2D(float... xy) {
    return new PointList().addAll(xy, 2);
  }

  /** Makes a list of 3D points from x, y, z triples. */
  public static PointList of3D(float... xyz) {
    return new PointList().addAll(xyz, 3);
  }

  /** An independent copy. */
  public PointList copy() {
    return new PointList().set(this);
  }

  /** Makes this list equal to another, in its points, its space and its draw range. */
  public PointList set(EditablePoints<?> other) {
    PointList source = other.points();
    return setAll(source).space(source.space).drawRange(source.drawStart, source.drawEnd);
  }

  /** The start of the draw range as it was set, before it is rounded or clamped to the points. */
  @Internal
  public int requestedDrawStart() {
    return drawStart;
  }

  /** The end of the draw range as it was set, before it is rounded or clamped to the points. */
  @Internal
  public int requestedDrawEnd() {
    return drawEnd;
  }

  /** When its entity was made, among others, or 0. A save carries it, since ids do not tell. */
  @Internal
  public long rank() {
    return rank;
  }

  /** Notes when its entity was made. */
  @Internal
  public void rank(long newRank) {
    rank = newRank;
  }

  @Override
  public PointList points() {
    return this;
  }

  /** Announces each edit with its points. An insertion or removal changes all later ones too. */
  public Changes changes() {
    return changes;
  }

  /** A number that differs after each edit of the points. */
  @Internal
  public int version() {
    return version;
  }

  /**
   * The array behind the list, for fast reading: x, y and z of each point, then spare room. Do not
   * write to it, or keep it across an edit.
   */
  @Internal
  public float[] items() {
    return xyz;
  }

  float coordinate(int index, int axis) {
    return xyz[3 * Require.index("point", index, size) + axis];
  }

  float[] export(int dimensions) {
    requireDimensions(dimensions);
    float[] out = new float[size * dimensions];
    for (int i = 0; i < size; i++) {
      System.arraycopy(xyz, 3 * i, out, dimensions * i, dimensions);
    }
    return out;
  }

  void changeSpace(Space newSpace) {
    space = requireNonNull(newSpace, "space");
    changes.announce();
  }

  void changeRange(int start, int end) {
    if (start != drawStart || end != drawEnd) {
      drawStart = Math.max(0, start);
      drawEnd = Math.max(0, end);
      changes.announce();
    }
  }

  void setOne(int index, float x, float y, float z) {
    Require.index("point", index, size);
    Require.finite("the point", x, y, z);
    put(index, x, y, z);
    edited(index, index + 1);
  }

  void insertOne(int index, float x, float y, float z) {
    Require.index("point", index, size + 1);
    Require.finite("the point", x, y, z);
    shiftTail(index, 1);
    put(index, x, y, z);
    edited(index, size);
  }

  /**
   * Replaces {@code removed} points at {@code index} with the first {@code added} of the source.
   */
  void splice(int index, int removed, float[] source, int added, int dimensions) {
    Require.range("point", index, removed, size);
    requireFinite(source, added, dimensions);
    int oldSize = size;
    shiftTail(index + removed, added - removed);
    if (dimensions == 3) {
      System.arraycopy(source, 0, xyz, 3 * index, 3 * added);
    } else {
      float[] target = xyz;
      int from = 0;
      for (int at = 3 * index; at < 3 * (index + added); at += 3) {
        target[at] = source[from];
        target[at + 1] = source[from + 1];
        target[at + 2] = 0;
        from += 2;
      }
    }
    edited(index, added == removed ? index + added : Math.max(oldSize, size));
  }

  void apply(Affine3 matrix) {
    Vector3 point = new Vector3();
    for (int i = 0; i < size; i++) {
      matrix.applyTo(point(i, point));
      Require.finite("a transformed point", point.x, point.y, point.z);
    }
    for (int i = 0; i < size; i++) {
      matrix.applyTo(point(i, point));
      put(i, point.x, point.y, point.z);
    }
    edited(0, size);
  }

  void edited(int from, int to) {
    version++;
    changes.announce(from, to);
  }

  static int count(float[] coordinates, int dimensions) {
    requireDimensions(dimensions);
    if (coordinates.length % dimensions != 0) {
      throw new IllegalArgumentException(
          "there are "
              + coordinates.length
              + " coordinates; "
              + dimensions
              + "D points need a multiple of "
              + dimensions);
    }
    return coordinates.length / dimensions;
  }

  private void shiftTail(int from, int by) {
    if (by == 0) {
      return;
    }
    int needed = Math.multiplyExact(size + by, 3);
    if (needed > xyz.length) {
      xyz = Arrays.copyOf(xyz, Math.max(needed, xyz.length + xyz.length / 2));
    }
    System.arraycopy(xyz, 3 * from, xyz, 3 * (from + by), 3 * (size - from));
    size += by;
  }

  private void put(int index, float x, float y, float z) {
    xyz[3 * index] = x;
    xyz[3 * index + 1] = y;
    xyz[3 * index + 2] = z;
  }

  private static void requireFinite(float[] source, int count, int dimensions) {
    for (int i = 0; i < count * dimensions; i++) {
      if (!Float.isFinite(source[i])) {
        Require.finite("xyz".charAt(i % dimensions) + " of point " + i / dimensions, source[i]);
      }
    }
  }

  private static void requireDimensions(int dimensions) {
    if (dimensions != 2 && dimensions != 3) {
      throw new IllegalArgumentException("dimensions is " + dimensions + "; it must be 2 or 3");
    }
  }
}
