package dev.linecraft.waypoint;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * A place on a path that can be moved along it. It is kept as a segment and a fraction, so it stays
 * with the path when that is moved or scaled. {@link PathEdits} keeps it right through edits.
 */
public final class PathCursor {

  /** A fraction this near to a point is left to {@link #advance}, which allows for rounding. */
  private static final double MARGIN = 1e-7;

  private static final int REVERSED = 1;
  private static final int STARTED = 2;
  private static final int ARRIVED = 4;
  private static final int JUMPED = 8;
  private static final int RESUMING = 16; // Restored, and yet to be given its path.

  int segment;
  double fraction;

  /** The seconds still to wait at a point. */
  double wait;

  /** Whether the point ahead has been reached and told of, and the cursor is still on it. */
  boolean announced;

  /** Whether the cursor is on its way to its place, and {@link #aside} from it. */
  boolean offPath;

  /** The fraction that a unit of distance adds, or NaN while {@link #cruise} must not be used. */
  private double perUnit = Double.NaN;

  // The segment's ends as they were last read: cruising touches nothing else, and edits are told by
  // them.
  private float startX;
  private float startY;
  private float startZ;
  private float endX;
  private float endY;
  private float endZ;
  private byte heading = 1;

  /** Bits in place of booleans keep a cursor to 72 bytes, and a step of many is bound by memory. */
  private byte flags;

  private @Nullable Vector3 aside;

  /** Where it is, for {@link #restore}; null if it has not started. */
  @Internal
  public @Nullable CursorState state() {
    return is(STARTED)
        ? new CursorState(
            segment,
            fraction,
            wait,
            announced,
            heading < 0,
            is(REVERSED),
            is(ARRIVED),
            offPath ? aside().cpy() : null)
        : null;
  }

  /** Takes a saved place, from which it goes on after {@link #attach}. */
  @Internal
  public void restore(CursorState state) {
    Require.atLeast("the segment", state.segment(), 0);
    Require.fraction("the fraction", (float) state.fraction());
    Require.atLeast("the pause", (float) state.pause(), 0);
    reset();
    segment = state.segment();
    fraction = state.fraction();
    wait = state.pause();
    announced = state.announced();
    heading = (byte) (state.returning() ? -1 : 1);
    set(REVERSED, state.reversed());
    set(ARRIVED, state.arrived());
    offPath = state.aside() != null;
    if (state.aside() != null) {
      aside().set(state.aside());
    }
    set(STARTED | RESUMING, true);
  }

  /**
   * Meets a new path, or none. A restored cursor keeps its place if the path has it; any other is
   * {@link #reset}.
   */
  @Internal
  public void attach(@Nullable LinePath path) {
    if (!is(RESUMING)
        || path == null
        || path.pointCount() == 0
        || (path.pointCount() > 1 && segment >= path.segmentCount())) {
      reset();
      return;
    }
    boolean wasOffPath = offPath;
    place(path, segment, fraction);
    offPath = wasOffPath;
    set(RESUMING, false);
  }

  /** The segment that the cursor is on, or is making for. */
  public int segment() {
    return segment;
  }

  /** How far along its segment the cursor is, from 0 to 1. */
  public double fraction() {
    return fraction;
  }

  /** Whether the cursor is on the way back in {@link PathMode#PINGPONG}. */
  public boolean isReturning() {
    return heading < 0;
  }

  /** Whether the cursor has been put on a path. */
  public boolean hasStarted() {
    return is(STARTED);
  }

  /** Whether the cursor has stopped at the end. */
  public boolean hasArrived() {
    return is(ARRIVED);
  }

  /** Whether the cursor is pausing at a point. */
  public boolean isWaiting() {
    return wait > 0;
  }

  /**
   * Whether the last move crossed a gap, between discrete segments or from the end to the start.
   */
  @Internal
  public boolean hasJumped() {
    return is(JUMPED);
  }

  /** Writes where the cursor is, in the path's coordinates, to {@code out} and returns that. */
  public Vector3 position(Vector3 out) {
    between(fraction, out);
    return offPath ? out.add(aside()) : out;
  }

  /**
   * Writes the way that the cursor is going, in the path's coordinates and of any length, to {@code
   * out} and returns that.
   */
  public Vector3 direction(Vector3 out) {
    return offPath
        ? out.set(aside()).scl(-1)
        : out.set(endX - startX, endY - startY, endZ - startZ).scl(forwards() ? 1 : -1);
  }

  /** Takes the cursor off its path, so that a follower starts afresh in the next step. */
  public void reset() {
    set(RESUMING | STARTED | ARRIVED, false);
    perUnit = Double.NaN;
  }

  /**
   * Starts afresh on a path that has points.
   *
   * @param offset the distance from the start, or from the end if the speed is negative. It wraps
   *     round, or is clamped in {@link PathMode#ONCE}
   */
  @Internal
  public void start(Course course, double speed, double offset) {
    reset();
    set(STARTED, true);
    set(REVERSED, speed < 0);
    heading = 1;
    wait = 0;
    announced = false;
    LinePath path = course.path();
    int last = Math.max(0, path.segmentCount() - 1);
    place(path, is(REVERSED) ? last : 0, is(REVERSED) ? 1 : 0);
    if (offset != 0) {
      Riding.skip(this, course, offset);
    }
  }

  /**
   * Puts the cursor beside the path, in the path's coordinates. It goes straight back to its place
   * before it goes on.
   */
  @Internal
  public void leaveAt(Vector3 point) {
    offPath = !between(fraction, aside()).scl(-1).add(point).isZero();
    announced &= !offPath;
    perUnit = Double.NaN;
  }

  /**
   * The short way to {@link #advance}, for a move that stays within the segment. Neither the path
   * nor its matrix may have changed since that was last called.
   *
   * @param distance negative runs backwards
   * @return whether the cursor moved; if not, call {@link #advance}
   */
  @Internal
  public boolean cruise(double distance) {
    double next = fraction + distance * perUnit;
    if (next > MARGIN && next < 1 - MARGIN && (is(REVERSED) ? distance < 0 : distance > 0)) {
      fraction = next;
      return true;
    }
    return false;
  }

  /**
   * Moves along a path, carrying what is left over round each corner and through each pause.
   *
   * @param speed negative runs backwards
   * @return the distance covered
   */
  @Internal
  public double advance(Course course, double speed, double seconds) {
    return Riding.advance(this, course, speed, seconds);
  }

  /** Takes in the direction of a new move. */
  void begin(double speed) {
    set(JUMPED, false);
    perUnit = Double.NaN;
    if (speed != 0 && is(REVERSED) != (speed < 0)) {
      set(REVERSED, !is(REVERSED));
      set(ARRIVED, false);
      announced = !offPath && fraction == farEnd();
    }
  }

  /** Spends time on a pause, and returns what is left of it. */
  double rest(Course course, double seconds) {
    if (wait == 0) {
      return seconds;
    }
    double spent = Math.min(wait, seconds);
    wait -= spent;
    course.elapsed(spent);
    return seconds - spent;
  }

  /**
   * Counts the place ahead as reached, and aims at the next. Returns whether there is one.
   *
   * @param gaps how to cross a gap in the path
   */
  boolean reach(Course course, PathEntry gaps) {
    LinePath path = course.path();
    boolean alone = path.segmentCount() == 0;
    if (offPath && !alone && fraction != farEnd()) {
      offPath = false;
      if (fraction == 1 - farEnd()) {
        visit(course, pointAt(path, !forwards()));
      }
      return true;
    }
    offPath = false;
    fraction = farEnd();
    boolean atEnd = alone || isOnLastSegment(path);
    boolean stops = atEnd && course.mode() == PathMode.ONCE;
    if (!announced) {
      announced = true;
      visit(course, alone ? 0 : pointAt(path, forwards()));
      if (atEnd && !stops && !alone && (course.mode() == PathMode.LOOP || heading < 0)) {
        course.lap();
      }
    }
    if (stops && !is(ARRIVED)) {
      wait = 0;
      course.arrived();
    }
    set(ARRIVED, stops);
    if (stops || alone) {
      return false;
    }
    if (wait == 0) {
      stepOver(path, atEnd && course.mode() == PathMode.PINGPONG, gaps);
    }
    return true;
  }

  /** Goes straight to a place on a path that has points. */
  void place(LinePath path, int newSegment, double newFraction) {
    segment = newSegment;
    fraction = newFraction;
    offPath = false;
    perUnit = Double.NaN;
    float[] xyz = path.points().items();
    boolean alone = path.pointCount() == 1;
    int a = alone ? 0 : 3 * path.startOf(segment);
    int b = alone ? 0 : 3 * path.endOf(segment);
    startX = xyz[a];
    startY = xyz[a + 1];
    startZ = xyz[a + 2];
    endX = xyz[b];
    endY = xyz[b + 1];
    endZ = xyz[b + 2];
  }

  /** Writes the point at a fraction of the segment, as it was last read, and returns that. */
  Vector3 between(double share, Vector3 out) {
    double rest = 1 - share;
    return out.set(
        (float) (startX * rest + endX * share),
        (float) (startY * rest + endY * share),
        (float) (startZ * rest + endZ * share));
  }

  boolean forwards() {
    return is(REVERSED) == (heading < 0);
  }

  /** The fraction that the cursor is going towards. */
  int farEnd() {
    return forwards() ? 1 : 0;
  }

  boolean hasAim(LinePath path) {
    return path.pointCount() > (offPath ? 0 : 1);
  }

  boolean isOnLastSegment(LinePath path) {
    return segment == (forwards() ? path.segmentCount() - 1 : 0);
  }

  int pointAt(LinePath path, boolean end) {
    return end ? path.endOf(segment) : path.startOf(segment);
  }

  void turnRound() {
    heading = (byte) -heading;
  }

  void moveOn() {
    announced = false;
    set(ARRIVED, false);
  }

  private void visit(Course course, int point) {
    wait = course.pauseAt(point);
    course.waypoint(point);
  }

  void glide(double distance, double length) {
    moveOn();
    if (offPath) {
      aside().scl((float) (1 - distance / length));
    } else {
      perUnit = heading / length;
      fraction += (forwards() ? distance : -distance) / length;
    }
  }

  private void stepOver(LinePath path, boolean turnsRound, PathEntry gaps) {
    announced = false;
    if (turnsRound) {
      turnRound();
      return;
    }
    boolean forwards = forwards();
    float x = forwards ? endX : startX;
    float y = forwards ? endY : startY;
    float z = forwards ? endZ : startZ;
    int next = forwards ? segment + 1 : segment - 1;
    int count = path.segmentCount();
    place(path, next == count ? 0 : next < 0 ? count - 1 : next, forwards ? 0 : 1);
    x -= forwards ? startX : endX;
    y -= forwards ? startY : endY;
    z -= forwards ? startZ : endZ;
    if (x != 0 || y != 0 || z != 0) {
      aside().set(x, y, z);
      offPath = gaps == PathEntry.TRAVEL;
      set(JUMPED, is(JUMPED) || !offPath);
    }
  }

  double legLength(@Nullable Affine3 matrix) {
    double x = offPath ? aside().x : (double) endX - startX;
    double y = offPath ? aside().y : (double) endY - startY;
    double z = offPath ? aside().z : (double) endZ - startZ;
    return matrix == null ? Math.sqrt(x * x + y * y + z * z) : matrix.lengthOf(x, y, z);
  }

  private boolean is(int flag) {
    return (flags & flag) != 0;
  }

  private void set(int flag, boolean on) {
    flags = (byte) (on ? flags | flag : flags & ~flag);
  }

  private Vector3 aside() {
    if (aside == null) {
      aside = new Vector3();
    }
    return aside;
  }
}
