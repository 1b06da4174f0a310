package dev.linecraft.picking;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.Welding;
import dev.linecraft.internal.spatial.Sight;
import dev.linecraft.style.Alignment;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The centre line of a figure in a view: which part is drawn, and how its segments run and meet. As
 * in the shaders, directions lie on screen or in a flat line's plane, and lengths are pixels times
 * w.
 */
final class Centerline {
  /**
   * Just short of where facets are cut, so that rounding does not take the cap of a segment that is
   * cut here.
   */
  private static final double NEAR = 1 + Projection.NEAR_TOLERANCE / 2;

  final Sight sight = new Sight();

  /**
   * The drawn part lies between two places, each a segment's index plus the share of the way along
   * it.
   */
  double start;

  double end;
  boolean isFlat;
  double pixelsPerUnit;

  /** The part of the current segment that is drawn and before the camera. */
  double from;

  double to;

  /** Its direction. */
  double dx;

  double dy;

  /** Whether it has no length, or is seen end on. */
  boolean isPoint;

  int segment;
  PointList points = new PointList();
  @Nullable LinePath path;
  Affine3 matrix = new Affine3();

  /** The direction that {@link #measure} found. */
  double headingX;

  double headingY;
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

  /** Looks at a figure's whole draw range. */
  void set(Figure figure, View view) {
    points = figure.points;
    path = figure.path;
    matrix = figure.matrix;
    sight.set(view, points.space(), matrix);
    Projection projection = view.projection(points.space());
    pixelsPerUnit = projection.pixelsPerUnit();
    isFlat = figure.style.alignment() == Alignment.FLAT && points.space() == Space.WORLD;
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
    findRange();
  }

  /** Goes to a segment or a dot. Returns whether any of it is drawn and before the camera. */
  boolean enter(int index) {
    segment = index;
    from = Math.max(0, start - index);
    to = Math.min(1, end - index);
    if (to <= from) {
      return false;
    }
    sight.project(points, startOf(index), origin);
    sight.project(points, endOf(index), step);
    double nearStart = origin[2] + NEAR * origin[3];
    double nearEnd = step[2] + NEAR * step[3];
    if (!isFlat && (nearStart < 0 || nearEnd < 0)) {
      double share = nearStart / (nearStart - nearEnd);
      from = nearStart < 0 ? Math.max(from, nearEnd < 0 ? 1 : share) : from;
      to = nearEnd < 0 ? Math.min(to, share) : to;
    }
    stepOf(index, step);
    isPoint = !measure(index, from);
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
    return to > from;
  }

  /**
   * Finds the heading of a segment that touches a place on the current one. Returns whether it has
   * one.
   */
  boolean measure(int index, double along) {
    stepOf(index, other);
    at(along, 0, 0, here);
    if (isFlat) {
      matrix.applyToDirection(turned);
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
  double[] at(double along, double x, double y, double[] out) {
    for (int i = 0; i < 4; i++) {
      out[i] = origin[i] + along * step[i] + x * axisX[i] + y * axisY[i];
    }
    return out;
  }

  double wAt(double along) {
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
  double placeOf(double x, double y) {
    if (isPoint) {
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
  double ahead(double along, double x, double y) {
    at(along, 0, 0, here);
    return (here[0] - x * here[3]) * dx + (here[1] - y * here[3]) * dy;
  }

  /** The pixels from the segment's line on screen to a pixel. */
  double across(double x, double y) {
    at(from, 0, 0, here);
    return Math.abs((here[0] / here[3] - x) * dy - (here[1] / here[3] - y) * dx);
  }

  boolean isBeforeCamera(double along) {
    return at(along, 0, 0, here)[2] + NEAR * here[3] >= 0;
  }

  /** The pixels from a place to a pixel. */
  double distance(double along, double x, double y) {
    at(along, 0, 0, here);
    double u = here[0] / here[3] - x;
    double v = here[1] / here[3] - y;
    return Math.sqrt(u * u + v * v);
  }

  /** The length on screen between two places on the segment, at the scale of the first. */
  double between(double one, double another) {
    at(another, 0, 0, other);
    return other[3] > 0
        ? distance(one, other[0] / other[3], other[1] / other[3]) * wAt(one)
        : Double.POSITIVE_INFINITY;
  }

  /** How much a radius grows for each unit of length, from one place to a later one. */
  double growth(double one, double first, double another, double last) {
    return isFlat
        ? (last - first) / (flatLength * (another - one))
        : (last * wAt(one) / wAt(another) - first) / between(one, another);
  }

  /**
   * The drawn segment that the current one runs on into, forwards for 1 and backwards for -1; -1 if
   * there is none.
   */
  int neighbour(int way) {
    if (path == null || (way < 0 ? from > 0 : to < 1)) {
      return -1;
    }
    int count = path.segmentCount();
    boolean isDiscrete = path.type() == LineType.DISCRETE;
    int next = segment;
    for (int tried = 1; tried < count; tried++) {
      next = path.isClosed() ? Math.floorMod(next + way, count) : next + way;
      if (next < 0 || next == count) {
        return -1;
      }
      if (!isEmpty(next) || isDiscrete) {
        boolean touches =
            !isEmpty(next)
                && Welding.same(
                    points.items(),
                    endOf(way < 0 ? next : segment),
                    startOf(way < 0 ? segment : next));
        return touches
                && (way < 0 ? start < next + 1 && end >= next + 1 : start <= next && end > next)
            ? next
            : -1;
      }
    }
    return -1;
  }

  /**
   * Whether the current segment is a repeated point, which the line passes over. A line that is all
   * in one place has its first.
   */
  boolean isPassedOver(Bounds bounds) {
    return path != null
        && path.type() != LineType.DISCRETE
        && isEmpty(segment)
        && (segment > 0 || bounds.diagonal() > 0);
  }

  boolean isEmpty(int index) {
    return Welding.same(points.items(), startOf(index), endOf(index));
  }

  /** Whether a segment leaves the XY plane. */
  boolean slopes(int index) {
    return points.z(startOf(index)) != points.z(endOf(index));
  }

  /**
   * Writes a place on a segment, in the figure's own coordinates, to {@code out} and returns that.
   */
  Vector3 pointAt(int index, double along, Vector3 out) {
    return path == null || path.segmentCount() == 0
        ? points.point(index, out)
        : path.pointOn(index, along, out);
  }

  private int startOf(int index) {
    return path == null ? index : path.startOf(index);
  }

  private int endOf(int index) {
    return path == null ? index : path.endOf(index);
  }

  private void stepOf(int index, double[] out) {
    float[] xyz = points.items();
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

  private void findRange() {
    if (path == null || path.segmentCount() == 0) {
      start = path == null ? points.drawStart() : 0;
      end = points.drawEnd() + 1;
    } else if (path.drawFractionStart() > 0 || path.drawFractionEnd() < 1) {
      start = placeAt(path, path.drawStartDistance());
      end = placeAt(path, path.drawEndDistance());
    } else {
      int perSegment = path.type() == LineType.DISCRETE ? 2 : 1;
      int first = (path.drawStart() + perSegment - 1) / perSegment;
      int last = (path.drawEnd() + perSegment - 1) / perSegment;
      start = first;
      end = last;
    }
  }

  private static double placeAt(LinePath line, double distance) {
    int index = line.segmentAt((float) distance);
    double size = line.distanceTo(index + 1) - line.distanceTo(index);
    return index + (size == 0 ? 0 : (distance - line.distanceTo(index)) / size);
  }
}
