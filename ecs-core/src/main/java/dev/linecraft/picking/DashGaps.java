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
import org.jspecify.annotations.Nullable;

/** Finds the pixels of a dashed line that lie between its dashes. */
final class DashGaps {
  private final Vector3 first = new Vector3();
  private final Vector3 last = new Vector3();
  private final Ink ink;

  /**
   * The pattern's length up to a segment, kept because a pick asks of several that are close
   * together.
   */
  private double sum;

  private int summed;

  DashGaps(Ink ink) {
    this.ink = ink;
  }

  void reset() {
    sum = 0;
    summed = 0;
  }

  /** Whether a pixel beside a place on the current segment is clear of every dash and its caps. */
  boolean holds(View view, double along, double x, double y) {
    Figure figure = ink.figure;
    Dashes dashes = figure.style.dashes();
    LinePath path = figure.path;
    Course course = ink.course;
    if (dashes == null || path == null || course.isPoint) {
      return false;
    }
    Projection projection = view.projection(path.space());
    boolean inWorld = figure.isInWorldUnits() && path.space() == Space.WORLD;
    boolean isOnScreen = !inWorld && projection.isPerspective() && !course.isFlat;
    double length = lengthOf(path, course.segment, inWorld ? null : projection);
    double start = startOf(path, projection, inWorld);
    double into =
        !isOnScreen
            ? along * length
            : (course.from > 0 && length == 0
                    ? -course.between(along, 1)
                    : course.between(along, 0))
                / course.wAt(along);
    double phase = (start + into + figure.style.dashOffset()) % dashes.period();
    phase += phase < 0 ? dashes.period() : 0;
    double gap = dashes.period() - phase;
    for (int dash = 0; dash < dashes.count(); dash++) {
      double off = Math.max(dashes.start(dash), Math.min(dashes.end(dash), phase)) - phase;
      gap = Math.abs(off) < Math.abs(gap) ? off : gap;
    }
    if (gap == 0) {
      return false;
    }
    double radius = ink.radiusAt(course.segment, along, along);
    double across = course.distance(along, x, y) * course.pixelAt(along, -course.dy, course.dx);
    double cap =
        switch (figure.style.cap()) {
          case BUTT -> ink.border * ink.unitAt(along);
          case SQUARE -> radius;
          case ROUND -> Math.sqrt(Math.max(0, radius * radius - across * across));
        };
    double apart =
        isOnScreen
            ? Math.abs(gap) * course.wAt(along)
            : course.between(along, along + gap / length);
    return apart > cap + ink.extraLength * course.pixelAt(along, course.dx, course.dy);
  }

  private double startOf(LinePath path, Projection projection, boolean inWorld) {
    Bounds box = ink.figure.index.bounds();
    int segment = ink.course.segment;
    Affine3 matrix = ink.figure.matrix;
    float scale =
        inWorld
            ? (matrix.isIdt() ? 1 : 0)
            : box.minZ == box.maxZ ? projection.faceOnScale(matrix) : 0;
    if (scale > 0) {
      return scale * path.distanceTo(segment);
    }
    while (summed < segment) {
      sum += lengthOf(path, summed++, inWorld ? null : projection);
    }
    while (summed > segment) {
      sum -= lengthOf(path, --summed, inWorld ? null : projection);
    }
    return sum;
  }

  /**
   * A segment's length in the world, or else on a screen, where one that passes the camera has none
   * unless it lies flat.
   */
  private double lengthOf(LinePath path, int segment, @Nullable Projection screen) {
    Affine3 matrix = ink.figure.matrix;
    if (screen == null) {
      return path.segmentLength(segment, matrix);
    }
    float near = screen.project(matrix.applyTo(path.pointOn(segment, 0, first)));
    float far = screen.project(matrix.applyTo(path.pointOn(segment, 1, last)));
    if (near > 0 && far > 0) {
      return Vector2.dst(first.x, first.y, last.x, last.y);
    }
    return near + far > 0 && (ink.course.isFlat || !screen.isPerspective())
        ? path.segmentLength(segment, matrix) * screen.pixelsPerUnit() / (near + far)
        : 0;
  }
}
