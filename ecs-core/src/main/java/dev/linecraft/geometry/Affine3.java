package dev.linecraft.geometry;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import java.util.Arrays;

/**
 * A 3D affine matrix, the identity at first. It is to {@link Matrix4} what {@code Affine2} is to
 * {@code Matrix3}, and needs no native library.
 */
public final class Affine3 {
  private static final int SIZE = 12;

  /** Three rows of four: the x, y and z of the result, each with its translation last. */
  public final float[] val = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};

  /** Becomes the identity. */
  public Affine3 idt() {
    Arrays.fill(val, 0);
    val[0] = 1;
    val[5] = 1;
    val[10] = 1;
    return this;
  }

  /** Whether this is exactly the identity. */
  public boolean isIdt() {
    for (int i = 0; i < SIZE; i++) {
      if (val[i] != (i % 5 == 0 ? 1 : 0)) {
        return false;
      }
    }
    return true;
  }

  /** Copies another matrix. */
  public Affine3 set(Affine3 other) {
    // A loop of a known length is unrolled, which beats a call to arraycopy.
    for (int i = 0; i < SIZE; i++) {
      val[i] = other.val[i];
    }
    return this;
  }

  /** Copies a matrix, which must be finite and hold no projection. */
  public Affine3 set(Matrix4 matrix) {
    float[] m = matrix.val;
    for (float value : m) {
      Require.finite("a value of the matrix", value);
    }
    if (!MathUtils.isEqual(
        Math.abs(m[3]) + Math.abs(m[7]) + Math.abs(m[11]) + Math.abs(m[15] - 1), 0, 1e-4f)) {
      throw new IllegalArgumentException(
          "the matrix holds a projection; its last row must be 0, 0, 0, 1");
    }
    for (int i = 0; i < SIZE; i++) {
      val[i] = m[i % 4 * 4 + i / 4];
    }
    return this;
  }

  /** Sets all but the translation: a scale, then the rotation of a unit quaternion. */
  public Affine3 setLinear(Quaternion q, Vector3 scale) {
    val[0] = (1 - 2 * (q.y * q.y + q.z * q.z)) * scale.x;
    val[1] = 2 * (q.x * q.y - q.w * q.z) * scale.y;
    val[2] = 2 * (q.x * q.z + q.w * q.y) * scale.z;
    val[4] = 2 * (q.x * q.y + q.w * q.z) * scale.x;
    val[5] = (1 - 2 * (q.x * q.x + q.z * q.z)) * scale.y;
    val[6] = 2 * (q.y * q.z - q.w * q.x) * scale.z;
    val[8] = 2 * (q.x * q.z - q.w * q.y) * scale.x;
    val[9] = 2 * (q.y * q.z + q.w * q.x) * scale.y;
    val[10] = (1 - 2 * (q.x * q.x + q.y * q.y)) * scale.z;
    return this;
  }

  /** Sets the translation alone. */
  public Affine3 setTranslation(float x, float y, float z) {
    val[3] = x;
    val[7] = y;
    val[11] = z;
    return this;
  }

  /** Writes the translation to {@code out} and returns that. */
  public Vector3 getTranslation(Vector3 out) {
    return out.set(val[3], val[7], val[11]);
  }

  /** Writes the nearest rotation and scale. A mirror shows as a negative x scale; shear is lost. */
  public void decompose(Quaternion rotation, Vector3 scale) {
    scale.set(
        (float) lengthOf(1, 0, 0) * (det() < 0 ? -1 : 1),
        (float) lengthOf(0, 1, 0),
        (float) lengthOf(0, 0, 1));
    if (scale.x == 0 || scale.y == 0 || scale.z == 0) {
      rotation.idt();
      return;
    }
    rotation
        .setFromAxes(
            val[0] / scale.x,
            val[1] / scale.y,
            val[2] / scale.z,
            val[4] / scale.x,
            val[5] / scale.y,
            val[6] / scale.z,
            val[8] / scale.x,
            val[9] / scale.y,
            val[10] / scale.z)
        .nor();
  }

  /** Writes this matrix to {@code out} and returns that. */
  public Matrix4 toMatrix4(Matrix4 out) {
    out.idt();
    for (int i = 0; i < SIZE; i++) {
      out.val[i % 4 * 4 + i / 4] = val[i];
    }
    return out;
  }

  /** Becomes {@code inner} followed by {@code outer}. This may be {@code outer}, but not both. */
  public Affine3 setToProduct(Affine3 outer, Affine3 inner) {
    float[] b = inner.val;
    for (int row = 0; row < SIZE; row += 4) {
      float x = outer.val[row];
      float y = outer.val[row + 1];
      float z = outer.val[row + 2];
      float shift = outer.val[row + 3];
      for (int column = 0; column < 4; column++) {
        val[row + column] = x * b[column] + y * b[4 + column] + z * b[8 + column];
      }
      val[row + 3] += shift;
    }
    return this;
  }

  /** Becomes the inverse of another matrix; returns false and stays as it is if there is none. */
  public boolean setToInverse(Affine3 other) {
    double det = other.det();
    if (det == 0) {
      return false;
    }
    float[] m = other.val;
    for (int row = 0; row < 3; row++) {
      double shift = 0;
      for (int column = 0; column < 3; column++) {
        double value = other.cofactor(column, row) / det;
        val[4 * row + column] = (float) value;
        shift -= value * m[4 * column + 3];
      }
      val[4 * row + 3] = (float) shift;
    }
    return true;
  }

  /**
   * Becomes the matrix {@code alpha} of the way between two others. Each axis turns and keeps its
   * length; one that turns by more than a right angle makes all of them jump to {@code to}.
   */
  @Internal
  public Affine3 setToBlend(Affine3 from, Affine3 to, float alpha) {
    float[] a = from.val;
    float[] b = to.val;
    if (from.hasAxesOf(to)) {
      return set(to)
          .setTranslation(
              MathUtils.lerp(a[3], b[3], alpha),
              MathUtils.lerp(a[7], b[7], alpha),
              MathUtils.lerp(a[11], b[11], alpha));
    }
    boolean jumps = false;
    for (int axis = 0; axis < 3; axis++) {
      jumps |= a[axis] * b[axis] + a[4 + axis] * b[4 + axis] + a[8 + axis] * b[8 + axis] < 0;
    }
    for (int i = 0; i < SIZE; i++) {
      val[i] = jumps && i % 4 < 3 ? b[i] : a[i] + (b[i] - a[i]) * alpha;
    }
    for (int axis = 0; axis < 3 && !jumps; axis++) {
      float length = axisLength(axis);
      float stretch =
          length == 0
              ? 1
              : MathUtils.lerp(from.axisLength(axis), to.axisLength(axis), alpha) / length;
      val[axis] *= stretch;
      val[4 + axis] *= stretch;
      val[8 + axis] *= stretch;
    }
    return this;
  }

  /** Transforms a point in place and returns it. */
  public Vector3 applyTo(Vector3 point) {
    return applyToDirection(point).add(val[3], val[7], val[11]);
  }

  /** Transforms a direction in place, with no translation, and returns it. */
  public Vector3 applyToDirection(Vector3 v) {
    return v.set(
        val[0] * v.x + val[1] * v.y + val[2] * v.z,
        val[4] * v.x + val[5] * v.y + val[6] * v.z,
        val[8] * v.x + val[9] * v.y + val[10] * v.z);
  }

  /** The length that a vector has once it is transformed. */
  @Internal
  public double lengthOf(double x, double y, double z) {
    double a = val[0] * x + val[1] * y + val[2] * z;
    double b = val[4] * x + val[5] * y + val[6] * z;
    double c = val[8] * x + val[9] * y + val[10] * z;
    return Math.sqrt(a * a + b * b + c * c);
  }

  private boolean hasAxesOf(Affine3 other) {
    for (int row = 0; row < SIZE; row += 4) {
      if (val[row] != other.val[row]
          || val[row + 1] != other.val[row + 1]
          || val[row + 2] != other.val[row + 2]) {
        return false;
      }
    }
    return true;
  }

  private float axisLength(int axis) {
    return Vector3.len(val[axis], val[4 + axis], val[8 + axis]);
  }

  private double det() {
    return val[0] * cofactor(0, 0) + val[1] * cofactor(0, 1) + val[2] * cofactor(0, 2);
  }

  private double cofactor(int row, int column) {
    int r1 = 4 * ((row + 1) % 3);
    int r2 = 4 * ((row + 2) % 3);
    int c1 = (column + 1) % 3;
    int c2 = (column + 2) % 3;
    return (double) val[r1 + c1] * val[r2 + c2] - (double) val[r1 + c2] * val[r2 + c1];
  }
}
