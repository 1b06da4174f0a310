package dev.linecraft.waypoint;

/**
 * The way to a target for something that cannot turn on the spot: straight, round an arc and
 * straight again. The target is given as so far ahead and so far to the side, which is the side of
 * the turn.
 */
final class Turn {
  /** The distance to go straight before the arc. */
  double lead;

  /** The radians to turn. */
  double angle;

  /** The distance to go straight after the arc. */
  double tail;

  /** How far a target lies inside the circle of a turn; negative outside. */
  static double depth(double ahead, double side, double radius) {
    return (side * (2 * radius - side) - ahead * ahead)
        / (radius + Math.hypot(ahead, radius - side));
  }

  void none() {
    lead = 0;
    angle = 0;
    tail = 0;
  }

  /** Turns at once, until the target is within reach, or else as near as the turn comes. */
  void toward(double ahead, double side, double radius, double reach) {
    none();
    double depth = depth(ahead, side, radius);
    double tangent = depth >= 0 ? 0 : Math.sqrt(ahead * ahead + side * (side - 2 * radius));
    if (tangent > reach) {
      // Two forms of one half-angle formula, each of which cancels where the other does not.
      angle =
          2
              * (ahead > 0
                  ? Math.atan2(side, ahead + tangent)
                  : Math.atan2(tangent - ahead, side - 2 * radius));
      tail = tangent - reach;
      return;
    }
    double abeam = Math.atan2(ahead, radius - side);
    double chord = reach * reach - depth * depth;
    double early =
        chord <= 0
            ? 0
            : 2 * Math.asin(Math.min(1, Math.sqrt(chord / (4 * radius * (radius - depth)))));
    angle = Math.max(0, (abeam < 0 ? abeam + 2 * Math.PI : abeam) - early);
  }

  /** Goes straight on until a target inside the turn has come out of it, and then turns to it. */
  void around(double ahead, double side, double radius, double reach) {
    double behind = Math.sqrt(side * (2 * radius - side));
    toward(-behind, side, radius, reach);
    lead = ahead + behind;
  }
}
