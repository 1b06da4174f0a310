package dev.linecraft.terrain;

/** What an edit does to a height. */
public final class Sculpt {
  private final boolean flattens;
  private final float value;

  private Sculpt(boolean flattens, float value) {
    this.flattens = flattens;
    this.value = value;
  }

  /** Adds an amount. */
  public static Sculpt raise(float amount) {
    return new Sculpt(false, HeightMap.requireHeight("the amount", amount));
  }

  /** Takes an amount away. */
  public static Sculpt lower(float amount) {
    return new Sculpt(false, -HeightMap.requireHeight("the amount", amount));
  }

  /** Levels the ground at a height. */
  public static Sculpt flatten(float height) {
    return new Sculpt(true, HeightMap.requireHeight("the height", height));
  }

  /** The new height, for a weight from 0 to 1. */
  float apply(float height, float weight) {
    return flattens ? height * (1 - weight) + value * weight : height + value * weight;
  }

  /** The weight at a distance inside an edge. */
  static float weight(double inside, float softEdge) {
    if (inside >= softEdge) {
      return 1;
    }
    double t = Math.max(0, inside / softEdge);
    return (float) (t * t * (3 - 2 * t));
  }

  /** The distance of a place from a segment that runs from the origin. */
  static double distance(double x, double z, double alongX, double alongZ) {
    double squared = alongX * alongX + alongZ * alongZ;
    double t = squared == 0 ? 0 : Math.max(0, Math.min(1, (x * alongX + z * alongZ) / squared));
    double offX = x - t * alongX;
    double offZ = z - t * alongZ;
    return Math.sqrt(offX * offX + offZ * offZ);
  }
}
