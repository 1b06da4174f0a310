package dev.linecraft.waypoint;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.change.Changes;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Internal;

/**
 * Records the edits of a path, and brings the cursors on it up to date. A cursor is carried by
 * points that move. When points come and go it stays where it is, and if the path no longer runs
 * there, it makes for the next point.
 */
@Internal
public final class PathEdits {
  /** Past this many insertions and removals, a cursor is found again by its position alone. */
  private static final int MOST_SPLICES = 1024;

  /** How far to look for a segment that was given another index by rewriting the points. */
  private static final int NEARBY = 16;

  private final LinePath path;
  private final Changes.Subscription subscription;

  /** Pairs of an index and the number of points that came there, negative if they went. */
  private final IntArray splices = new IntArray(0);

  private final Vector3 here = new Vector3();
  private final Vector3 start = new Vector3();
  private final Vector3 end = new Vector3();
  private final Vector3 from = new Vector3();
  private final Vector3 to = new Vector3();
  private int version;
  private int size;
  private LineType type;

  // The points, as now numbered, between which the cursor's segment lay. Either may be one beyond
  // the path.
  private int low;
  private int high;

  /** Starts recording. */
  public PathEdits(LinePath path) {
    this.path = path;
    size = path.pointCount();
    type = path.type();
    version = path.points().version();
    subscription = path.points().changes().subscribe((first, last) -> note(first));
  }

  /** Whether there was an edit since the last {@link #clear}. */
  public boolean any() {
    return version != path.points().version();
  }

  /** Forgets the edits, once each cursor has had them. */
  public void clear() {
    splices.clear();
    version = path.points().version();
    type = path.type();
  }

  /** Stops recording. */
  public void cancel() {
    subscription.cancel();
  }

  /** Gives a cursor the edits, which must be all those since it last moved. */
  public void applyTo(PathCursor cursor) {
    cursor.position(here);
    cursor.between(0, start);
    cursor.between(1, end);
    if (path.segmentCount() == 0) {
      if (size == 1) {
        settle(cursor, 0, 0);
      } else {
        cursor.leaveAt(here);
      }
      return;
    }
    boolean cut = renumber(cursor.segment);
    boolean keptStart = isAt(low, start);
    boolean keptEnd = isAt(high, end);
    // The closing segment ends at the first point, whose coming and going moves no index near it.
    cut |= isRing() && high == size && !keptEnd && !splices.isEmpty();
    int segment = segmentOf(low);
    boolean whole =
        !cut
            && type == path.type()
            && segment >= 0
            && segment < path.segmentCount()
            && path.startOf(segment) == low;
    if (whole && keptStart && keptEnd) {
      cursor.segment = segment;
    } else if (whole && (keptStart || keptEnd)) {
      stretch(cursor, segment);
    } else if (keptStart || keptEnd) {
      rejoinBetween(cursor);
    } else {
      recover(cursor, segment, whole && splices.isEmpty(), cut);
    }
  }

  private void note(int index) {
    int added = path.pointCount() - size;
    size = path.pointCount();
    if (added == 0 || splices.size > 2 * MOST_SPLICES) {
      return;
    }
    int last = splices.size - 1;
    if (last > 0
        && (splices.get(last) > 0) == (added > 0)
        && index == splices.get(last - 1) + Math.max(0, splices.get(last))) {
      splices.incr(last, added);
    } else {
      splices.add(index, added);
    }
  }

  /** Sets {@link #low} and {@link #high}. Returns whether the segment was split, or lost an end. */
  private boolean renumber(int segment) {
    low = type == LineType.DISCRETE ? 2 * segment : segment;
    high = low + 1;
    boolean cut = false;
    for (int i = 0; i < splices.size; i += 2) {
      int index = splices.get(i);
      int added = splices.get(i + 1);
      int after = index + Math.max(0, -added);
      cut |= index <= high && after > low;
      low = low >= after ? low + added : Math.min(low, index - 1);
      high = high >= after ? high + added : Math.min(high, index);
    }
    if (splices.size > 2 * MOST_SPLICES) {
      low = -1;
      high = size;
      return true;
    }
    return cut;
  }

  /** One end moved, so the nearest place on the segment is the least change. */
  private void stretch(PathCursor cursor, int segment) {
    double share = project(segment);
    if (cursor.offPath) {
      settle(cursor, segment, cursor.fraction);
    } else if (share > 0 && share < 1) {
      cursor.place(path, segment, share);
      cursor.moveOn();
    } else {
      settle(cursor, segment, share);
    }
  }

  /**
   * Neither end is where it was: the points were all moved, or written anew, or both ends are gone.
   */
  private void recover(PathCursor cursor, int segment, boolean onlyMoved, boolean cut) {
    int last = path.segmentCount() - 1;
    for (int i = 1; i <= 2 * NEARBY; i++) {
      int other = segment + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
      if (other >= 0
          && other <= last
          && isAt(path.startOf(other), start)
          && isAt(path.endOf(other), end)) {
        cursor.segment = other;
        return;
      }
    }
    int first = cursor.forwards() ? 0 : last;
    if (isAt(cursor.forwards() ? 0 : path.endOf(last), here)) {
      settle(cursor, first, 1 - cursor.farEnd());
    } else if (onlyMoved && cursor.offPath) {
      settle(cursor, segment, cursor.fraction);
    } else if (onlyMoved) {
      cursor.place(path, segment, cursor.fraction);
    } else {
      int nearest = nearest(0, last);
      if (cut && !runsHere(nearest)) {
        rejoinBetween(cursor);
      } else {
        rejoin(cursor, nearest);
      }
    }
  }

  private void rejoinBetween(PathCursor cursor) {
    int last = path.segmentCount() - 1;
    if (isRing()) {
      rejoin(cursor, nearest(low, Math.max(low, high - 1)));
    } else if (high <= 0) {
      settle(cursor, 0, 0);
    } else if (segmentOf(low) > last) {
      settle(cursor, last, 1);
    } else {
      int first = Math.max(0, segmentOf(low));
      rejoin(cursor, nearest(first, Math.max(first, Math.min(last, segmentOf(high - 1)))));
    }
  }

  private void rejoin(PathCursor cursor, int segment) {
    double share = project(segment);
    boolean isBeforeStart =
        !isRing()
            && share == 1 - cursor.farEnd()
            && segment == (cursor.forwards() ? 0 : path.segmentCount() - 1);
    if (runsHere(segment)) {
      boolean stays = cursor.announced && share == cursor.farEnd();
      cursor.place(path, segment, share);
      cursor.announced = stays;
    } else {
      settle(cursor, segment, isBeforeStart ? share : cursor.farEnd());
    }
  }

  /** Gives the cursor a place to make for, without moving it. */
  private void settle(PathCursor cursor, int segment, double fraction) {
    cursor.place(path, segment, fraction);
    cursor.leaveAt(here);
    cursor.announced &= fraction == cursor.farEnd();
  }

  private int nearest(int first, int last) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = first; i <= last; i++) {
      int segment = Math.floorMod(i, path.segmentCount());
      double distance = distanceTo(segment);
      if (distance < least) {
        least = distance;
        best = segment;
      }
    }
    return best;
  }

  private boolean runsHere(int segment) {
    return distanceTo(segment) <= 4 * Math.ulp(here.len() + (float) path.segmentLength(segment));
  }

  private double distanceTo(int segment) {
    return path.pointOn(segment, project(segment), from).dst(here);
  }

  private double project(int segment) {
    return shareOf(
        here, path.point(path.startOf(segment), from), path.point(path.endOf(segment), to));
  }

  /** The fraction of the way between two points that is nearest to a third. */
  static double shareOf(Vector3 point, Vector3 a, Vector3 b) {
    double x = (double) b.x - a.x;
    double y = (double) b.y - a.y;
    double z = (double) b.z - a.z;
    double square = x * x + y * y + z * z;
    double along =
        ((double) point.x - a.x) * x + ((double) point.y - a.y) * y + ((double) point.z - a.z) * z;
    return square == 0 ? 0 : Math.max(0, Math.min(1, along / square));
  }

  private boolean isAt(int point, Vector3 place) {
    int index = isRing() ? Math.floorMod(point, size) : point;
    return index >= 0 && index < size && path.point(index, from).epsilonEquals(place, 0);
  }

  private int segmentOf(int point) {
    return path.type() == LineType.DISCRETE ? Math.floorDiv(point, 2) : point;
  }

  private boolean isRing() {
    return path.isClosed() && path.type() == LineType.CONTINUOUS;
  }
}
