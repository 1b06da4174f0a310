package dev.linecraft.internal.render.geometry;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.stroke.DashMeasure;
import dev.linecraft.style.WidthUnit;
import org.jspecify.annotations.Nullable;

/** A line's {@link DashMeasure} for a view, with the distance to each segment kept. */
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
  private final DashMeasure measure = new DashMeasure();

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
    measure.set(
        line.matrix(), line.isFlat(), inWorld ? null : projection, (features & Feature.FLAT) != 0);
    scale = measure.scale;
    isOnScreen = measure.isOnScreen;
    int stamp = inWorld ? 0 : framing.stamp;
    if (scale > 0) {
      total = scale * path.distanceTo(path.segmentCount());
      isKnown = false;
    } else if (!isKnown
        || pointsVersion != path.points().version()
        || moves != line.moves
        || viewStamp != stamp) {
      measure(path);
      pointsVersion = path.points().version();
      moves = line.moves;
      viewStamp = stamp;
      isKnown = true;
    }
    return !inWorld;
  }

  private void measure(LinePath path) {
    int count = path.segmentCount();
    if (distances.length < count + 2) {
      distances = new float[count + count / 4 + 2];
    }
    total = 0;
    for (int segment = 0; segment < count; segment++) {
      total = measure.distanceTo(path, segment + 1);
      distances[segment + 1] = (float) total;
    }
    version++;
  }
}
