package dev.linecraft.globe;

import dev.linecraft.internal.Internal;

/** The part of a sphere within an angle of a centre, with its rim. */
@Internal
public final class Disc {
  final Direction center = new Direction();
  private double chord2;

  /**
   * Sets the centre and the degrees of great circle to the rim. From 180 it is the whole sphere.
   */
  public Disc set(LatLon place, double degrees) {
    if (!(degrees >= 0)) {
      throw new IllegalArgumentException(
          "the disc's angle is " + degrees + "; it must be 0 or more");
    }
    center.setPlace(place.latitude(), place.longitude());
    chord2 = degrees >= 180 ? Double.POSITIVE_INFINITY : Math.pow(2 * Degrees.sin(degrees / 2), 2);
    return this;
  }

  /** Whether a place is surely more than some radians outside. */
  boolean isBeyond(Direction place, double radians) {
    return Math.sqrt(center.chord2(place)) > Math.sqrt(chord2) + radians;
  }

  boolean contains(Direction place) {
    return center.chord2(place) <= chord2;
  }

  /** Half the radians of a great circle that lie inside, given its point nearest to the centre. */
  double halfCrossing(Direction nearest) {
    double miss2 = center.chord2(nearest);
    double share = (chord2 - miss2) / (4 - 2 * miss2);
    return share > 0 ? 2 * Math.asin(Math.sqrt(Math.min(1, share))) : 0;
  }
}
