package dev.linecraft.globe;

import java.util.Random;

/** Seeded places, spread evenly over the sphere. */
final class Places {
  private Places() {}

  static LatLon anywhere(Random random) {
    return new LatLon(
        Math.toDegrees(Math.asin(random.nextDouble(-1, 1))), random.nextDouble(-180, 180));
  }
}
