package dev.linecraft.waypoint;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Vector3d;

/**
 * Drives from point to point of a course, in 2D or 3D, at an even speed and with a limit on
 * turning. Arcs are worked out whole, so the track does not depend on the length of a step.
 *
 * <p>A waypoint that only a loop would reach counts as passed where the track comes nearest to it.
 * A point to stop or turn round at is always reached, by one loop if need be.
 */
@Internal
public final class Steering {
  /**
   * Waypoints of one move beyond these laps' worth wait for the next, so that no speed can hang a
   * step.
   */
  private static final int MOST_LAPS = 1000;

  /**
   * Among close points, those within a turn this much wider are given up too. Aiming at the first
   * that can just be reached would weave for ever.
   */
  private static final double WIDER = 1.5;

  /**
   * The cosine within which the path must lead away for that, so that a bend is not given up whole.
   */
  private static final double LEADS_AWAY = 0.87;

  private static final double ROUNDING = 1e-9;

  /** Degrees a second; infinity turns on the spot. */
  public float turnRate = Float.POSITIVE_INFINITY;

  /** The distance from a point at which it counts as reached. */
  public float arrivalRadius;

  /** The axis to turn about for a point that is dead astern. */
  public final Vector3 up = new Vector3(Vector3.Z);

  private final Vector3d position = new Vector3d();
  private final Vector3d heading = new Vector3d().set(1, 0, 0);
  private final Vector3d side = new Vector3d();
  private final Turn turn = new Turn();
  private final Vector3 aim = new Vector3();
  private final Vector3 lastAim = new Vector3();
  private final Vector3 from = new Vector3();
  private final Vector3 to = new Vector3();
  private double pace;
  private double radius;
  private double left;
  private double covered;

  /**
   * How far the aim and the position were moved from outside since the aim was taken. A miss by
   * that much is forgiven.
   */
  private double drift;

  private boolean hasAim;

  /**
   * The waypoints passed since the last move. A whole path's worth means that it is too small to
   * drive round.
   */
  private int passedOnTheSpot;

  /** Writes the position to {@code out} and returns that. */
  public Vector3 position(Vector3 out) {
    return position.get(out);
  }

  /** Writes the unit direction to {@code out} and returns that. */
  public Vector3 direction(Vector3 out) {
    return heading.get(out);
  }

  /** Sets the position. */
  public void moveTo(Vector3 place) {
    drift += position.get(from).dst(place);
    position.set(place);
  }

  /** Sets the direction, unless the vector is zero. */
  public void turnTo(Vector3 direction) {
    if (!direction.isZero()) {
      heading.set(direction).nor();
    }
  }

  /**
   * Drives for a time, and moves a cursor along with it.
   *
   * @param speed negative takes the points in reverse
   * @return the distance covered
   */
  public double advance(PathCursor cursor, Course course, double speed, double seconds) {
    cursor.begin(speed);
    pace = Math.abs(speed);
    radius = pace / Math.toRadians(turnRate);
    left = seconds;
    covered = 0;
    LinePath path = course.path();
    for (long i = (long) MOST_LAPS * (path.segmentCount() + 1); i > 0; i--) {
      left = cursor.rest(course, left);
      if (cursor.wait > 0 || pace == 0 || !cursor.hasAim(path)) {
        break;
      }
      if (!cursor.announced && !driveToAim(cursor, course, pace * seconds)) {
        break;
      }
      hasAim = false;
      if (!cursor.reach(course, PathEntry.TRAVEL)) {
        break;
      }
    }
    return covered;
  }

  /** Returns whether it got there in the time that is left. */
  private boolean driveToAim(PathCursor cursor, Course course, double stride) {
    inWorld(course, cursor.between(cursor.offPath ? cursor.fraction : cursor.farEnd(), aim));
    drift = hasAim ? drift + aim.dst(lastAim) : 0;
    lastAim.set(aim);
    hasAim = true;
    inWorld(course, cursor.between(0, from));
    inWorld(course, cursor.between(1, to));
    double before = covered;
    boolean overrun =
        passedOnTheSpot > course.path().segmentCount() && course.mode() != PathMode.ONCE;
    boolean reaches = plan(cursor, overrun || mustReach(cursor, course), overrun, stride);
    boolean done =
        straight(course, turn.lead) && arc(course) && straight(course, turn.tail) && reaches;
    if (covered > before) {
      cursor.moveOn();
    }
    if (done) {
      passedOnTheSpot = covered - before > stride * ROUNDING ? 1 : passedOnTheSpot + 1;
      return true;
    }
    passedOnTheSpot = overrun ? passedOnTheSpot : 0;
    if (!cursor.offPath) {
      cursor.fraction = PathEdits.shareOf(position.get(aim), from, to);
    }
    return false;
  }

  private static boolean mustReach(PathCursor cursor, Course course) {
    LinePath path = course.path();
    if (path.segmentCount() == 0) {
      return true;
    }
    boolean isFarEnd = !cursor.offPath || cursor.fraction == cursor.farEnd();
    return course.pauseAt(cursor.pointAt(path, isFarEnd == cursor.forwards())) > 0
        || (isFarEnd && cursor.isOnLastSegment(path) && course.mode() != PathMode.LOOP);
  }

  /** Sets {@link #turn} and {@link #side}. Returns whether the turn ends at the aim. */
  private boolean plan(PathCursor cursor, boolean mustReach, boolean overrun, double stride) {
    side.set(aim.x - position.x, aim.y - position.y, aim.z - position.z);
    double distance = side.len();
    double ahead = side.dot(heading);
    double along =
        (side.x * (to.x - from.x) + side.y * (to.y - from.y) + side.z * (to.z - from.z))
            * (cursor.forwards() ? 1 : -1);
    double rounding = ROUNDING * (position.len() + distance);
    double aside = side.mulAdd(heading, -ahead).len();
    if (aside <= rounding / 1000) {
      aside = 0;
      chooseSide();
    }
    side.nor();
    turn.none();
    if (distance <= arrivalRadius + rounding) {
      turn.lead = overrun ? left * pace : 0;
      return !overrun;
    }
    double depth = Turn.depth(ahead, aside, radius);
    double slack = arrivalRadius + rounding + Math.min(drift, radius / 2 + stride);
    if (mustReach && depth > slack) {
      turn.around(ahead, aside, radius, arrivalRadius);
      return true;
    }
    boolean isPast =
        ahead <= rounding
            && (mustReach ? distance <= slack && !overrun : depth > 0 || distance < radius);
    double spacing = from.dst(to);
    boolean isCrowded =
        !mustReach
            && spacing < radius
            && along > LEADS_AWAY * distance * spacing
            && Turn.depth(ahead, aside, WIDER * radius) > 0;
    if (!isPast && !isCrowded) {
      turn.toward(ahead, aside, radius, arrivalRadius);
    }
    return true;
  }

  private void chooseSide() {
    side.set(up).crs(heading);
    if (side.len() < 1e-6) {
      side.set(heading.y - heading.z, heading.z - heading.x, heading.x - heading.y);
    }
    if (side.len() < 1e-6) {
      side.set(heading.y, -heading.x, 0);
    }
  }

  private boolean straight(Course course, double length) {
    if (length <= 0) {
      return true;
    }
    double distance = Math.min(length, left * pace);
    position.mulAdd(heading, distance);
    spend(course, distance);
    return distance >= length * (1 - ROUNDING);
  }

  private boolean arc(Course course) {
    double angle = radius == 0 ? turn.angle : Math.min(turn.angle, left * pace / radius);
    // Whoever follows the direction can tell which way it turned only while a piece is well under a
    // half turn.
    int pieces = (int) Math.ceil(angle / (Math.PI / 4));
    for (int i = 0; i < pieces; i++) {
      double piece = angle / pieces;
      double sin = Math.sin(piece);
      double half = Math.sin(piece / 2);
      double versine = 2 * half * half;
      position.mulAdd(heading, radius * sin).mulAdd(side, radius * versine);
      double x = heading.x;
      double y = heading.y;
      double z = heading.z;
      heading.mulAdd(heading, -versine).mulAdd(side, sin).nor();
      side.mulAdd(side, -versine).set(side.x - x * sin, side.y - y * sin, side.z - z * sin);
      spend(course, radius * piece);
    }
    return angle >= turn.angle * (1 - ROUNDING);
  }

  private void spend(Course course, double distance) {
    covered += distance;
    left = Math.max(0, left - distance / pace);
    course.elapsed(distance / pace);
  }

  private static void inWorld(Course course, Vector3 point) {
    Affine3 matrix = course.matrix();
    if (matrix != null) {
      matrix.applyTo(point);
    }
  }
}
