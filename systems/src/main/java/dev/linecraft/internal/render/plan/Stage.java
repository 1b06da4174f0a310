package dev.linecraft.internal.render.plan;

/** What a batch is drawn for. Each round of a plan goes through them in this order. */
public enum Stage {
  /** Into the atlas: in each pixel a stroke's greatest alpha, or a fill's summed shares. */
  COVERAGE,
  /**
   * Into the atlas, for what is in the scene: the name of the nearest quad in place of the last,
   * since a farther one may be hidden.
   */
  NEAREST,
  /** The solid parts of what is in the scene, into the depth buffer alone. */
  DEPTH,
  /** The picture. */
  COLOR,
  /** The edges of the triangles, over the picture. */
  WIRE;

  /** Whether it draws into the atlas. */
  public boolean isInAtlas() {
    return this == COVERAGE || this == NEAREST;
  }
}
