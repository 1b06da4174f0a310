package dev.linecraft.internal;

/** Argument checks whose messages give the value and what would be right. */
public final class Require {
  private Require() {}

  /** Returns {@code value} if it is neither NaN nor infinite. */
  public static float finite(String what, float value) {
    if (!Float.isFinite(value)) {
      throw new IllegalArgumentException(what + " is " + value + "; it must be a finite number");
    }
    return value;
  }

  /** Throws if a value is NaN. It may be infinite. */
  public static void number(String what, double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(what + " is NaN; it must be a number");
    }
  }

  /** Checks the three coordinates of a vector. */
  public static void finite(String what, float x, float y, float z) {
    // Zero times a number is NaN unless the number is finite.
    if (x * 0 + y * 0 + z * 0 != 0) {
      throw new IllegalArgumentException(
          what + " is (" + x + ", " + y + ", " + z + "); coordinates must be finite numbers");
    }
  }

  /** Returns {@code value} if it is finite and at least {@code least}. */
  public static float atLeast(String what, float value, int least) {
    if (finite(what, value) < least) {
      throw new IllegalArgumentException(
          what + " is " + value + "; it must be " + least + " or more");
    }
    return value;
  }

  /** Returns {@code value} if it is at least {@code least}. */
  public static int atLeast(String what, int value, int least) {
    if (value < least) {
      throw new IllegalArgumentException(
          what + " is " + value + "; it must be " + least + " or more");
    }
    return value;
  }

  /** Returns {@code value} if it is finite and above zero. */
  public static float positive(String what, float value) {
    if (finite(what, value) <= 0) {
      throw new IllegalArgumentException(what + " is " + value + "; it must be more than 0");
    }
    return value;
  }

  /** Returns {@code index} if it is from 0 to {@code count - 1}. */
  public static int index(String what, int index, int count) {
    if (index < 0 || index >= count) {
      String right = count == 0 ? "there are none" : "it must be from 0 to " + (count - 1);
      throw new IndexOutOfBoundsException(what + " index is " + index + "; " + right);
    }
    return index;
  }

  /** Checks that {@code count} items, starting at {@code from}, lie among {@code size}. */
  public static void range(String what, int from, int count, int size) {
    if (from < 0 || count < 0 || from > size - count) {
      throw new IndexOutOfBoundsException(
          what
              + " range is "
              + from
              + " to "
              + ((long) from + count)
              + "; it must run upwards within 0 to "
              + size);
    }
  }

  /** Returns {@code value} if it is from 0 to 1. */
  public static float fraction(String what, float value) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException(what + " is " + value + "; it must be from 0 to 1");
    }
    return value;
  }
}
