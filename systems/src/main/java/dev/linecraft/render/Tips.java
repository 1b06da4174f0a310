package dev.linecraft.render;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.style.WidthUnit;
import org.jspecify.annotations.Nullable;

/**
 * A line's end cap. Each tip is a line of one segment, placed for each view by its matrix alone,
 * along the chord that it covers. The line itself is cut short under it.
 */
final class Tips {
  private static final int BISECTIONS = 24;

  /** For a line whose segments may be millions of times longer than its tips. */
  private static final int FAR_BISECTIONS = 40;

  /**
   * The line runs at least this share of a tip's length into it, so that no seam shows between
   * them.
   */
  private static final float OUTLINE_OVERLAP = 0.2f;

  private static final float PICTURE_OVERLAP = 0.02f;

  /** The shortest chord that gives a tip its direction, as a share of its length. */
  private static final float LEAST_CHORD = 0.1f;

  final RetainedLine front;
  final RetainedLine back;

  private final RetainedLine line;
  private final LinePath path;

  /**
   * The float nearest to the end at hand. The points below are measured from it, to be exact far
   * from the origin.
   */
  private final Vector3 anchor = new Vector3();

  /**
   * The line's matrix, moved to the anchor as nearly as floats allow, and what is left of that
   * move.
   */
  private final Affine3 frame = new Affine3();

  private final Vector3 leftOver = new Vector3();

  /** The frame's translation alone. */
  private final Affine3 shift = new Affine3();

  private final Vector3 end = new Vector3();
  private final Vector3 seenEnd = new Vector3();
  private final Vector3 point = new Vector3();
  private final Vector3 other = new Vector3();
  private final Affine3 local = new Affine3();
  private final Affine3 placing = new Affine3();
  private final Color color = new Color();

  /** Null if lengths are measured in the world. */
  private @Nullable Projection screen;

  Tips(RetainedLine line, LinePath path) {
    this.line = line;
    this.path = path;
    front = stamp();
    back = stamp();
  }

  /** Puts the tips on the ends of a span, and shortens that. */
  void place(EndCap cap, Span span, Projection projection) {
    screen =
        line.style().unit() == WidthUnit.WORLD && path.space() == Space.WORLD ? null : projection;
    boolean isDrawn = span.end > span.start && path.segmentCount() > 0;
    double start = place(front, isDrawn ? cap.frontTip() : null, span.start, span.end);
    span.end = place(back, isDrawn ? cap.backTip() : null, span.end, span.start);
    span.start = start;
  }

  void release() {
    front.release();
    back.release();
  }

  private RetainedLine stamp() {
    // At z = 1, the matrix's third column is a second translation, finer than the first.
    LinePath unit = LinePath.of3D(0, 0, 1, 1, 0, 1);
    RetainedLine stamp = new RetainedLine(line.owner, unit.points(), unit, new StrokeStyle());
    // It is updated here, while a plan is made, so its changes must not call for another plan.
    stamp.isQueued = true;
    return stamp;
  }

  /** Returns the place where the line is to stop. */
  private double place(RetainedLine stamp, @Nullable Tip tip, double from, double limit) {
    stamp.isActive = false;
    int segment = (int) (limit > from ? from : Math.ceil(from) - 1);
    if (tip == null) {
      return from;
    }
    anchorAt(segment, from - segment);
    if (!see(seenEnd.set(pointOn(segment, from - segment, end)))) {
      return from;
    }
    StrokeStyle style = line.style();
    float fraction = style.fractionAt(path, segment, (float) (from - segment));
    float size = style.widthAt(segment, (float) (from - segment), fraction) * tip.scale();
    StrokeTexture picture = tip.texture();
    float length =
        size
            * (picture == null
                ? tip.length()
                : Textures.aspectOf(line.owner.textures.regionOf(picture)));
    float chord = length * Math.max(1 - tip.offset(), LEAST_CHORD);
    walk(from, limit, chord);
    float shrinking = Math.min(1, distanceOf(other.set(point)) / chord);
    if (!(shrinking > 0)) {
      return from;
    }
    boolean isReversed = picture != null && stamp == front;
    aim(stamp, other.set(end).sub(point).scl(length / chord), tip.offset(), isReversed);
    stamp
        .style()
        .width(size * tip.width() * shrinking)
        .widthCurve(tip.outline())
        .texture(picture)
        .textureScale(isReversed ? -1 : 1)
        .color(
            tip.hasColor()
                ? tip.getColor(color)
                : style.colorAt(segment, (float) (from - segment), fraction, color))
        .unit(style.unit())
        .alignment(style.alignment())
        .materials(style);
    stamp.points().space(path.space());
    stamp.depthBias = line.depthBias / (tip.width() * tip.scale());
    stamp.isActive = true;
    stamp.opacity(line.opacity).brightness(line.brightness).smoothFog(line.hasSmoothFog);
    stamp.update();
    float covered = length * shrinking * (1 - overlapOf(tip) - tip.offset());
    return covered > 0 ? walk(from, limit, covered) : from;
  }

  /** Lays the stamp's segment along a step, with its point some steps beyond the line's end. */
  private void aim(RetainedLine stamp, Vector3 step, float offset, boolean isReversed) {
    point.set(end).mulAdd(step, isReversed ? offset : offset - 1);
    step.scl(isReversed ? -1 : 1);
    float[] m = local.val;
    m[2] = point.x;
    m[6] = point.y;
    m[10] = point.z;
    m[0] = step.x;
    m[4] = step.y;
    m[8] = step.z;
    m[1] = -step.y;
    m[5] = step.x;
    float[] placed = placing.setToProduct(frame, local).val;
    placed[2] += leftOver.x;
    placed[6] += leftOver.y;
    placed[10] += leftOver.z;
    stamp.transform(placing);
  }

  private void anchorAt(int segment, double share) {
    path.pointOn(segment, share, anchor);
    float[] m = frame.set(line.matrix()).val;
    leftOver.set(moveToAnchor(m, 0), moveToAnchor(m, 4), moveToAnchor(m, 8));
    shift.val[3] = m[3];
    shift.val[7] = m[7];
    shift.val[11] = m[11];
  }

  /** Moves one row of a matrix, and returns what rounding left out. */
  private float moveToAnchor(float[] m, int row) {
    double exact =
        m[row + 3]
            + (double) m[row] * anchor.x
            + (double) m[row + 1] * anchor.y
            + (double) m[row + 2] * anchor.z;
    m[row + 3] = (float) exact;
    return (float) (exact - m[row + 3]);
  }

  private Vector3 pointOn(int segment, double share, Vector3 out) {
    int a = path.startOf(segment);
    int b = path.endOf(segment);
    return out.set(
        (float) (path.x(a) * (1 - share) + path.x(b) * share - anchor.x),
        (float) (path.y(a) * (1 - share) + path.y(b) * share - anchor.y),
        (float) (path.z(a) * (1 - share) + path.z(b) * share - anchor.z));
  }

  /**
   * The first place that is some distance from the end in a straight line, or else the last. Its
   * point is left in {@link #point}.
   */
  private double walk(double from, double limit, float distance) {
    point.set(end);
    double near = from;
    while (near != limit) {
      double far =
          limit > from
              ? Math.min(Math.floor(near) + 1, limit)
              : Math.max(Math.ceil(near) - 1, limit);
      int segment = (int) Math.min(near, far);
      if (!pointOn(segment, near - segment, other).equals(point)) {
        return near;
      }
      if (distanceOf(other.set(pointOn(segment, far - segment, point))) >= distance) {
        for (int i = (line.features & Features.FAR) == 0 ? BISECTIONS : FAR_BISECTIONS;
            i > 0;
            i--) {
          double middle = (near + far) / 2;
          if (distanceOf(pointOn(segment, middle - segment, other)) < distance) {
            near = middle;
          } else {
            far = middle;
          }
        }
        pointOn(segment, near - segment, point);
        return near;
      }
      near = far;
    }
    return near;
  }

  /** The distance from the end to a point of the line, which is spoilt. */
  private float distanceOf(Vector3 place) {
    return see(place) ? place.dst(seenEnd) : Float.POSITIVE_INFINITY;
  }

  /**
   * Moves a point of the line to where lengths are measured. Returns whether it is before the
   * camera.
   */
  private boolean see(Vector3 place) {
    frame.applyToDirection(place);
    if (screen == null) {
      return true;
    }
    boolean isSeen = screen.project(shift, place.add(leftOver)) > 0;
    place.z = 0;
    return isSeen;
  }

  /** The line stops where the outline is widest. */
  private static float overlapOf(Tip tip) {
    WidthCurve outline = tip.outline();
    int stop = 0;
    while (outline != null && outline.value(stop) < outline.greatest()) {
      stop++;
    }
    return outline == null ? PICTURE_OVERLAP : Math.max(OUTLINE_OVERLAP, outline.fraction(stop));
  }
}
