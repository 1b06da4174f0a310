package dev.linecraft.geometry;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Require;

/**
 * A box along the axes, empty at first. Unlike {@code BoundingBox} it is six numbers and no more.
 */
public final class Bounds {
  public float minX = Float.POSITIVE_INFINITY;
  public float minY = Float.POSITIVE_INFINITY;
  public float minZ = Float.POSITIVE_INFINITY;
  public float maxX = Float.NEGATIVE_INFINITY;
  public float maxY = Float.NEGATIVE_INFINITY;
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
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    minZ = Math.min(minZ, z);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
    maxZ = Math.max(maxZ, z);
    return this;
  }

  /** Grows to hold another box. */
  public Bounds include(Bounds other) {
    return other.isEmpty()
        ? this
        : include(other.minX, other.minY, other.minZ).include(other.maxX, other.maxY, other.maxZ);
  }

  /** Grows to hold the points from {@code from} up to, but not including, {@code to}. */
  public Bounds include(PointList points, int from, int to) {
    Require.range("point", from, to - from, points.size);
    float[] xyz = points.xyz;
    for (int i = 3 * from; i < 3 * to; i += 3) {
      include(xyz[i], xyz[i + 1], xyz[i + 2]);
    }
    return this;
  }

  /** Becomes the box round another box under a matrix. */
  public Bounds set(Bounds box, Affine3 matrix) {
    if (box.isEmpty()) {
      return clear();
    }
    float[] m = matrix.val;
    float lowX = m[3] - box.farthest(-m[0], -m[1], -m[2]);
    float lowY = m[7] - box.farthest(-m[4], -m[5], -m[6]);
    float lowZ = m[11] - box.farthest(-m[8], -m[9], -m[10]);
    float highX = m[3] + box.farthest(m[0], m[1], m[2]);
    float highY = m[7] + box.farthest(m[4], m[5], m[6]);
    maxZ = m[11] + box.farthest(m[8], m[9], m[10]);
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

  /** The largest dot product of a direction with a point of the box. */
  private float farthest(float x, float y, float z) {
    return x * (x > 0 ? maxX : minX) + y * (y > 0 ? maxY : minY) + z * (z > 0 ? maxZ : minZ);
  }
}
