package dev.linecraft.internal.stroke;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import org.jspecify.annotations.Nullable;

/**
 * Distances along a line in its width's unit, for dashes and tiles. Mostly they are the line's own
 * distances times a scale. Under a skew, or in pixels for a line that is not seen face on, each
 * segment is measured.
 */
public final class DashMeasure {
  /** The width's units in one of the line's own; 0 if each segment is measured. */
  public float scale = 1;

  /** Whether the pattern is even on screen, and not in the world. */
  public boolean isOnScreen;

  private final Affine3 matrix = new Affine3();
  private final Vector3 from = new Vector3();
  private final Vector3 to = new Vector3();
  private @Nullable Projection screen;

  /** The distances to a segment and to the one before, since most questions are about those. */
  private int summed;

  private double sum;
  private double earlierSum;

  /**
   * Starts on a line as it is now.
   *
   * @param isLevel whether all its points have one z
   * @param measuredOn null if lengths are measured in the world
   * @param liesFlat whether its alignment is flat
   */
  public void set(
      Affine3 placing, boolean isLevel, @Nullable Projection measuredOn, boolean liesFlat) {
    matrix.set(placing);
    screen = measuredOn;
    if (measuredOn == null) {
      scale = evenScale(isLevel);
    } else {
      scale = isLevel ? measuredOn.faceOnScale(matrix) : 0;
    }
    isOnScreen = measuredOn != null && measuredOn.isPerspective() && !liesFlat;
    summed = 0;
    sum = 0;
  }

  /** The distance to the start of a segment, or with the number of segments to the line's end. */
  public double distanceTo(LinePath path, int segment) {
    if (scale > 0) {
      return scale * path.distanceTo(segment);
    }
    while (summed < segment) {
      earlierSum = sum;
      sum += lengthOf(path, summed++);
    }
    while (summed > segment + 1) {
      sum = earlierSum;
      earlierSum -= lengthOf(path, --summed - 1);
    }
    return segment == 0 ? 0 : segment == summed ? sum : earlierSum;
  }

  /** The distance to a share of the way along a segment, unless the pattern is even on screen. */
  public double distanceAt(LinePath path, int segment, double along) {
    return (1 - along) * distanceTo(path, segment) + along * distanceTo(path, segment + 1);
  }

  /**
   * A segment that passes the camera has no steady length on screen, so it counts for none unless
   * it lies flat.
   */
  private double lengthOf(LinePath path, int segment) {
    double length = path.segmentLength(segment, matrix);
    if (screen == null) {
      return length;
    }
    float first = screen.project(matrix, path.point(path.startOf(segment), from));
    float last = screen.project(matrix, path.point(path.endOf(segment), to));
    if (first > 0 && last > 0) {
      return Math.hypot(to.x - from.x, to.y - from.y);
    }
    return isOnScreen || first + last == 0 ? 0 : length * screen.pixelsPerUnit() / (first + last);
  }

  /** The scale of a matrix that keeps angles, in its XY plane or in space; otherwise 0. */
  private float evenScale(boolean inPlane) {
    double x = matrix.lengthOf(1, 0, 0);
    double diagonal = x * Math.sqrt(2);
    double error =
        Math.abs(matrix.lengthOf(0, 1, 0) - x) + Math.abs(matrix.lengthOf(1, 1, 0) - diagonal);
    if (!inPlane) {
      error +=
          Math.abs(matrix.lengthOf(0, 0, 1) - x)
              + Math.abs(matrix.lengthOf(1, 0, 1) - diagonal)
              + Math.abs(matrix.lengthOf(0, 1, 1) - diagonal);
    }
    return error <= 1e-5 * x ? (float) x : 0;
  }
}
