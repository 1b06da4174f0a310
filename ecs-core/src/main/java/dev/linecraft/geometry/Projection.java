package dev.linecraft.geometry;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Internal;
import java.util.Arrays;

/**
 * Maps the points of one {@link Space} to a viewport.
 *
 * <p>The eye is subtracted before the matrix is applied. That subtraction is exact for nearby
 * points, so lines far from the origin keep their shape.
 */
@Internal
public final class Projection {
  /** A 2D camera has z = 0 exactly on its near plane, where rounding must not clip it. */
  public static final float NEAR_TOLERANCE = 1e-5f;

  /**
   * The pixels between the eye and the viewport's centre beyond which the centre stands in for it.
   */
  private static final float OFF_CENTER = 16384;

  private final float[] matrix = new float[16];
  private final double[] exact = new double[16];
  private final Vector3 eye = new Vector3();
  private float halfWidth;
  private float halfHeight;
  private float pixelsPerUnit = 1;
  private float faceOnScale;
  private float rounding;

  /** Whether each axis of the world lies along the same one of the view, as for most 2D cameras. */
  private boolean isUpright;

  Projection() {}

  /**
   * The matrix, column by column, for points less the {@link #eye}. Over w, its x and y are logical
   * pixels from the viewport's centre and its z runs from -1 to 1. Do not write to it.
   */
  public float[] matrix() {
    return matrix;
  }

  /** The point that the matrix takes as its origin. Do not write to it. */
  public Vector3 eye() {
    return eye;
  }

  /** The logical pixels that one world unit spans where w is 1. */
  public float pixelsPerUnit() {
    return pixelsPerUnit;
  }

  /**
   * The world units by which a point near the eye may be off, once a matrix has taken it there in
   * floats.
   */
  @Internal
  public float rounding() {
    return rounding;
  }

  /** Whether distant things look smaller. */
  public boolean isPerspective() {
    return matrix[3] != 0 || matrix[7] != 0 || matrix[11] != 0;
  }

  /**
   * Whether any of a box may be in view, once grown on screen by a margin.
   *
   * @param pixels the part of the margin that is in logical pixels
   * @param units the part of it that is in world units
   */
  public boolean sees(Bounds box, float pixels, float units) {
    float slack = (units + rounding) * pixelsPerUnit;
    if (isUpright) {
      return !box.isEmpty()
          && overlaps(box.minX - eye.x, box.maxX - eye.x, 0, halfWidth + pixels + slack)
          && overlaps(box.minY - eye.y, box.maxY - eye.y, 1, halfHeight + pixels + slack)
          && overlaps(box.minZ - eye.z, box.maxZ - eye.z, 2, 1 + 2 * NEAR_TOLERANCE + slack);
    }
    return !box.isEmpty()
        && reach(box, 0, 1, halfWidth + pixels) >= -slack
        && reach(box, 0, -1, halfWidth + pixels) >= -slack
        && reach(box, 1, 1, halfHeight + pixels) >= -slack
        && reach(box, 1, -1, halfHeight + pixels) >= -slack
        && reach(box, 2, 1, 1 + 2 * NEAR_TOLERANCE) >= -slack
        && reach(box, 2, -1, 1 + 2 * NEAR_TOLERANCE) >= -slack;
  }

  /** Like {@link #faceOnScale(Affine3)}, for the XY plane itself. */
  public float faceOnScale() {
    return faceOnScale;
  }

  /**
   * The logical pixels that one unit of a matrix's XY plane spans, if that plane is seen face on
   * with its angles kept; otherwise 0.
   */
  public float faceOnScale(Affine3 model) {
    float[] m = model.val;
    float ax = matrix[0] * m[0] + matrix[4] * m[4] + matrix[8] * m[8];
    float ay = matrix[1] * m[0] + matrix[5] * m[4] + matrix[9] * m[8];
    float bx = matrix[0] * m[1] + matrix[4] * m[5] + matrix[8] * m[9];
    float by = matrix[1] * m[1] + matrix[5] * m[5] + matrix[9] * m[9];
    return faceOnScale(ax, ay, bx, by);
  }

  /** Takes where the plane's two axes are seen. */
  private float faceOnScale(float ax, float ay, float bx, float by) {
    float squared = ax * ax + ay * ay;
    float error = Math.abs(bx * bx + by * by - squared) + 2 * Math.abs(ax * bx + ay * by);
    // A viewport of whole pixels is slightly out of proportion with its camera.
    return error <= 0.005f * squared && !isPerspective() ? (float) Math.sqrt(squared) : 0;
  }

  /**
   * The most logical pixels that a world unit spans, in any direction, where a box is in view;
   * infinite if it reaches the eye.
   */
  public float greatestScale(Bounds box) {
    float nearest = reach(box, 3, 0, -1);
    float across =
        Math.max(
            Vector3.len(matrix[0], matrix[4], matrix[8]),
            Vector3.len(matrix[1], matrix[5], matrix[9]));
    float inDepth =
        Vector2.len(halfWidth, halfHeight) * Vector3.len(matrix[3], matrix[7], matrix[11]);
    return nearest < 0 ? (across + inDepth) / -nearest : Float.POSITIVE_INFINITY;
  }

  /**
   * Turns a point into logical pixels from the viewport's bottom left, with a depth from -1 to 1,
   * in place.
   *
   * @return what {@link #pixelsPerUnit} is divided by there; 0, with the point spoilt, if it is
   *     behind the near plane
   */
  public float project(Vector3 point) {
    return project(point.x - eye.x, point.y - eye.y, point.z - eye.z, point);
  }

  /** Like {@link #project(Vector3)} for a point under a matrix, with no rounding in between. */
  @Internal
  public float project(Affine3 model, Vector3 point) {
    return project(
        lessEye(model.val, 0, point, eye.x),
        lessEye(model.val, 4, point, eye.y),
        lessEye(model.val, 8, point, eye.z),
        point);
  }

  private static float lessEye(float[] m, int row, Vector3 point, double eye) {
    return (float)
        (m[row + 3]
            - eye
            + (double) m[row] * point.x
            + (double) m[row + 1] * point.y
            + (double) m[row + 2] * point.z);
  }

  private float project(float x, float y, float z, Vector3 point) {
    float w = matrix[3] * x + matrix[7] * y + matrix[11] * z + matrix[15];
    float depth = matrix[2] * x + matrix[6] * y + matrix[10] * z + matrix[14];
    point.set(
        (matrix[0] * x + matrix[4] * y + matrix[8] * z + matrix[12]) / w + halfWidth,
        (matrix[1] * x + matrix[5] * y + matrix[9] * z + matrix[13]) / w + halfHeight,
        depth / w);
    return w > 0 && depth + w + NEAR_TOLERANCE * w >= 0 ? w : 0;
  }

  /** Looks through a camera. */
  void set(Camera camera, float width, float height) {
    float[] projection = camera.projection.val;
    float[] view = camera.view.val;
    resize(width, height);
    placeEye(camera.position.x, camera.position.y, camera.position.z);
    pixelsPerUnit = Math.abs(projection[5]) * halfHeight;
    Arrays.fill(exact, 0);
    for (int k = 0; k < 4; k++) {
      float shift = k == 3 ? 1 : residue(view, k);
      for (int row = 0; row < 4; row++) {
        double factor =
            (double) projection[4 * k + row] * (row == 0 ? halfWidth : row == 1 ? halfHeight : 1);
        exact[row] += factor * view[k];
        exact[4 + row] += factor * view[4 + k];
        exact[8 + row] += factor * view[8 + k];
        exact[12 + row] += factor * shift;
      }
    }
    centerEye();
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = (float) exact[i];
    }
    classify();
  }

  /**
   * Moves the eye to what a flat camera shows, if its matrices look far from its position, as a
   * batch's do.
   */
  private void centerEye() {
    double[] m = exact;
    double det = m[0] * m[5] - m[1] * m[4];
    if (Math.abs(m[12]) + Math.abs(m[13]) < OFF_CENTER
        || det == 0
        || m[3] != 0
        || m[7] != 0
        || m[11] != 0) {
      return;
    }
    float x = (float) (eye.x + (m[4] * m[13] - m[5] * m[12]) / det);
    float y = (float) (eye.y + (m[1] * m[12] - m[0] * m[13]) / det);
    for (int row = 0; row < 3; row++) {
      m[12 + row] += m[row] * ((double) x - eye.x) + m[4 + row] * ((double) y - eye.y);
    }
    placeEye(x, y, eye.z);
  }

  private void placeEye(float x, float y, float z) {
    eye.set(x, y, z);
    rounding = 4 * Math.ulp(Math.abs(x) + Math.abs(y) + Math.abs(z));
  }

  /** Looks at the XY plane from its bottom left, with the given pixels to a unit, and no depth. */
  void set(float scaleX, float scaleY, float width, float height) {
    resize(width, height);
    placeEye(0, 0, 0);
    pixelsPerUnit = 1;
    Arrays.fill(matrix, 0);
    matrix[0] = scaleX;
    matrix[5] = scaleY;
    matrix[12] = -halfWidth;
    matrix[13] = -halfHeight;
    matrix[15] = 1;
    classify();
  }

  void set(Projection other) {
    halfWidth = other.halfWidth;
    halfHeight = other.halfHeight;
    set(other.matrix, other.eye, other.pixelsPerUnit);
  }

  /** Takes all but the viewport's size. */
  void set(float[] newMatrix, Vector3 newEye, float newPixelsPerUnit) {
    System.arraycopy(newMatrix, 0, matrix, 0, matrix.length);
    placeEye(newEye.x, newEye.y, newEye.z);
    pixelsPerUnit = newPixelsPerUnit;
    classify();
  }

  /**
   * The pixels by which the picture has slid from another's, along the axis with more; infinite if
   * it differs in any other way.
   */
  float panFrom(Projection other) {
    float x = eye.x - other.eye.x;
    float y = eye.y - other.eye.y;
    float z = eye.z - other.eye.z;
    if (isPerspective()
        || !Arrays.equals(matrix, other.matrix)
        || matrix[2] * x + matrix[6] * y + matrix[10] * z != 0) {
      return Float.POSITIVE_INFINITY;
    }
    return Math.max(
        Math.abs(matrix[0] * x + matrix[4] * y + matrix[8] * z),
        Math.abs(matrix[1] * x + matrix[5] * y + matrix[9] * z));
  }

  boolean isSameAs(Projection other) {
    return Arrays.equals(matrix, other.matrix) && eye.equals(other.eye);
  }

  private void classify() {
    faceOnScale = faceOnScale(matrix[0], matrix[1], matrix[4], matrix[5]);
    isUpright = matrix[15] == 1;
    for (int i = 0; i < 12; i++) {
      isUpright &= i % 5 == 0 || matrix[i] == 0;
    }
  }

  private boolean overlaps(float low, float high, int axis, float limit) {
    float one = matrix[5 * axis] * low + matrix[12 + axis];
    float other = matrix[5 * axis] * high + matrix[12 + axis];
    return (one <= limit || other <= limit) && (one >= -limit || other >= -limit);
  }

  private void resize(float width, float height) {
    halfWidth = width / 2;
    halfHeight = height / 2;
  }

  /**
   * What is left of the view's translation once the eye is taken out, unless it is only rounding.
   */
  private float residue(float[] view, int row) {
    double left =
        view[12 + row]
            + (double) view[row] * eye.x
            + (double) view[4 + row] * eye.y
            + (double) view[8 + row] * eye.z;

    return Math.abs(left) <= rounding ? 0 : (float) left;
  }

  /** How far a box reaches inside the plane {@code sign * coordinate + limit * w = 0}. */
  private float reach(Bounds box, int row, float sign, float limit) {
    float x = sign * matrix[row] + limit * matrix[3];
    float y = sign * matrix[4 + row] + limit * matrix[7];
    float z = sign * matrix[8 + row] + limit * matrix[11];
    return x * ((x > 0 ? box.maxX : box.minX) - eye.x)
        + y * ((y > 0 ? box.maxY : box.minY) - eye.y)
        + z * ((z > 0 ? box.maxZ : box.minZ) - eye.z)
        + sign * matrix[12 + row]
        + limit * matrix[15];
  }
}
