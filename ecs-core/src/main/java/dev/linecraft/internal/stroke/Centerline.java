package dev.linecraft.internal.stroke;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.spatial.Sight;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.StrokeStyle;
import java.util.Arrays;

/**
 * The centre line of a stroke in a view: how its segments run and meet. As in the shaders,
 * directions lie on screen or in a flat line's plane, and lengths are pixels times w.
 */
public final class Centerline implements Ruler {
  /**
   * Just short of where facets are cut, so that rounding does not take the cap of a segment that is
   * cut here.
   */
  private static final double NEAR = 1 + Projection.NEAR_TOLERANCE / 2;

  /** A viewport of whole pixels is slightly out of proportion with its camera. */
  private static final double FACE_ON = 0.0025;

  public final Sight sight = new Sight();
  public boolean isFlat;

  /** The direction of the entered segment. */
  public double dx;

  public double dy;

  StyledLine line = new StyledLine(new PointList(), null, new StrokeStyle());

  private final DashMeasure dashes = new DashMeasure();
  private Part part = new Part();
  private double pixelsPerUnit;

  /** The direction that {@link #measure} found. */
  private double headingX;

  private double headingY;
  private double headingLength;
  private double flatLength;

  private final double[] origin = new double[4];
  private final double[] step = new double[4];
  private final double[] axisX = new double[4];
  private final double[] axisY = new double[4];
  private final double[] flatX = new double[4];
  private final double[] flatY = new double[4];
  private final double[] here = new double[4];
  private final double[] other = new double[4];
  private final Vector3 planeX = new Vector3();
  private final Vector3 planeY = new Vector3();
  private final Vector3 turned = new Vector3();

  void set(StyledLine newLine, boolean isLevel, View view) {
    line = newLine;
    Affine3 matrix = line.matrix;
    Space space = line.points.space();
    sight.set(view, space, matrix);
    pixelsPerUnit = view.projection(space).pixelsPerUnit();
    isFlat = line.style.alignment() == Alignment.FLAT && space == Space.WORLD;
    if (line.style.dashes() != null || line.isEvenTip) {
      dashes.set(matrix, isLevel, line.screenIn(view), isFlat);
    }
    Arrays.fill(axisX, 0);
    Arrays.fill(axisY, 0);
    axisX[0] = 1;
    axisY[1] = 1;
    if (isFlat) {
      matrix.applyToDirection(planeX.set(Vector3.X)).nor();
      matrix.applyToDirection(planeY.set(Vector3.Y));
      planeY.mulAdd(planeX, -planeX.dot(planeY)).nor();
      toClip(view, planeX, flatX);
      toClip(view, planeY, flatY);
    }
  }

  /** Whether the ink lies parallel to the screen, as all does that is not flat. */
  public boolean isFaceOn() {
    return !isFlat
        || (flatX[3] == 0
            && flatY[3] == 0
            && Math.abs(Math.hypot(flatX[0], flatX[1]) - 1) < FACE_ON
            && Math.abs(Math.hypot(flatY[0], flatY[1]) - 1) < FACE_ON);
  }

  /** Cuts a part at the near plane, unless it lies flat and may show where its middle does not. */
  @Override
  public boolean enter(Part entered) {
    part = entered;
    int index = part.segment;
    sight.project(line.points, startOf(index), origin);
    sight.project(line.points, endOf(index), step);
    double nearStart = origin[2] + NEAR * origin[3];
    double nearEnd = step[2] + NEAR * step[3];
    if (!isFlat && (nearStart < 0 || nearEnd < 0)) {
      double share = nearStart / (nearStart - nearEnd);
      part.from = nearStart < 0 ? Math.max(part.from, nearEnd < 0 ? 1 : share) : part.from;
      part.to = nearEnd < 0 ? Math.min(part.to, share) : part.to;
    }
    stepOf(index, step);
    boolean isPoint = !measure(index, part.from);
    part.isPoint = isPoint;
    flatLength = headingLength;
    dx = isPoint ? 1 : headingX;
    dy = isPoint ? 0 : headingY;
    // A flat segment that slopes lies in a plane of its own.
    for (int i = 0; i < 4 && isFlat; i++) {
      double left = flatY[i] * dx - flatX[i] * dy;
      double ahead = isPoint ? flatX[i] : step[i] / headingLength;
      axisX[i] = ahead * dx - left * dy;
      axisY[i] = ahead * dy + left * dx;
    }
    return part.to > part.from;
  }

  @Override
  public boolean hasLength(int segment) {
    return true;
  }

  @Override
  public boolean turn(End end) {
    boolean sharesPlane = !isFlat || !(slopes(end.neighbour) || slopes(part.segment));
    if (part.isPoint || !sharesPlane || !measure(end.neighbour, end.along)) {
      return false;
    }
    end.turn(dx, dy, headingX, headingY);
    return true;
  }

  @Override
  public double pixelsAt(double along) {
    return unitAt(along) / wAt(along);
  }

  /** On screen it is measured from the segment's end if its start is behind the camera. */
  @Override
  public double distanceAt(int segment, double along) {
    LinePath path = requireNonNull(line.path);
    if (!dashes.isOnScreen || along == 0 || along == 1) {
      return dashes.distanceAt(path, segment, along);
    }
    boolean isStartSeen = origin[2] + NEAR * origin[3] >= 0;
    return dashes.distanceTo(path, segment)
        + (isStartSeen ? between(along, 0) : -between(along, 1)) / wAt(along);
  }

  @Override
  public double placeBetween(double from, double to, double share) {
    double near = dashes.isOnScreen ? share * wAt(from) : share;
    double far = dashes.isOnScreen ? (1 - share) * wAt(to) : 1 - share;
    return from + (to - from) * near / (near + far);
  }

  /** The length of the width's unit at a place. */
  public double unitAt(double along) {
    return line.isInWorldUnits() ? pixelsPerUnit : wAt(along);
  }

  /** Like {@link #at}, for an offset along the segment and to its left. */
  public double[] beside(double along, double ahead, double left, double[] out) {
    return at(along, ahead * dx - left * dy, ahead * dy + left * dx, out);
  }

  /**
   * Finds the heading of a segment that touches a place on the current one. Returns whether it has
   * one.
   */
  private boolean measure(int index, double along) {
    stepOf(index, other);
    at(along, 0, 0, here);
    if (isFlat) {
      line.matrix.applyToDirection(turned);
    }
    headingX =
        isFlat ? turned.dot(planeX) * pixelsPerUnit : other[0] * here[3] - here[0] * other[3];
    headingY =
        isFlat ? turned.dot(planeY) * pixelsPerUnit : other[1] * here[3] - here[1] * other[3];
    headingLength = Math.sqrt(headingX * headingX + headingY * headingY);
    if (!(headingLength > (isFlat ? 0 : 1e-5 * Math.abs(other[2] * here[3])))) {
      return false;
    }
    headingX /= headingLength;
    headingY /= headingLength;
    return true;
  }

  /**
   * Writes the clip coordinates of an offset from a place on the segment to {@code out}, and
   * returns that.
   */
  public double[] at(double along, double x, double y, double[] out) {
    for (int i = 0; i < 4; i++) {
      out[i] = origin[i] + along * step[i] + x * axisX[i] + y * axisY[i];
    }
    return out;
  }

  /** The w of a place. */
  public double wAt(double along) {
    return origin[3] + along * step[3];
  }

  /** The length that one pixel spans at a place, in a direction or else across it. */
  double pixelAt(double along, double x, double y) {
    double w = Math.abs(wAt(along));
    if (!isFlat) {
      return w;
    }
    at(along, 0, 0, here);
    double ax = seen(axisX, 0);
    double ay = seen(axisX, 1);
    double bx = seen(axisY, 0);
    double by = seen(axisY, 1);
    return w
        * Math.min(
            64,
            w
                * Math.hypot(ax * y - bx * x, ay * y - by * x)
                / Math.max(Math.abs(ax * by - ay * bx), 1e-20));
  }

  /** The place on the segment, or on its extension, that a pixel lies beside. */
  public double placeOf(double x, double y) {
    double from = part.from;
    double to = part.to;
    if (part.isPoint) {
      return from;
    }
    if (isFlat) {
      double u = (dx * axisY[0] - dy * axisX[0]) - x * (dx * axisY[3] - dy * axisX[3]);
      double v = (dx * axisY[1] - dy * axisX[1]) - y * (dx * axisY[3] - dy * axisX[3]);
      double place =
          -((origin[0] - x * origin[3]) * v - (origin[1] - y * origin[3]) * u)
              / ((step[0] - x * step[3]) * v - (step[1] - y * step[3]) * u);
      return Double.isNaN(place) ? from : Math.max(from, Math.min(to, place));
    }
    double first = ahead(from, x, y);
    double last = ahead(to, x, y);
    return first >= 0 ? from : last <= 0 ? to : from + (to - from) * first / (first - last);
  }

  /** How far a place is ahead of a pixel, along the segment's direction on screen, times its w. */
  private double ahead(double along, double x, double y) {
    at(along, 0, 0, here);
    return (here[0] - x * here[3]) * dx + (here[1] - y * here[3]) * dy;
  }

  /** The pixels from the segment's line on screen to a pixel. */
  public double across(double x, double y) {
    at(part.from, 0, 0, here);
    return Math.abs((here[0] / here[3] - x) * dy - (here[1] / here[3] - y) * dx);
  }

  /** The pixels from a place to a pixel. */
  public double distance(double along, double x, double y) {
    at(along, 0, 0, here);
    double u = here[0] / here[3] - x;
    double v = here[1] / here[3] - y;
    return Math.sqrt(u * u + v * v);
  }

  /** The length on screen between two places on the segment, at the scale of the first. */
  private double between(double one, double another) {
    at(another, 0, 0, other);
    return other[3] > 0
        ? distance(one, other[0] / other[3], other[1] / other[3]) * wAt(one)
        : Double.POSITIVE_INFINITY;
  }

  /** The length between two places on the segment, at the scale of the first. */
  public double lengthOf(double one, double another) {
    return isFlat ? flatLength * Math.abs(another - one) : between(one, another);
  }

  /** The length of the neighbour at a join, as it starts out from there. */
  public double roomBeyond(End end) {
    measure(end.neighbour, end.along);
    return isFlat ? headingLength : headingLength / Math.abs(wAt(end.along) + end.way * other[3]);
  }

  /** How much a radius grows for each unit of length, from one place to another. */
  public double growth(double one, double first, double another, double last) {
    return ((isFlat ? last : last * wAt(one) / wAt(another)) - first) / lengthOf(one, another);
  }

  /**
   * Writes a place on a segment, with the line's matrix applied, to {@code out} and returns that.
   */
  public Vector3 pointAt(int index, double along, Vector3 out) {
    LinePath path = line.path;
    return line.matrix.applyTo(
        path == null || path.segmentCount() == 0
            ? line.points.point(index, out)
            : path.pointOn(index, along, out));
  }

  /** Whether a segment leaves the XY plane. */
  private boolean slopes(int index) {
    return line.points.z(startOf(index)) != line.points.z(endOf(index));
  }

  private int startOf(int index) {
    return line.path == null ? index : line.path.startOf(index);
  }

  private int endOf(int index) {
    return line.path == null ? index : line.path.endOf(index);
  }

  private void stepOf(int index, double[] out) {
    float[] xyz = line.points.items();
    int a = 3 * startOf(index);
    int b = 3 * endOf(index);
    turned.set(xyz[b] - xyz[a], xyz[b + 1] - xyz[a + 1], xyz[b + 2] - xyz[a + 2]);
    sight.project(
        (double) xyz[b] - xyz[a],
        (double) xyz[b + 1] - xyz[a + 1],
        (double) xyz[b + 2] - xyz[a + 2],
        0,
        out);
  }

  private double seen(double[] axis, int i) {
    return axis[i] * here[3] - here[i] * axis[3];
  }

  private void toClip(View view, Vector3 direction, double[] out) {
    float[] m = view.projection(Space.WORLD).matrix();
    for (int i = 0; i < 4; i++) {
      out[i] =
          (m[i] * direction.x + m[4 + i] * direction.y + m[8 + i] * direction.z) / pixelsPerUnit;
    }
    out[0] += out[3] * view.width() / 2;
    out[1] += out[3] * view.height() / 2;
  }
}
