package dev.linecraft.placement;

/** How it is decided whether a line is in view. */
public enum VisibilityMode {
  /** Culled by bounds that follow its points, its transform and its width. */
  DYNAMIC,
  /**
   * Drawn where its transform was at first, and tested again only when the camera moves or it is
   * edited.
   */
  STATIC,
  /** Never culled: it counts as in view wherever it is. */
  ALWAYS,
  /**
   * Left to the game, which shows and hides it by making it active. It is not culled, and has no
   * events.
   */
  NONE
}
