package dev.linecraft.surface;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;

/** Something that lines can be draped on: a mesh or a terrain. */
public interface Ground {
  /**
   * Lays a line on it, with a point wherever the line crosses from one facet to the next. All is in
   * its own coordinates.
   *
   * @param offset how far the result is lifted along the normal
   * @param out becomes the draped line
   * @param normals becomes the unit normal at each point of that
   */
  void drape(LinePath line, float offset, LinePath out, PointList normals);

  /** A number that differs after each change of its shape. */
  int version();
}
