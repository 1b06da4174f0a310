package dev.linecraft.geometry;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Polygon;
import com.badlogic.gdx.math.Polyline;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.Welding;
import org.jspecify.annotations.Nullable;

/** Points, and how they are linked into segments. It belongs to no entity. */
public final class LinePath implements EditableLine<LinePath> {
  final PointList list = new PointList();
  LineType type = LineType.CONTINUOUS;
  boolean closed;
  float fractionStart;
  float fractionEnd = 1;

  private transient @Nullable PathMeasure measure;

  /** Makes an open line from x, y pairs. */
  public static LinePath of2D(float... xy) {
    return new LinePath().addAll(xy, 2);
  }

  /** Makes an open line from x, y, z triples. */
  public static LinePath of3D(float... xyz) {
    return new LinePath().addAll(xyz, 3);
  }

  /** Makes an open line from a polyline's transformed vertices. */
  public static LinePath of(Polyline polyline) {
    return of2D(polyline.getTransformedVertices());
  }

  /** Makes a closed line from a polygon's transformed vertices. */
  public static LinePath of(Polygon polygon) {
    return of2D(polygon.getTransformedVertices()).closed(true);
  }

  /** Samples a 2D libGDX path at even steps of its parameter. */
  public static LinePath sample2D(com.badlogic.gdx.math.Path<Vector2> path, int segments) {
    LinePath line = new LinePath();
    Vector2 point = new Vector2();
    for (int i = 0; i <= Require.atLeast("segments", segments, 1); i++) {
      line.add(path.valueAt(point, (float) i / segments));
    }
    return line;
  }

  /** Samples a 3D libGDX path at even steps of its parameter. */
  public static LinePath sample3D(com.badlogic.gdx.math.Path<Vector3> path, int segments) {
    LinePath line = new LinePath();
    Vector3 point = new Vector3();
    for (int i = 0; i <= Require.atLeast("segments", segments, 1); i++) {
      line.add(path.valueAt(point, (float) i / segments));
    }
    return line;
  }

  /** An independent copy. */
  public LinePath copy() {
    return new LinePath().set(this);
  }

  /** Makes this path equal to another. */
  public LinePath set(EditableLine<?> other) {
    list.set(other);
    return type(other.type())
        .closed(other.isClosed())
        .drawFraction(other.drawFractionStart(), other.drawFractionEnd());
  }

  @Override
  public LinePath path() {
    return this;
  }

  /** The index of the point where a segment starts. */
  public int startOf(int segment) {
    return type == LineType.DISCRETE ? 2 * segment : segment;
  }

  /** The index of the point where a segment ends. */
  public int endOf(int segment) {
    int end = startOf(segment) + 1;
    return end == list.size ? 0 : end;
  }

  /** The length of one segment. */
  public double segmentLength(int segment) {
    return segmentLength(segment, null);
  }

  /** The length of one segment under a matrix, or under none. */
  @Internal
  public double segmentLength(int segment, @Nullable Affine3 matrix) {
    Require.index("segment", segment, segmentCount());
    float[] xyz = list.xyz;
    int a = 3 * startOf(segment);
    int b = 3 * endOf(segment);
    double x = (double) xyz[b] - xyz[a];
    double y = (double) xyz[b + 1] - xyz[a + 1];
    double z = (double) xyz[b + 2] - xyz[a + 2];
    return matrix == null ? Math.sqrt(x * x + y * y + z * z) : matrix.lengthOf(x, y, z);
  }

  /** The distance along the line to the start of a segment; {@code segmentCount()} is allowed. */
  public double distanceTo(int segment) {
    return measure().distanceTo(Require.index("segment", segment, segmentCount() + 1));
  }

  /** Writes the point a fraction of the way along one segment to {@code out}, and returns that. */
  public Vector3 pointOn(int segment, double fraction, Vector3 out) {
    Require.index("segment", segment, segmentCount());
    float[] xyz = list.xyz;
    int a = 3 * startOf(segment);
    int b = 3 * endOf(segment);
    double rest = 1 - fraction;
    return out.set(
        (float) (xyz[a] * rest + xyz[b] * fraction),
        (float) (xyz[a + 1] * rest + xyz[b + 1] * fraction),
        (float) (xyz[a + 2] * rest + xyz[b + 2] * fraction));
  }

  /** Writes the unit direction of one segment to {@code out}: zero if it has no length. */
  public Vector3 directionOf(int segment, Vector3 out) {
    double length = segmentLength(segment);
    if (length == 0) {
      return out.setZero();
    }
    float[] xyz = list.xyz;
    int a = 3 * startOf(segment);
    int b = 3 * endOf(segment);
    return out.set(
        (float) (((double) xyz[b] - xyz[a]) / length),
        (float) (((double) xyz[b + 1] - xyz[a + 1]) / length),
        (float) (((double) xyz[b + 2] - xyz[a + 2]) / length));
  }

  /** Whether a draw range, by points or by fraction, leaves anything out. It measures nothing. */
  public boolean hasDrawRange() {
    return fractionStart > 0
        || fractionEnd < 1
        || segmentsBefore(drawStart()) > 0
        || segmentsBefore(drawEnd()) < segmentCount();
  }

  /** The distance along the line at which drawing starts, by both ranges. */
  public double drawStartDistance() {
    return Math.max(
        measure().distanceTo(segmentsBefore(drawStart())), fractionStart * measure().length());
  }

  /**
   * The distance along the line at which drawing ends, by both ranges. It is never before the
   * start.
   */
  public double drawEndDistance() {
    double end =
        Math.min(measure().distanceTo(segmentsBefore(drawEnd())), fractionEnd * measure().length());
    return Math.max(drawStartDistance(), end);
  }

  /** Where the drawn part starts, as a segment's index plus the share of the way along it. */
  @Internal
  public double drawStartPlace() {
    return Math.max(segmentsBefore(drawStart()), fractionStart > 0 ? placeAt(fractionStart) : 0);
  }

  /** The same for its end. Nothing is drawn unless that is after the start. */
  @Internal
  public double drawEndPlace() {
    int last = segmentsBefore(drawEnd());
    return fractionEnd < 1 ? Math.min(last, placeAt(fractionEnd)) : last;
  }

  /**
   * A new line of the part that is drawn, with no draw range. It is open if anything is left out.
   */
  public LinePath drawnPart() {
    if (!hasDrawRange()) {
      return copy().drawRange(0, LAST_POINT);
    }
    LinePath part = new LinePath().type(type).space(space());
    double start = drawStartDistance();
    double end = drawEndDistance();
    if (end == start) {
      return part;
    }
    Vector3 point = new Vector3();
    int first = measure().segmentAt(start);
    int last = measure().segmentAt(end);
    for (int segment = first; segment <= last; segment++) {
      if (segment == first || type == LineType.DISCRETE) {
        part.add(
            segment == first ? measure().pointAt(start, point) : point(startOf(segment), point));
      }
      part.add(segment == last ? measure().pointAt(end, point) : point(endOf(segment), point));
    }
    return part;
  }

  private double placeAt(float fraction) {
    int high = segmentCount();
    double distance = fraction * distanceTo(high);
    int low = 0;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (distanceTo(middle) < distance) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double length = distanceTo(high) - distanceTo(low);
    return low + (length == 0 ? fraction : (distance - distanceTo(low)) / length);
  }

  int clampToPoints(long index) {
    return (int)
        Math.min(index, type == LineType.DISCRETE ? Math.max(0, list.size - 1) : segmentCount());
  }

  /** The number of segments that end at or before a point. */
  int segmentsBefore(int point) {
    return type == LineType.DISCRETE ? (point + 1) / 2 : point;
  }

  void changeFractions(float from, float to) {
    float start = MathUtils.clamp(Require.finite("the fraction to draw from", from), 0f, 1f);
    float end = MathUtils.clamp(Require.finite("the fraction to draw to", to), 0f, 1f);
    if (start != fractionStart || end != fractionEnd) {
      fractionStart = start;
      fractionEnd = end;
      list.changes().announce();
    }
  }

  void writeShape(int index, LinePath shape) {
    Require.index("point", index, list.size + 1);
    if (type == LineType.DISCRETE && index % 2 != 0) {
      throw new IllegalArgumentException(
          "index is " + index + "; on a discrete line it must be even");
    }
    PointList points = shape.pointsAs(type);
    list.splice(index, Math.min(points.size, list.size - index), points.xyz, points.size, 3);
  }

  void convert(LineType newType) {
    if (newType == type) {
      return;
    }
    PointList points = pointsAs(newType);
    boolean loops =
        newType == LineType.CONTINUOUS
            && points.size > 3
            && Welding.same(points.xyz, 0, points.size - 1);
    setAll(loops ? points.resize(points.size - 1) : points);
    relink(newType, newType == LineType.CONTINUOUS ? loops : closed);
  }

  /** The points with which an open line of some type has this line's segments. */
  private PointList pointsAs(LineType target) {
    if (type == LineType.DISCRETE && target == LineType.CONTINUOUS) {
      return Chain.of(this);
    }
    PointList points = new PointList();
    Vector3 point = new Vector3();
    for (int segment = 0; segment < segmentCount(); segment++) {
      if (segment == 0 || target == LineType.DISCRETE) {
        points.add(point(startOf(segment), point));
      }
      points.add(point(endOf(segment), point));
    }
    return points;
  }

  void relink(LineType newType, boolean newClosed) {
    if (newType != type || newClosed != closed) {
      type = newType;
      closed = newClosed;
      list.edited(0, list.size);
    }
  }

  PathMeasure measure() {
    if (measure == null) {
      measure = new PathMeasure(this);
    }
    return measure;
  }
}
