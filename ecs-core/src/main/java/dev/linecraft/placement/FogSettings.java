package dev.linecraft.placement;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;

/**
 * How brightness falls with the distance from the camera. A bad value throws and changes nothing.
 */
public final class FogSettings {
  private final Color color = new Color(Color.BLACK);
  private float fullBright = 250;
  private float fadeOut = 500;
  private int levels = 32;
  private float interval = 0.2f;
  private int version;

  /** Copies other settings. */
  public FogSettings set(FogSettings other) {
    return range(other.fullBright, other.fadeOut)
        .levels(other.levels)
        .interval(other.interval)
        .color(other.color);
  }

  /** The distance up to which brightness is 1. */
  public float fullBright() {
    return fullBright;
  }

  /** The distance from which brightness is 0. */
  public float fadeOut() {
    return fadeOut;
  }

  /**
   * Sets the distances between which brightness falls from 1 to 0. The defaults are 250 and 500.
   */
  public FogSettings range(float newFullBright, float newFadeOut) {
    if (Require.atLeast("fullBright", newFullBright, 0) >= Require.finite("fadeOut", newFadeOut)) {
      throw new IllegalArgumentException(
          "fadeOut is "
              + newFadeOut
              + "; it must be more than fullBright, which is "
              + newFullBright);
    }
    fullBright = newFullBright;
    fadeOut = newFadeOut;
    return changed();
  }

  /** The number of steps from 1 down to 0. */
  public int levels() {
    return levels;
  }

  /** Sets the number of steps from 1 down to 0. The default is 32. */
  public FogSettings levels(int steps) {
    levels = Require.atLeast("the number of levels", steps, 1);
    return changed();
  }

  /** The seconds between refreshes. */
  public float interval() {
    return interval;
  }

  /** Sets the simulated seconds between refreshes, 0.2 by default. At 0 every frame has one. */
  public FogSettings interval(float seconds) {
    interval = Require.atLeast("the interval", seconds, 0);
    return changed();
  }

  /** Writes the colour to {@code out} and returns that. */
  public Color getColor(Color out) {
    return out.set(color);
  }

  /**
   * Sets what lines blend toward, black by default. With a clear colour they fade into whatever is
   * behind them.
   */
  public FogSettings color(Color newColor) {
    Require.finite("a part of the colour", newColor.r + newColor.g + newColor.b + newColor.a);
    color.set(newColor);
    return changed();
  }

  /** The brightness at a distance from the camera, at the nearest of the levels. */
  public float brightnessAt(float distance) {
    return (float)
            Math.round(
                MathUtils.clamp((fadeOut - distance) / (fadeOut - fullBright), 0, 1) * levels)
        / levels;
  }

  /** A number that differs after each edit. */
  @Internal
  public int version() {
    return version;
  }

  private FogSettings changed() {
    version++;
    return this;
  }
}
