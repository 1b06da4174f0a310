package dev.linecraft.globe;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import dev.linecraft.internal.Internal;

/**
 * Follows a point over a sphere, leg by leg, and finds where each leg crosses the rims of discs. It
 * allocates nothing.
 */
@Internal
public final class Sweep {
  private final Direction from = new Direction();
  private final Direction to = new Direction();
  private final Direction ahead = new Direction();
  private final Direction extreme = new Direction();

  /** The leg's radians; 0 for a jump. */
  private double length;

  /** Makes the next leg: the shorter arc to a place. To the antipode it sets out northwards. */
  public Sweep to(double latitude, double longitude) {
    from.set(to);
    to.setPlace(latitude, longitude);
    return measure();
  }

  /** Makes the next leg: the shorter arc to the place below a position. */
  public Sweep to(Vector3 position) {
    from.set(to);
    to.aim(position.x, position.y, position.z);
    return measure();
  }

  /** Makes the latest leg a jump, which passes nothing on its way. */
  public Sweep jump() {
    length = 0;
    return this;
  }

  /**
   * Adds to {@code out} the fractions of the latest leg at which the point enters or leaves a disc:
   * none, one or two, in order.
   *
   * @param wasInside whether it counted as inside before the leg. If the disc has changed so that
   *     this is wrong, a crossing at 0 comes first
   */
  public void crossings(Disc disc, boolean wasInside, FloatArray out) {
    boolean endsInside = disc.contains(to);
    boolean startsInside = length == 0 ? endsInside : disc.contains(from);
    if (startsInside != wasInside) {
      out.add(0);
    }
    // From outside, a rim that is farther than the leg is long cannot be reached.
    if (length == 0 || (!startsInside && !endsInside && disc.isBeyond(from, length))) {
      return;
    }
    double nearest = Math.atan2(disc.center.dot(ahead), disc.center.dot(from));
    double half = disc.halfCrossing(at(nearest));
    // The leg's other side lies round the farthest point if it starts inside, and else round the
    // nearest.
    double middle = startsInside ? nearest + Math.PI : nearest;
    double reach = startsInside ? Math.PI - half : half;
    middle = Math.IEEEremainder(middle - length / 2, 2 * Math.PI) + length / 2;
    if (startsInside != endsInside) {
      out.add(share(middle - reach));
    } else if (middle > 0 && middle < length && disc.contains(at(middle)) != startsInside) {
      out.add(share(middle - reach), share(middle + reach));
    }
  }

  private float share(double radians) {
    return (float) Math.max(0, Math.min(1, radians / length));
  }

  private Direction at(double radians) {
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    extreme.aim(
        from.x * cos + ahead.x * sin, from.y * cos + ahead.y * sin, from.z * cos + ahead.z * sin);
    return extreme;
  }

  private Sweep measure() {
    double cos = from.dot(to);
    if (ahead.aim(to.x - cos * from.x, to.y - cos * from.y, to.z - cos * from.z)) {
      length = Math.atan2(Math.abs(ahead.dot(to)), cos);
    } else if (cos > 0) {
      length = 0;
    } else {
      length = Math.PI;
      if (!ahead.aim(-from.y * from.x, 1 - from.y * from.y, -from.y * from.z)) {
        ahead.setPlace(0, 0);
      }
    }
    return this;
  }
}
