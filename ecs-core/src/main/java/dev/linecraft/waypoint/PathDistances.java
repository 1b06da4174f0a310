package dev.linecraft.waypoint;

import dev.linecraft.geometry.LinePath;

/** Measures a whole course under its matrix, whatever its draw range. */
final class PathDistances {
  private PathDistances() {}

  static double length(Course course) {
    LinePath path = course.path();
    if (course.matrix() == null) {
      return path.distanceTo(path.segmentCount());
    }
    double length = 0;
    for (int i = 0; i < path.segmentCount(); i++) {
      length += path.segmentLength(i, course.matrix());
    }
    return length;
  }

  /**
   * Puts a cursor at a distance from the start. On a point, it takes the segment that it will leave
   * by.
   */
  static void seek(PathCursor cursor, Course course, double distance) {
    LinePath path = course.path();
    int last = path.segmentCount() - 1;
    int segment = 0;
    double before = 0;
    if (course.matrix() == null) {
      for (int step = Integer.highestOneBit(last); step > 0; step /= 2) {
        if (segment + step <= last && path.distanceTo(segment + step) < distance) {
          segment += step;
        }
      }
      before = path.distanceTo(segment);
    }
    double length = path.segmentLength(segment, course.matrix());
    while (segment < last
        && (before + length < distance || (before + length == distance && cursor.forwards()))) {
      before += length;
      segment++;
      length = path.segmentLength(segment, course.matrix());
    }
    cursor.place(
        path, segment, length == 0 ? 0 : Math.max(0, Math.min(1, (distance - before) / length)));
  }
}
