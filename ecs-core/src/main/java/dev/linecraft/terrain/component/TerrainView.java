package dev.linecraft.terrain.component;

/** Which lines show a {@link Terrain}. */
public enum TerrainView {
  /** Rows and columns. */
  GRID,
  /** Level lines. */
  CONTOURS
}
