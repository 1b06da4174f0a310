package dev.linecraft.puzzle;

/** How an attempt stands. */
public enum Outcome {
  /** It is not over. */
  OPEN,
  /** Every ball reached a goal. */
  WON,
  /** A ball left the field. */
  FELL,
  /** A ball touched a hazard. */
  HIT,
  /** The balls came to rest, or ran out of time. */
  STUCK
}
