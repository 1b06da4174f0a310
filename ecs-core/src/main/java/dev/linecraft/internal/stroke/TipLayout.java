package dev.linecraft.internal.stroke;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;
import org.jspecify.annotations.Nullable;

/**
 * Where a tip lies on the end of a line: along the chord that it covers. A place is a segment's
 * index plus the share of the way along it. Points are measured from the float nearest to the end,
 * to be exact far from the origin.
 */
public final class TipLayout {
  /** Enough for a segment that is millions of times longer than its tip. */
  private static final int MOST_BISECTIONS = 40;

  private static final float PRECISION = 1e-6f;

  /** The line runs at least this share of a tip's length into it, so that no seam shows. */
  private static final float OUTLINE_OVERLAP = 0.2f;

  private static final float PICTURE_OVERLAP = 0.02f;
  private static final float LEAST_CHORD = 0.1f;

  /** The line's matrix, moved to the end as nearly as floats allow. */
  public final Affine3 frame = new Affine3();

  /** What rounding left out of that move. */
  public final Vector3 leftOver = new Vector3();

  /** The line's end, in the frame. */
  public final Vector3 end = new Vector3();

  /** From the tip's base to its point, in the frame. */
  public final Vector3 step = new Vector3();

  /** The segment that the end is on. */
  public int segment;

  /** The share of the way along it. */
  public double along;

  /** Under 1 where the line is too short for the whole tip. */
  public float shrinking;

  /** The place where the line stops under the tip. */
  public double stop;

  private final Vector3 anchor = new Vector3();

  /** The frame's translation alone. */
  private final Affine3 shift = new Affine3();

  private final Vector3 seenStart = new Vector3();
  private final Vector3 reached = new Vector3();
  private final Vector3 other = new Vector3();
  private @Nullable Projection screen;
  private double from;
  private double limit;

  /** The chord that gives a tip its direction, as a share of the tip's length. */
  public static float chordShare(Tip tip) {
    return Math.max(1 - tip.offset(), LEAST_CHORD);
  }

  /** What a tip cuts off its line, as a share of its length. It stops at the tip's widest. */
  public static float coveredShare(Tip tip) {
    WidthCurve outline = tip.outline();
    int widest = 0;
    while (outline != null && outline.value(widest) < outline.greatest()) {
      widest++;
    }
    float overlap =
        outline == null ? PICTURE_OVERLAP : Math.max(OUTLINE_OVERLAP, outline.fraction(widest));
    return 1 - overlap - tip.offset();
  }

  /**
   * Goes to one end of the drawn part of a line. Returns whether that is before the camera.
   *
   * @param measuredOn null if lengths are measured in the world
   */
  public boolean begin(
      LinePath path,
      Affine3 matrix,
      @Nullable Projection measuredOn,
      double place,
      double otherEnd) {
    screen = measuredOn;
    from = place;
    limit = otherEnd;
    segment = (int) (limit > from ? from : Math.ceil(from) - 1);
    along = from - segment;
    path.pointOn(segment, along, anchor);
    frame.set(matrix);
    leftOver.set(moveToAnchor(0), moveToAnchor(4), moveToAnchor(8));
    return see(other.set(pointOn(path, segment, along, end)));
  }

  /** Lays a tip of some length on that end. Returns whether there is any room for it. */
  public boolean fit(LinePath path, Tip tip, float length) {
    float chord = length * chordShare(tip);
    double base = walk(path, from, end, limit, chord);
    shrinking = Math.min(1, distanceOf(other.set(reached)) / chord);
    if (!(shrinking > 0)) {
      return false;
    }
    step.set(end).sub(reached).scl(length / chord);
    float covered = length * shrinking * coveredShare(tip);
    if (covered > 0 && Math.abs(base - segment - 0.5) > 0.5) {
      // A line that bends under the tip would leave by its side, so it runs in no farther than a
      // straight one.
      walk(path, base, reached, from, chord * shrinking - covered);
      see(seenStart.set(end));
      covered = Math.max(covered, distanceOf(reached));
    }
    stop = covered > 0 ? walk(path, from, end, limit, covered) : from;
    return true;
  }

  /** Moves one row of the frame, and returns what rounding left out. */
  private float moveToAnchor(int row) {
    float[] m = frame.val;
    double exact =
        m[row + 3]
            + (double) m[row] * anchor.x
            + (double) m[row + 1] * anchor.y
            + (double) m[row + 2] * anchor.z;
    m[row + 3] = (float) exact;
    shift.val[row + 3] = m[row + 3];
    return (float) (exact - m[row + 3]);
  }

  private Vector3 pointOn(LinePath path, int index, double share, Vector3 out) {
    int a = path.startOf(index);
    int b = path.endOf(index);
    return out.set(
        (float) (path.x(a) * (1 - share) + path.x(b) * share - anchor.x),
        (float) (path.y(a) * (1 - share) + path.y(b) * share - anchor.y),
        (float) (path.z(a) * (1 - share) + path.z(b) * share - anchor.z));
  }

  /**
   * The first place that is some distance from a start in a straight line, or else the last before
   * a gap or the last place. Its point is left in {@link #reached}.
   */
  private double walk(LinePath path, double first, Vector3 start, double last, float distance) {
    see(seenStart.set(reached.set(start)));
    double near = first;
    while (near != last) {
      double far =
          last > first ? Math.min(Math.floor(near) + 1, last) : Math.max(Math.ceil(near) - 1, last);
      int index = (int) Math.min(near, far);
      if (!pointOn(path, index, near - index, other).equals(reached)) {
        return near;
      }
      if (distanceOf(other.set(pointOn(path, index, far - index, reached))) >= distance) {
        double found = bisect(path, index, near, far, distance);
        pointOn(path, index, found - index, reached);
        return found;
      }
      near = far;
    }
    return near;
  }

  private double bisect(LinePath path, int index, double inside, double outside, float distance) {
    double near = inside;
    double far = outside;
    for (int i = 0; i < MOST_BISECTIONS; i++) {
      double middle = (near + far) / 2;
      float excess = distanceOf(pointOn(path, index, middle - index, other)) - distance;
      if (Math.abs(excess) <= PRECISION * distance) {
        return middle;
      } else if (excess < 0) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return near;
  }

  /** The distance from the walk's start to a point, which is spoilt. */
  private float distanceOf(Vector3 point) {
    return see(point) ? point.dst(seenStart) : Float.POSITIVE_INFINITY;
  }

  /** Moves a point to where lengths are measured. Returns whether it is before the camera. */
  private boolean see(Vector3 point) {
    frame.applyToDirection(point);
    if (screen == null) {
      return true;
    }
    boolean isSeen = screen.project(shift, point.add(leftOver)) > 0;
    point.z = 0;
    return isSeen;
  }
}
