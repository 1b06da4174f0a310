package dev.linecraft.internal;

/** Compares a clock, which is a double, with a duration, which a user gave as a float. */
public final class Seconds {
  private Seconds() {}

  /**
   * Whether a clock has reached a duration, but for the float's rounding: 0.1f is a little over six
   * sixtieths.
   */
  public static boolean reached(double clock, double duration) {
    return clock >= duration * (1 - 0x1p-22);
  }
}
