package dev.linecraft.change;

/** Hears of an edit as it happens. It should note the edit and return, not make another. */
@FunctionalInterface
public interface ChangeListener {
  /**
   * Called after an edit.
   *
   * @param from the first point or segment that changed
   * @param to one past the last; equal to {@code from} if the edit was not to points or segments
   */
  void changed(int from, int to);
}
