package dev.linecraft.style;

/** The shape of a corner. */
public enum Join {
  /** The edges run on until they meet. Past the miter limit the corner is bevelled. */
  MITER,
  /** An arc about the point. */
  ROUND,
  /** A straight cut across the corner. */
  BEVEL,
  /** Each segment stands alone, with a cap at both ends. */
  NONE
}
