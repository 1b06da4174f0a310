package dev.linecraft.picking;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.style.Dashes;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Cuts a segment into its dashes. */
final class Dashing {
  private final Vector3 first = new Vector3();
  private final Vector3 last = new Vector3();
  private final Ink ink;
  private final Centerline centerline;

  /** Null if the pattern is measured in the world. */
  private @Nullable Projection screen;

  private boolean isOnScreen;

  /**
   * The pattern's length up to a segment, kept because a pick asks of several that are close
   * together.
   */
  private double sum;

  private int summed;

  /** The current segment's length in the pattern. */
  private double length;

  Dashing(Ink ink) {
    this.ink = ink;
    centerline = ink.centerline;
  }

  /** Goes on to the ink's new figure. */
  void reset(View view) {
    Space space = ink.figure.points.space();
    Projection projection = view.projection(space);
    boolean inWorld = ink.figure.isInWorldUnits() && space == Space.WORLD;
    screen = inWorld ? null : projection;
    isOnScreen = !inWorld && projection.isPerspective() && !centerline.isFlat;
    sum = 0;
    summed = 0;
  }

  /**
   * Whether a test holds for any facet of the current segment's dashes about a place, or of the
   * whole segment if it is solid.
   */
  boolean any(double along, Predicate<Facet> test) {
    Dashes dashes = ink.figure.style.dashes();
    LinePath path = ink.figure.path;
    if (dashes == null || path == null || path.segmentCount() == 0) {
      return ink.any(test);
    }
    length = lengthOf(path, centerline.segment);
    double offset = ink.figure.style.dashOffset();
    double start = startOf(path, centerline.segment) + offset;
    if (centerline.isPoint) {
      return isInked(dashes, start) && ink.any(test);
    }
    double from = centerline.from;
    double to = centerline.to;
    double least = start + patternAt(from);
    double most = start + patternAt(to);
    boolean hasSeam =
        path.isClosed()
            && (centerline.segment == 0 || centerline.segment == path.segmentCount() - 1);
    boolean isSeamOpen =
        hasSeam
            && !(isInked(dashes, offset + 1e-4)
                && isInked(dashes, offset + startOf(path, path.segmentCount()) - 1e-4));
    double round = Math.floor((start + patternAt(along)) / dashes.period()) - 1;
    boolean holds = false;
    for (int i = 0; i < 3 * dashes.count() && !holds; i++) {
      int lap = i / dashes.count();
      double shift = (round + lap) * dashes.period();
      double on = shift + dashes.start(i % dashes.count());
      double off = shift + dashes.end(i % dashes.count());
      if (on == off ? on < least || on > most : on >= most || off <= least) {
        continue;
      }
      centerline.from = on <= least ? from : placeAt(from, to, (on - least) / (most - least));
      centerline.to = off >= most ? to : placeAt(from, to, (off - least) / (most - least));
      holds =
          ink.any(
              test,
              centerline.segment == 0 ? !isSeamOpen : on < least,
              off > most && !(isSeamOpen && centerline.segment > 0));
    }
    centerline.from = from;
    centerline.to = to;
    return holds;
  }

  private static boolean isInked(Dashes dashes, double distance) {
    double phase = distance - Math.floor(distance / dashes.period()) * dashes.period();
    for (int dash = 0; dash < dashes.count(); dash++) {
      if (phase >= dashes.start(dash) && phase <= dashes.end(dash)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The pattern's length from the segment's start to a place. On screen it is measured from the end
   * if the start is behind the camera.
   */
  private double patternAt(double along) {
    if (!isOnScreen) {
      return along * length;
    }
    return (centerline.isBeforeCamera(0)
            ? centerline.between(along, 0)
            : -centerline.between(along, 1))
        / centerline.wAt(along);
  }

  /** The place that is a share of the pattern's way between two others. */
  private double placeAt(double from, double to, double share) {
    double near = isOnScreen ? share * centerline.wAt(from) : share;
    double far = isOnScreen ? (1 - share) * centerline.wAt(to) : 1 - share;
    return from + (to - from) * near / (near + far);
  }

  private double startOf(LinePath path, int segment) {
    Bounds box = ink.figure.index.bounds();
    Affine3 matrix = ink.figure.matrix;
    float scale =
        screen == null
            ? (matrix.isIdt() ? 1 : 0)
            : box.minZ == box.maxZ ? screen.faceOnScale(matrix) : 0;
    if (scale > 0) {
      return scale * path.distanceTo(segment);
    }
    while (summed < segment) {
      sum += lengthOf(path, summed++);
    }
    while (summed > segment) {
      sum -= lengthOf(path, --summed);
    }
    return segment == 0 ? 0 : sum;
  }

  /** On screen, a segment that passes the camera has no length unless it lies flat. */
  private double lengthOf(LinePath path, int segment) {
    Affine3 matrix = ink.figure.matrix;
    if (screen == null) {
      return path.segmentLength(segment, matrix);
    }
    float near = screen.project(matrix.applyTo(path.pointOn(segment, 0, first)));
    float far = screen.project(matrix.applyTo(path.pointOn(segment, 1, last)));
    if (near > 0 && far > 0) {
      return Vector2.dst(first.x, first.y, last.x, last.y);
    }
    return near + far > 0 && !isOnScreen
        ? path.segmentLength(segment, matrix) * screen.pixelsPerUnit() / (near + far)
        : 0;
  }
}
