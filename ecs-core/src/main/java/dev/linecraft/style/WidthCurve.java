package dev.linecraft.style;

import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.internal.Require;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Factors of a line's width at fractions of its length, straight between them. It cannot be
 * changed, and may serve many lines.
 */
public final class WidthCurve {
  /** The most stops. For more, give each segment a width. */
  public static final int MOST_STOPS = 32;

  private final float[] fractions;
  private final float[] values;
  private final transient float greatest;

  private WidthCurve(float[] fractions, float[] values) {
    this.fractions = Stops.checked(fractions, values.length, MOST_STOPS);
    this.values = values.clone();
    float most = 0;
    for (float value : values) {
      most = Math.max(most, Require.atLeast("a factor of the width", value, 0));
    }
    greatest = most;
  }

  /** Spreads factors evenly from the start to the end: {@code of(1, 0)} tapers to a point. */
  public static WidthCurve of(float... factors) {
    return new WidthCurve(Stops.even(factors.length), factors);
  }

  /** Puts factors at fractions that rise from 0 to 1. */
  public static WidthCurve of(float[] fractions, float... factors) {
    return new WidthCurve(fractions, factors);
  }

  /**
   * Samples a function of the fraction, such as {@code Interpolation.sine::apply}. Values below 0
   * count as 0.
   */
  public static WidthCurve sample(Function<Float, Float> factorAt) {
    float[] fractions = Stops.even(MOST_STOPS);
    float[] factors = new float[MOST_STOPS];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = Math.max(0, factorAt.apply(fractions[i]));
    }
    return new WidthCurve(fractions, factors);
  }

  /** The number of stops. */
  public int stopCount() {
    return fractions.length;
  }

  /** Where a stop is. */
  public float fraction(int stop) {
    return fractions[stop];
  }

  /** A stop's factor. */
  public float value(int stop) {
    return values[stop];
  }

  /** The factor at a fraction of the length. */
  public float valueAt(float fraction) {
    double place = Stops.find(fractions, fraction);
    return MathUtils.lerp(values[(int) place], values[(int) Math.ceil(place)], (float) (place % 1));
  }

  /** The greatest factor. */
  public float greatest() {
    return greatest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WidthCurve that
        && Arrays.equals(fractions, that.fractions)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
