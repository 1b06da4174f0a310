package dev.linecraft.style;

/** What a gradient, a width curve and a stretched texture are spread over. */
public enum CurveSpan {
  /** The whole line, so that a draw range uncovers them. */
  WHOLE,
  /** The part in the draw range, so that they move with it, as on a trail. */
  DRAWN
}
