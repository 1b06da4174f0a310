package dev.linecraft.extrusion;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Require;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.TextureMode;
import org.jspecify.annotations.Nullable;

/**
 * Makes the surface of one line as a ribbon or a tube, with no GL. Widths and dashes are in world
 * units, whatever the style's unit. It reuses its memory, so extruding a line again allocates
 * nothing unless it has grown.
 */
public final class Extruder {
  /**
   * Corners up to this many radians are taken for parts of a curve: mitered, and shaded smoothly.
   */
  private static final double GENTLE = Math.toRadians(32);

  private static final double ROUND_STEP = Math.toRadians(18);

  private final StrokeStyle style;
  private final Affine3 matrix = new Affine3();
  private final Spans spans;
  private final Extrusion surface = new Extrusion();
  private final Ring ring = new Ring();
  private final Vector3 heading = new Vector3();
  private final Vector3 scratch = new Vector3();
  private float textureAspect = 1;
  private double rollOrigin;
  private double rollPerUnit;

  /**
   * A loop passes its first corner twice: the last ring of it opens the loop, and the others close
   * it.
   */
  private enum Corner {
    OPENING,
    BETWEEN,
    CLOSING
  }

  /** Follows a live line and style. */
  public Extruder(LinePath path, StrokeStyle style) {
    this.style = style;
    spans = new Spans(path, style, matrix);
  }

  /**
   * Sets the texture's width over its height, by which {@link TextureMode#TILE} repeats it. The
   * default is 1.
   */
  public Extruder textureAspect(float aspect) {
    textureAspect = Require.positive("the texture's aspect", aspect);
    return this;
  }

  /**
   * Makes the surface, which is good until the next call.
   *
   * @param transform moves the points, and changes no width
   * @param camera what a ribbon of {@link Alignment#VIEW} faces; with none it lies flat
   */
  public Extrusion extrude(CrossSection section, Affine3 transform, @Nullable Camera camera) {
    matrix.set(transform);
    Vector3 facing = spans.facing;
    spans.isRibbon = section.isRibbon();
    spans.eye = null;
    if (camera == null || style.alignment() == Alignment.FLAT) {
      matrix
          .applyToDirection(facing.set(Vector3.X))
          .nor()
          .crs(matrix.applyToDirection(scratch.set(Vector3.Y)).nor());
    } else {
      facing.set(camera.direction).scl(-1);
      spans.eye = camera instanceof OrthographicCamera ? null : camera.position;
    }
    facing.set(facing.isZero() ? Vector3.Z : facing).nor();
    spans.cut(textureAspect);
    surface.clear(section);
    // On a closed line, the last dash may run on into the first.
    int origin = 0;
    while (origin < spans.count() && spans.get(origin).joined) {
      origin++;
    }
    int end = origin + spans.count();
    for (int first = origin, i = origin + 1; i <= end; i++) {
      if (i == end || !spans.get(i).joined) {
        addRun(first, i - 1);
        first = i;
      }
    }
    return surface;
  }

  private void addRun(int first, int last) {
    Span head = spans.get(first);
    Span tail = spans.get(last);
    boolean closed = head.joined;
    surface.lift();
    rollOrigin = head.start.distance;
    rollPerUnit = closed && !spans.isRibbon ? -twistRound() / (tail.end.distance - rollOrigin) : 0;
    if (closed) {
      begin(tail);
      addCorner(tail, head, Corner.OPENING);
    } else {
      begin(head);
      addCap(head, head.start, -1);
    }
    for (int i = first; i < last; i++) {
      addCorner(spans.get(i), spans.get(i + 1), Corner.BETWEEN);
    }
    if (closed) {
      addCorner(tail, head, Corner.CLOSING);
    } else {
      addCap(tail, tail.end, 1);
    }
  }

  /** A frame that is carried round a loop without twisting comes back turned by this much. */
  private double twistRound() {
    Span tail = spans.get(spans.count() - 1);
    begin(tail);
    scratch.set(ring.up);
    for (int i = 0; i < spans.count(); i++) {
      ring.turn(aimAt(spans.get(i)));
    }
    float cos = scratch.dot(ring.up);
    return Math.atan2(scratch.crs(ring.up).dot(ring.forward), cos);
  }

  private void begin(Span span) {
    Ring.squareTo(ring.up.set(spans.facing), ring.forward.set(span.direction));
  }

  /** Puts the ring at an end of the span that it has come along. */
  private void arrive(Span span, Span.End end) {
    ring.centre.set(end.place);
    ring.course.set(span.direction);
    ring.stretch = 1;
    ring.crease = 0;
    if (spans.isRibbon) {
      Ring.squareTo(ring.forward.set(span.direction), spans.facingAt(end.place, ring.up));
    }
  }

  /** Sets the axis about which the ring turns into a span, and returns the angle. */
  private double aimAt(Span span) {
    heading.set(span.direction);
    if (spans.isRibbon) {
      Ring.squareTo(heading, ring.up);
    }
    float sin = ring.axis.set(ring.forward).crs(heading).len();
    if (sin < 1e-5f) {
      ring.axis.set(ring.up);
    } else {
      Ring.squareTo(ring.axis.nor(), ring.forward);
    }
    return Math.atan2(sin, ring.forward.dot(heading));
  }

  private void addCorner(Span before, Span after, Corner corner) {
    boolean opening = corner == Corner.OPENING;
    boolean same = corner == Corner.BETWEEN && before.end.looksLike(after.start);
    arrive(before, before.end);
    double angle = aimAt(after);
    double miter = 1 / Math.cos(angle / 2);
    boolean smooth = angle <= GENTLE;
    boolean mitered = smooth || before.join == Join.MITER;
    boolean shared = smooth && same;
    if (mitered) {
      ring.turn(angle / 2);
      ring.stretch = (float) miter;
      ring.crease = smooth ? 0 : (float) -angle / 2;
      ring.course.add(after.direction).nor();
      addRing(before.end, shared ? (before.lean() + after.lean()) / 2 : before.lean(), !opening);
      ring.crease = -ring.crease;
    } else {
      int steps = before.join == Join.ROUND ? stepsOf(angle, style.cornerVertices()) : 1;
      for (int i = 0; i < steps; i++) {
        addRing(before.end, before.lean(), !opening);
        ring.turn(angle / steps);
        ring.course.set(ring.forward);
      }
      ring.course.set(after.direction);
      addRing(before.end, after.lean(), !opening && !same);
    }
    addRing(after.start, after.lean(), !shared && corner != Corner.CLOSING);
    if (mitered) {
      ring.turn(angle / 2);
    }
    ring.forward.set(heading);
  }

  /** Adds the rings of an end: backwards for a sign of -1, forwards for 1. */
  private void addCap(Span span, Span.End end, int sign) {
    arrive(span, end);
    boolean round = style.cap() == Cap.ROUND;
    int steps =
        round
            ? stepsOf(
                Math.PI / 2, style.capVertices() == 0 ? 0 : Math.max(1, style.capVertices() / 2))
            : spans.isRibbon ? 0 : 2;
    for (int i = 0; i <= steps; i++) {
      int step = sign > 0 ? i : steps - i;
      float angle =
          round ? (float) Math.PI / 2 * step / steps : (float) Math.PI / 2 * Math.min(step, 1);
      float beyond = round ? (float) Math.sin(angle) : style.cap() == Cap.SQUARE ? 1 : 0;
      ring.centre.set(end.place).mulAdd(span.direction, sign * beyond * end.radius);
      dress(end, step == 0 ? span.lean() : sign * angle);
      ring.radius *= step > 0 && step == steps ? 0 : round ? (float) Math.cos(angle) : 1;
      surface.add(ring);
    }
  }

  private static int stepsOf(double angle, int vertices) {
    return vertices > 0 ? vertices + 1 : (int) Math.ceil(angle / ROUND_STEP - 1e-3);
  }

  private void addRing(Span.End end, float lean, boolean wanted) {
    if (wanted) {
      dress(end, lean);
      surface.add(ring);
    }
  }

  private void dress(Span.End end, float lean) {
    ring.radius = end.radius;
    ring.color.set(end.color);
    ring.u = end.u;
    ring.lean = lean;
    ring.roll = (float) ((end.distance - rollOrigin) * rollPerUnit);
  }
}
