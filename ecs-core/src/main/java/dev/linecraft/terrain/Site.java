package dev.linecraft.terrain;

/** A place on a height map that a {@link Scattering} has chosen. */
public final class Site {
  /** The place along the map's x. */
  public final float x;

  /** The place along the map's z. */
  public final float z;

  /** Degrees about y. */
  public final float turn;

  /** A factor for each axis. */
  public final float scale;

  Site(float x, float z, float turn, float scale) {
    this.x = x;
    this.z = z;
    this.turn = turn;
    this.scale = scale;
  }
}
