package dev.linecraft.placement;

import dev.linecraft.internal.Require;

/**
 * Sets of layers, as a bit for each. Layers run from 0, the default, to 31, and higher ones draw
 * later.
 */
public final class Layers {
  /** The number of layers. */
  public static final int COUNT = 32;

  /** Every layer. */
  public static final int ALL = -1;

  private Layers() {}

  /** The set of some layers. {@code ~Layers.of(3)} is all but one. */
  public static int of(int... layers) {
    int set = 0;
    for (int layer : layers) {
      set |= 1 << Require.index("layer", layer, COUNT);
    }
    return set;
  }

  /** Whether a set has a layer. */
  public static boolean contains(int set, int layer) {
    return (set >>> layer & 1) != 0;
  }
}
