package dev.linecraft.geometry;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Require;

/**
 * A box along the axes, empty at first. Unlike {@code BoundingBox} it is six numbers and no more.
 */
public final class Bounds {

  /** The least x. Infinity while it is empty. */
  public float minX = Float.POSITIVE_INFINITY;

  /** The least y. Infinity while it is empty. */
  public float minY = Float.POSITIVE_INFINITY;

  /** The least z. Infinity while it is empty. */
  public float minZ = Float.POSITIVE_INFINITY;

  /** The greatest x. Minus infinity while it is empty. */
  public float maxX = Float.NEGATIVE_INFINITY;

  /** The greatest y. Minus infinity while it is empty. */
  public float maxY = Float.NEGATIVE_INFINITY;

  /** The greatest z. Minus infinity while it is empty. */
  public float maxZ = Float.NEGATIVE_INFINITY;

  /** Whether it holds no point. */
  public boolean isEmpty() {
    return minX > maxX;
  }

  /** Becomes empty. */
  public Bounds clear() {
    minX = Float.POSITIVE_INFINITY;
    minY = Float.POSITIVE_INFINITY;
    minZ = Float.POSITIVE_INFINITY;
    maxX = Float.NEGATIVE_INFINITY;
    maxY = Float.NEGATIVE_INFINITY;
    maxZ = Float.NEGATIVE_INFINITY;
    return this;
  }

  /** Grows to hold a point. */
  public Bounds include(float x, float y, float z) {
    return include(x, y, z, x, y, z);
  }

  /** Grows to hold another box. */
  public Bounds include(Bounds other) {
    return other.isEmpty()
        ? this
        : include(other.minX, other.minY, other.minZ, other.maxX, other.maxY, other.maxZ);
  }

  /** Grows to hold the points from {@code from} up to, but not including, {@code to}. */
  public Bounds include(PointList points, int from, int to) {
    Require.range("point", from, to - from, points.size);
    float[] xyz = points.xyz;
    if (from == to) {
      return this;
    }
    // Math.min is several times faster on ints than on floats.
    int lowX = Integer.MAX_VALUE;
    int lowY = Integer.MAX_VALUE;
    int highX = Integer.MIN_VALUE;
    int highY = Integer.MIN_VALUE;
    float z = xyz[3 * from + 2];
    float lowZ = z;
    float highZ = z;
    for (int i = 3 * from, end = 3 * to; i < end; i += 3) {
      int x = ordered(Float.floatToRawIntBits(xyz[i]));
      int y = ordered(Float.floatToRawIntBits(xyz[i + 1]));
      lowX = Math.min(lowX, x);
      highX = Math.max(highX, x);
      lowY = Math.min(lowY, y);
      highY = Math.max(highY, y);
      if (xyz[i + 2] != z) {
        z = xyz[i + 2];
        lowZ = Math.min(lowZ, z);
        highZ = Math.max(highZ, z);
      }
    }
    return include(
        Float.intBitsToFloat(ordered(lowX)),
        Float.intBitsToFloat(ordered(lowY)),
        lowZ,
        Float.intBitsToFloat(ordered(highX)),
        Float.intBitsToFloat(ordered(highY)),
        highZ);
  }

  private Bounds include(
      float lowX, float lowY, float lowZ, float highX, float highY, float highZ) {
    minX = Math.min(minX, lowX);
    minY = Math.min(minY, lowY);
    minZ = Math.min(minZ, lowZ);
    maxX = Math.max(maxX, highX);
    maxY = Math.max(maxY, highY);
    maxZ = Math.max(maxZ, highZ);
    return this;
  }

  /** Becomes the box round another box under a matrix. */
  public Bounds set(Bounds box, Affine3 matrix) {
    if (box.isEmpty()) {
      return clear();
    }
    float[] m = matrix.val;
    float lowX = m[3] + box.lowest(m[0], m[1], m[2]);
    float highX = m[3] + box.highest(m[0], m[1], m[2]);
    float lowY = m[7] + box.lowest(m[4], m[5], m[6]);
    float highY = m[7] + box.highest(m[4], m[5], m[6]);
    float lowZ = m[11] + box.lowest(m[8], m[9], m[10]);
    maxZ = m[11] + box.highest(m[8], m[9], m[10]);
    minX = lowX;
    minY = lowY;
    minZ = lowZ;
    maxX = highX;
    maxY = highY;
    return this;
  }

  /** Writes the centre to {@code out} and returns that. */
  public Vector3 center(Vector3 out) {
    return out.set(minX / 2 + maxX / 2, minY / 2 + maxY / 2, minZ / 2 + maxZ / 2);
  }

  /** The length of the diagonal; 0 if empty. */
  public float diagonal() {
    double x = (double) maxX - minX;
    double y = (double) maxY - minY;
    double z = (double) maxZ - minZ;
    return isEmpty() ? 0 : (float) Math.sqrt(x * x + y * y + z * z);
  }

  /** Turns a float's bits into an int that is ordered as the float is, and back again. */
  private static int ordered(int bits) {
    return bits ^ ((bits >> 31) >>> 1);
  }

  /** The least dot product of a direction with a point of the box. */
  private float lowest(float x, float y, float z) {
    return pick(x, minX, maxX) + pick(y, minY, maxY) + pick(z, minZ, maxZ);
  }

  private float highest(float x, float y, float z) {
    return pick(x, maxX, minX) + pick(y, maxY, minY) + pick(z, maxZ, minZ);
  }

  /**
   * A factor times one of two values, by its sign. A branch would be mispredicted for things that
   * spin.
   */
  private static float pick(float factor, float ifPositive, float ifNegative) {
    float positive = factor / 2 + Math.abs(factor) / 2;
    return positive * ifPositive + (factor - positive) * ifNegative;
  }
}
