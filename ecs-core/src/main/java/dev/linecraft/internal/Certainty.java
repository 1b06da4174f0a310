package dev.linecraft.internal;

/** How far a view can be relied on, from least to most. */
public enum Certainty {
  /** The camera has no size yet, or was never updated. */
  NONE,
  /** There is no window, or it has no size, so the view's size in pixels is made up. */
  GUESSED,
  /** It is what a player sees. */
  KNOWN;

  /** Whether this is less than another. */
  public boolean isBelow(Certainty other) {
    return compareTo(other) < 0;
  }
}
