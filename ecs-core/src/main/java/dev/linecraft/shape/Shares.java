package dev.linecraft.shape;

import java.util.Arrays;

/** Divides a number of segments among the parts of a line. */
final class Shares {
  private Shares() {}

  /** One for each part, and the rest in proportion to their lengths. They add up to the total. */
  static int[] of(int total, double[] lengths) {
    double whole = Arrays.stream(lengths).sum();
    int spare = total - lengths.length;
    int[] shares = new int[lengths.length];
    double passed = 0;
    int given = 0;
    for (int i = 0; i < shares.length; i++) {
      passed += whole > 0 ? lengths[i] / whole : 1.0 / shares.length;
      int due = (int) Math.round(spare * passed);
      shares[i] = 1 + due - given;
      given = due;
    }
    return shares;
  }
}
