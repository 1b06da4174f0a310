package dev.linecraft.geometry;

import com.badlogic.gdx.math.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * A place on a path that can be moved along it. It is kept as a segment and a fraction, so it stays
 * with the path when that is moved or scaled.
 */
public final class PathCursor {
  /** Laps of one move beyond these are skipped unannounced, so that no speed can hang a step. */
  private static final int MOST_LAPS = 1000;

  /** The share of a move that may be left to rounding when it ends on a point. */
  private static final double ROUNDING = 1e-9;

  private int segment;
  private double fraction;
  private int heading = 1;
  private boolean arrived;
  private boolean jumped;

  /** Hears of what a move passes, in order. */
  public interface Listener {
    /** A point was reached. Returns whether to go on. */
    boolean waypoint(int point);

    /** A loop, or a trip there and back, is complete. */
    void lap();

    /** The end was reached, in {@link PathMode#ONCE}. */
    void arrived();
  }

  /** The segment that the cursor is on. */
  public int segment() {
    return segment;
  }

  /** How far along its segment the cursor is, from 0 to 1. */
  public double fraction() {
    return fraction;
  }

  /** 1, or -1 on the way back in {@link PathMode#PINGPONG}. */
  public int heading() {
    return heading;
  }

  /** Whether the cursor has stopped at the end. */
  public boolean hasArrived() {
    return arrived;
  }

  /**
   * Whether the last move crossed a gap, between discrete segments or from the end to the start.
   */
  public boolean hasJumped() {
    return jumped;
  }

  /** Writes the cursor's place on a path that has points to {@code out}, and returns that. */
  public Vector3 position(LinePath path, Vector3 out) {
    int count = path.segmentCount();
    if (count == 0) {
      return path.point(0, out);
    }
    return segment < count ? path.pointOn(segment, fraction, out) : path.pointOn(count - 1, 1, out);
  }

  /** Goes to the path's start, or to its end if it is to run backwards, and starts afresh. */
  public void rewind(LinePath path, boolean backwards) {
    place(backwards ? Math.max(0, path.segmentCount() - 1) : 0, backwards ? 1 : 0);
    heading = 1;
    arrived = false;
  }

  /** Goes straight to a place. */
  public void place(int newSegment, double newFraction) {
    segment = newSegment;
    fraction = newFraction;
  }

  /**
   * Moves along a path, carrying what is left over round each corner.
   *
   * @param matrix under which distances are measured, if any
   * @param distance negative runs backwards
   * @return the distance covered, which is less than asked for if the cursor stopped
   */
  public double advance(
      LinePath path, @Nullable Affine3 matrix, double distance, PathMode mode, Listener listener) {
    jumped = false;
    int count = path.segmentCount();
    if (count == 0 || distance == 0) {
      return 0;
    }
    if (segment >= count) {
      place(count - 1, 1);
    }
    double wanted = Math.abs(distance);
    double left = wanted;
    double leftAtLastEnd = Double.NaN;
    int sign = distance > 0 ? 1 : -1;
    while (true) {
      boolean forwards = sign * heading > 0;
      double length = path.segmentLength(segment, matrix);
      double room = (forwards ? 1 - fraction : fraction) * length;
      if (left < room - wanted * ROUNDING) {
        fraction += (forwards ? left : -left) / length;
        arrived = false;
        return wanted;
      }
      left = Math.max(0, left - room);
      fraction = forwards ? 1 : 0;
      boolean atEnd = segment == (forwards ? count - 1 : 0);
      if (atEnd && mode != PathMode.ONCE) {
        double leg = leftAtLastEnd - left;
        if (leg == 0 || (room == 0 && hasNoLength(path, matrix))) {
          return wanted - left;
        }
        left = left > 2 * MOST_LAPS * leg ? left % (2 * leg) : left;
        leftAtLastEnd = left;
      }
      arrived &= room == 0;
      if (!pass(path, forwards, atEnd, mode, listener)) {
        return wanted - left;
      }
    }
  }

  /** Steps over the point at the end of the current segment. Returns whether to go on. */
  private boolean pass(
      LinePath path, boolean forwards, boolean atEnd, PathMode mode, Listener listener) {
    int point = forwards ? path.endOf(segment) : path.startOf(segment);
    boolean goOn = arrived || listener.waypoint(point);
    if (atEnd && mode == PathMode.ONCE) {
      if (!arrived) {
        listener.arrived();
      }
      arrived = true;
      return false;
    }
    arrived = false;
    if (atEnd && mode == PathMode.PINGPONG) {
      heading = -heading;
      if (heading > 0) {
        listener.lap();
      }
      return goOn;
    }
    place(Math.floorMod(segment + (forwards ? 1 : -1), path.segmentCount()), forwards ? 0 : 1);
    int next = forwards ? path.startOf(segment) : path.endOf(segment);
    jumped |=
        path.x(next) != path.x(point)
            || path.y(next) != path.y(point)
            || path.z(next) != path.z(point);
    if (atEnd) {
      listener.lap();
    }
    return goOn;
  }

  private static boolean hasNoLength(LinePath path, @Nullable Affine3 matrix) {
    for (int i = 0; i < path.segmentCount(); i++) {
      if (path.segmentLength(i, matrix) > 0) {
        return false;
      }
    }
    return true;
  }
}
