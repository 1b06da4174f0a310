package dev.linecraft.placement;

/** What a mask does to the part of a line that it covers. */
public enum MaskMode {
  /** Only that part is drawn. */
  REVEAL,
  /** That part is left out. */
  HIDE
}
