package dev.linecraft.terrain;

/** A range of a line's parameter, which is narrowed by one coordinate after another. */
final class Interval {
  double from;
  double to;

  Interval set(double newFrom, double newTo) {
    from = newFrom;
    to = newTo;
    return this;
  }

  /**
   * Keeps the part where {@code start + t * rate} is from {@code low} to {@code high}, and says
   * whether any is left.
   */
  boolean clip(double start, double rate, double low, double high) {
    if (rate == 0) {
      return start >= low && start <= high;
    }
    double a = (low - start) / rate;
    double b = (high - start) / rate;
    from = Math.max(from, Math.min(a, b));
    to = Math.min(to, Math.max(a, b));
    return from <= to;
  }
}
