package dev.linecraft.geometry;

/** How points make segments. */
public enum LineType {
  /** Each point is linked to the next. */
  CONTINUOUS,
  /** Each pair of points is a segment. An odd point at the end is left out. */
  DISCRETE
}
