package dev.linecraft.waypoint;

import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;

/** Moves a {@link PathCursor} exactly along its path. */
final class Riding {
  /** Laps of one move beyond these are skipped unannounced, so that no speed can hang a step. */
  private static final int MOST_LAPS = 1000;

  /** The share of a move that may be left to rounding when it ends on a point. */
  private static final double ROUNDING = 1e-9;

  private Riding() {}

  static double advance(PathCursor cursor, Course course, double speed, double seconds) {
    LinePath path = course.path();
    Affine3 matrix = course.matrix();
    cursor.begin(speed);
    double pace = Math.abs(speed);
    double left = seconds;
    double covered = 0;
    double leftAtEnd = Double.NaN;
    double coveredAtEnd = 0;
    while (true) {
      left = cursor.rest(course, left);
      if (cursor.wait > 0 || pace == 0 || !cursor.hasAim(path)) {
        return covered;
      }
      double length = cursor.legLength(matrix);
      double room = cursor.offPath ? length : Math.abs(cursor.farEnd() - cursor.fraction) * length;
      course.elapsed(0);
      if (left * pace < room - seconds * pace * ROUNDING) {
        cursor.glide(left * pace, length);
        course.elapsed(left);
        return covered + left * pace;
      }
      if (room > 0) {
        cursor.moveOn();
        cursor.fraction = cursor.offPath ? cursor.fraction : cursor.farEnd();
        course.elapsed(Math.min(left, room / pace));
      }
      left = Math.max(0, left - room / pace);
      covered += room;
      if (!cursor.offPath
          && !cursor.announced
          && cursor.isOnLastSegment(path)
          && course.mode() != PathMode.ONCE) {
        double leg = leftAtEnd - left;
        if (leg == 0 || (room == 0 && PathDistances.length(course) == 0)) {
          return covered;
        }
        double skipped = left > 2 * MOST_LAPS * leg ? left - left % (2 * leg) : 0;
        covered += skipped == 0 ? 0 : skipped / leg * (covered - coveredAtEnd);
        left -= skipped;
        leftAtEnd = left;
        coveredAtEnd = covered;
      }
      if (!cursor.reach(course, PathEntry.JUMP)) {
        return covered;
      }
    }
  }

  /** Puts a cursor that has just started a distance further on, with no events. */
  static void skip(PathCursor cursor, Course course, double offset) {
    double length = PathDistances.length(course);
    if (length == 0) {
      return;
    }
    boolean reversed = !cursor.forwards();
    double period = course.mode() == PathMode.PINGPONG ? 2 * length : length;
    double along =
        course.mode() == PathMode.ONCE
            ? Math.max(0, Math.min(length, offset))
            : offset - Math.floor(offset / period) * period;
    if (along > length && course.mode() == PathMode.PINGPONG) {
      cursor.turnRound();
      along = period - along;
    }
    PathDistances.seek(cursor, course, reversed ? length - along : along);
  }
}
