package dev.linecraft.style;

import dev.linecraft.internal.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A pattern of dashes, as {@link StyledPattern#dash} makes it. It cannot be changed. */
public final class Dashes {
  /** The most lengths in a pattern. */
  public static final int MOST_LENGTHS = 32;

  private final float[] lengths;

  /** Where each dash starts and ends, and then where the pattern does. */
  private final float[] places;

  Dashes(float[] given) {
    if (given.length > MOST_LENGTHS) {
      throw new IllegalArgumentException(
          "the number of dash lengths is "
              + given.length
              + "; it must be "
              + MOST_LENGTHS
              + " or less");
    }
    lengths = given.clone();
    places = new float[(given.length % 2 == 0 ? 1 : 2) * given.length + 1];
    for (int i = 1; i < places.length; i++) {
      places[i] =
          places[i - 1] + Require.atLeast("a dash length", given[(i - 1) % given.length], 0);
    }
    Require.positive("the sum of the dash lengths", places[places.length - 1]);
  }

  /** A copy of the lengths, as they were given. */
  public float[] lengths() {
    return lengths.clone();
  }

  /** The number of dashes before the pattern repeats. */
  public int count() {
    return places.length / 2;
  }

  /** How far into the pattern a dash starts. */
  public float start(int dash) {
    return places[2 * dash];
  }

  /** How far into the pattern a dash ends. */
  public float end(int dash) {
    return places[2 * dash + 1];
  }

  /** The length after which the pattern repeats. */
  public float period() {
    return places[places.length - 1];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dashes that && Arrays.equals(places, that.places);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(places);
  }
}
