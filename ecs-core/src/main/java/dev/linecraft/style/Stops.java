package dev.linecraft.style;

/** Checks and searches the places along a line at which a gradient or a curve has a value. */
final class Stops {
  private Stops() {}

  static float[] checked(float[] fractions, int values, int most) {
    if (fractions.length != values) {
      throw new IllegalArgumentException(
          "there are "
              + fractions.length
              + " fractions and "
              + values
              + " values; there must be as many of each");
    }
    if (values < 1 || values > most) {
      throw new IllegalArgumentException(
          "the number of stops is " + values + "; it must be from 1 to " + most);
    }
    float last = 0;
    for (float fraction : fractions) {
      if (!(fraction >= last && fraction <= 1)) {
        throw new IllegalArgumentException(
            "a stop is at "
                + fraction
                + "; it must be from "
                + last
                + " to 1, since stops rise from 0 to 1");
      }
      last = fraction;
    }
    return fractions.clone();
  }

  static float[] even(int count) {
    float[] fractions = new float[count];
    for (int i = 1; i < count; i++) {
      fractions[i] = (float) i / (count - 1);
    }
    return fractions;
  }

  /** The last stop at or before a fraction, plus the share of the way from there to the next. */
  static double find(float[] fractions, float fraction) {
    int next = 0;
    while (next < fractions.length && fractions[next] <= fraction) {
      next++;
    }
    if (next == 0 || next == fractions.length) {
      return Math.max(0, next - 1);
    }
    return next
        - 1
        + (double) (fraction - fractions[next - 1]) / (fractions[next] - fractions[next - 1]);
  }
}
