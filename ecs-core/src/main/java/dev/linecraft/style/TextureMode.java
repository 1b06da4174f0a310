package dev.linecraft.style;

/** How a texture is laid along a line. */
public enum TextureMode {
  /** Once over the whole length. */
  STRETCH,
  /**
   * Again and again by length, each copy as high as the line's width and in the picture's
   * proportions.
   */
  TILE,
  /** Once over the whole line, with an equal share for each segment. */
  DISTRIBUTE,
  /** Once on each segment. */
  REPEAT
}
