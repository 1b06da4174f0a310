package dev.linecraft.internal.render.geometry;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.style.WidthUnit;
import org.jspecify.annotations.Nullable;

/**
 * Distances along a line in its width's unit, for dashes and tiles. Mostly they are the line's own
 * distances times a scale. Under a skew, or in pixels for a line that is not seen face on, each
 * segment is measured.
 */
final class PatternMeasure {
  /** The width's units in one of the line's own; 0 if each segment is measured. */
  float scale = 1;

  double total;

  /** Whether the pattern is even on screen, and not in the world. */
  boolean isOnScreen;

  /** Differs whenever the measured distances do. */
  int version;

  private float[] distances = {};
  private int pointsVersion;
  private int moves;
  private int viewStamp;
  private boolean isKnown;
  private final Vector3 from = new Vector3();
  private final Vector3 to = new Vector3();

  /** The measured distance to the start of a segment. */
  float distanceTo(int segment) {
    return scale > 0 ? 0 : distances[segment];
  }

  /**
   * Measures a line for a view, and returns whether the result holds for that view alone.
   *
   * @param path null if there is no pattern to measure
   */
  boolean update(LineItem line, @Nullable LinePath path, int features, Framing framing) {
    if (path == null) {
      scale = 1;
      isOnScreen = false;
      return false;
    }
    Projection projection = framing.projectionOf(line);
    boolean inWorld = line.style.unit() == WidthUnit.WORLD && line.space == Space.WORLD;
    scale =
        inWorld
            ? evenScale(line.matrix(), line.isFlat())
            : line.isFlat() ? projection.faceOnScale(line.matrix()) : 0;
    isOnScreen = !inWorld && projection.isPerspective() && (features & Feature.FLAT) == 0;
    int stamp = inWorld ? 0 : framing.stamp;
    if (scale > 0) {
      total = scale * path.distanceTo(path.segmentCount());
      isKnown = false;
    } else if (!isKnown
        || pointsVersion != path.points().version()
        || moves != line.moves
        || viewStamp != stamp) {
      measure(line.matrix(), path, inWorld ? null : projection);
      pointsVersion = path.points().version();
      moves = line.moves;
      viewStamp = stamp;
      isKnown = true;
    }
    return !inWorld;
  }

  private void measure(Affine3 matrix, LinePath path, @Nullable Projection projection) {
    int count = path.segmentCount();
    if (distances.length < count + 2) {
      distances = new float[count + count / 4 + 2];
    }
    total = 0;
    for (int segment = 0; segment < count; segment++) {
      double length = path.segmentLength(segment, matrix);
      total += projection == null ? length : onScreen(matrix, path, segment, length, projection);
      distances[segment + 1] = (float) total;
    }
    version++;
  }

  /**
   * A segment that passes the camera has no steady length on screen, so it counts for none unless
   * it lies flat.
   */
  private double onScreen(
      Affine3 matrix, LinePath path, int segment, double length, Projection projection) {
    float first = projection.project(matrix, path.point(path.startOf(segment), from));
    float last = projection.project(matrix, path.point(path.endOf(segment), to));
    if (first > 0 && last > 0) {
      return Math.hypot(to.x - from.x, to.y - from.y);
    }
    return isOnScreen || first + last == 0
        ? 0
        : length * projection.pixelsPerUnit() / (first + last);
  }

  /** The scale of a matrix that keeps angles, in its XY plane or in space; otherwise 0. */
  private static float evenScale(Affine3 matrix, boolean inPlane) {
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
