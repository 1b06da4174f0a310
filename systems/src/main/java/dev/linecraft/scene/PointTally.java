package dev.linecraft.scene;

import dev.linecraft.format.Limits;

/**
 * The points that one scene file has expanded to so far, whether they are kept or filtered away.
 */
final class PointTally {
  private long points;

  void add(SceneValue place, long more) {
    points += Math.max(0, more);
    if (points > Limits.POINTS) {
      throw place.fault("the scene comes to over 10,000,000 points, which is the limit");
    }
  }
}
