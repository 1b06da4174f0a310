package dev.linecraft.style;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.internal.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Colours at fractions of a line's length, blended evenly between them. It cannot be changed, and
 * may serve many lines.
 */
public final class ColorGradient {
  /** The most stops. For more, colour each segment. */
  public static final int MOST_STOPS = 32;

  private final float[] fractions;
  private final Color[] colors;

  private ColorGradient(float[] fractions, Color[] colors) {
    this.fractions = Stops.checked(fractions, colors.length, MOST_STOPS);
    this.colors = new Color[colors.length];
    for (int i = 0; i < colors.length; i++) {
      Color color = colors[i];
      Require.finite("a part of a colour", color.r + color.g + color.b + color.a);
      this.colors[i] = color.cpy();
    }
  }

  /** Spreads colours evenly from the start to the end. */
  public static ColorGradient of(Color... colors) {
    return new ColorGradient(Stops.even(colors.length), colors);
  }

  /** Puts colours at fractions that rise from 0 to 1. Two at one fraction make a step. */
  public static ColorGradient of(float[] fractions, Color... colors) {
    return new ColorGradient(fractions, colors);
  }

  /**
   * Keeps a line's colour and multiplies its alpha, from one factor at the start to another at the
   * end.
   */
  public static ColorGradient fade(float from, float to) {
    return of(new Color(1, 1, 1, from), new Color(1, 1, 1, to));
  }

  /** The number of stops. */
  public int stopCount() {
    return fractions.length;
  }

  /** Where a stop is. */
  public float fraction(int stop) {
    return fractions[stop];
  }

  /** Writes a stop's colour to {@code out} and returns that. */
  public Color getColor(int stop, Color out) {
    return out.set(colors[stop]);
  }

  /** Writes the colour at a fraction of the length to {@code out} and returns that. */
  public Color colorAt(float fraction, Color out) {
    return tint(fraction, out.set(Color.WHITE));
  }

  Color tint(float fraction, Color color) {
    double place = Stops.find(fractions, fraction);
    Color from = colors[(int) place];
    Color to = colors[(int) Math.ceil(place)];
    float share = (float) (place % 1);
    return color.mul(
        MathUtils.lerp(from.r, to.r, share),
        MathUtils.lerp(from.g, to.g, share),
        MathUtils.lerp(from.b, to.b, share),
        MathUtils.lerp(from.a, to.a, share));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColorGradient that
        && Arrays.equals(fractions, that.fractions)
        && Arrays.equals(colors, that.colors);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(colors);
  }
}
