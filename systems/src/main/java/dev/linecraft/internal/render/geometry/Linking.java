package dev.linecraft.internal.render.geometry;

/** How a stroke's records are linked into triangles. Other records have one way of their own. */
public enum Linking {
  /** A ribbon, as a triangle strip. */
  STRIP,
  /** A ribbon, as a list of triangles, which fills can join. */
  RIBBON,
  /** Two triangles on four vertices for each segment. */
  QUADS
}
