package dev.linecraft.terrain;

import com.badlogic.gdx.math.RandomXS128;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Rules for strewing things on a height map. The candidates depend on the seed and the spacing, and
 * the ground only decides which are taken, so an edit moves nothing elsewhere. A bad value throws
 * and changes nothing.
 */
public final class Scattering {
  private static final int THROWS = 6;
  private static final int MOST_CELLS = 1 << 24;
  private long seed;
  private float spacing = 1;
  private float minSlope;
  private float maxSlope = 90;
  private float minHeight = -Float.MAX_VALUE;
  private float maxHeight = Float.MAX_VALUE;
  private float minTurn;
  private float maxTurn = 360;
  private float minScale = 1;
  private float maxScale = 1;
  private int version;

  /** What all random choices come from. */
  public long seed() {
    return seed;
  }

  /** Sets the seed. The default is 0. */
  public Scattering seed(long newSeed) {
    seed = newSeed;
    return changed();
  }

  /** The least distance between sites. */
  public float spacing() {
    return spacing;
  }

  /** Sets the least distance between sites, seen from above. The default is 1. */
  public Scattering spacing(float distance) {
    spacing = Require.positive("the spacing", distance);
    return changed();
  }

  /** The gentlest slope, in degrees. */
  public float minSlope() {
    return minSlope;
  }

  /** The steepest slope, in degrees. */
  public float maxSlope() {
    return maxSlope;
  }

  /** Keeps to a range of slopes, in degrees. The default is 0 to 90. */
  public Scattering slope(float min, float max) {
    requireRange("slope", min, max);
    minSlope = min;
    maxSlope = max;
    return changed();
  }

  /** The lowest ground. */
  public float minHeight() {
    return minHeight;
  }

  /** The highest ground. */
  public float maxHeight() {
    return maxHeight;
  }

  /** Keeps to a range of heights. The default is any. */
  public Scattering height(float min, float max) {
    requireRange("height", min, max);
    minHeight = min;
    maxHeight = max;
    return changed();
  }

  /** The least turn, in degrees. */
  public float minTurn() {
    return minTurn;
  }

  /** The greatest turn, in degrees. */
  public float maxTurn() {
    return maxTurn;
  }

  /** Sets the range of the random turn about y, in degrees. The default is 0 to 360. */
  public Scattering turn(float min, float max) {
    requireRange("turn", min, max);
    minTurn = min;
    maxTurn = max;
    return changed();
  }

  /** The least scale. */
  public float minScale() {
    return minScale;
  }

  /** The greatest scale. */
  public float maxScale() {
    return maxScale;
  }

  /** Sets the range of the random scale. The default is 1 to 1. */
  public Scattering scale(float min, float max) {
    requireRange("scale", Require.positive("the least scale", min), max);
    minScale = min;
    maxScale = max;
    return changed();
  }

  /** A number that differs after each change of the rules. */
  @Internal
  public int version() {
    return version;
  }

  /** The candidates that the ground suits now. */
  public List<Site> sites(HeightMap map) {
    List<Site> sites = candidates(map);
    sites.removeIf(site -> !accepts(map, site));
    return sites;
  }

  /** Whether the height and the slope at a site are in range. */
  @Internal
  public boolean accepts(HeightMap map, Site site) {
    float height = map.heightAt(site.x, site.z);
    float slope = map.slopeAt(site.x, site.z);
    return height >= minHeight && height <= maxHeight && slope >= minSlope && slope <= maxSlope;
  }

  /**
   * Random sites all over a map, whatever its heights.
   *
   * @throws IllegalArgumentException if the spacing is so small that there would be many millions
   */
  @Internal
  public List<Site> candidates(HeightMap map) {
    // No cell of this size can hold two sites.
    double cell = spacing / Math.sqrt(2);
    double columns = Math.ceil(map.width() / cell);
    double rows = Math.ceil(map.depth() / cell);
    if (columns * rows > MOST_CELLS) {
      throw new IllegalArgumentException(
          "the spacing is "
              + spacing
              + "; on this map it must be over "
              + (float) (spacing * Math.sqrt(columns * rows / MOST_CELLS)));
    }
    int across = (int) columns;
    @Nullable Site[] grid = new Site[across * (int) rows];
    List<Site> sites = new ArrayList<>();
    Random random = new RandomXS128(seed);
    for (int i = 0; i < THROWS * grid.length; i++) {
      int at = random.nextInt(grid.length);
      int row = at / across;
      float x = (float) ((at % across + random.nextDouble()) * cell);
      float z = (float) ((row + random.nextDouble()) * cell);
      if (grid[at] == null
          && x <= map.width()
          && z <= map.depth()
          && isClear(grid, across, at, x, z)) {
        Site site =
            new Site(x, z, between(minTurn, maxTurn, random), between(minScale, maxScale, random));
        grid[at] = site;
        sites.add(site);
      }
    }
    return sites;
  }

  private boolean isClear(@Nullable Site[] grid, int across, int at, double x, double z) {
    for (int i = 0; i < 25; i++) {
      int near = at + (i / 5 - 2) * across + i % 5 - 2;
      Site other = near >= 0 && near < grid.length ? grid[near] : null;
      if (other != null && Math.hypot(other.x - x, other.z - z) < spacing) {
        return false;
      }
    }
    return true;
  }

  private static float between(double min, double max, Random random) {
    return (float) (min + (max - min) * random.nextDouble());
  }

  private static void requireRange(String what, float min, float max) {
    if (Require.finite("the least " + what, min) > Require.finite("the greatest " + what, max)) {
      throw new IllegalArgumentException(
          "the " + what + " is from " + min + " to " + max + "; the range must run upwards");
    }
  }

  private Scattering changed() {
    version++;
    return this;
  }
}
