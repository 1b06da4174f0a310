package dev.linecraft.picking;

import dev.linecraft.geometry.Projection;

/**
 * A convex piece of ink. It is built in clip coordinates, and {@link #close} brings it to the
 * screen.
 */
final class Facet {
  static final double DEPTH_LIMIT = 1 + Projection.NEAR_TOLERANCE;
  static final int MOST_CORNERS = 136;

  /** In pixels. An edge belongs to both its sides, so that no crack opens between facets. */
  private static final double ROUNDING = 1e-6;

  int size;
  private double[] corners = new double[4 * MOST_CORNERS];
  private double[] spare = new double[4 * MOST_CORNERS];

  Facet clear() {
    size = 0;
    return this;
  }

  Facet add(double[] clip) {
    System.arraycopy(clip, 0, corners, 4 * size++, 4);
    return this;
  }

  /** Cuts it at the near and the far plane, and divides by w. Returns whether any is left. */
  boolean close() {
    if (isCut()) {
      cut(1);
      cut(-1);
    }
    for (int at = 0; at < 4 * size; at += 4) {
      double w = corners[at + 3];
      corners[at] /= w;
      corners[at + 1] /= w;
      corners[at + 2] /= w;
    }
    return size > 0;
  }

  double x(int corner) {
    return corners[4 * (corner == size ? 0 : corner)];
  }

  double y(int corner) {
    return corners[4 * (corner == size ? 0 : corner) + 1];
  }

  boolean contains(double x, double y) {
    boolean left = false;
    boolean right = false;
    for (int i = 0; i < size; i++) {
      double dx = x(i + 1) - x(i);
      double dy = y(i + 1) - y(i);
      double side = dx * (y - y(i)) - dy * (x - x(i));
      double slack = ROUNDING * (Math.abs(dx) + Math.abs(dy) + 1);
      left |= side > slack;
      right |= side < -slack;
    }
    return left != right;
  }

  /** The depth of its plane at a pixel. */
  double depthAt(double x, double y) {
    double nx = 0;
    double ny = 0;
    double nz = 0;
    for (int at = 4; at + 4 < 4 * size; at += 4) {
      double ax = corners[at] - corners[0];
      double ay = corners[at + 1] - corners[1];
      double az = corners[at + 2] - corners[2];
      double bx = corners[at + 4] - corners[0];
      double by = corners[at + 5] - corners[1];
      double bz = corners[at + 6] - corners[2];
      nx += ay * bz - az * by;
      ny += az * bx - ax * bz;
      nz += ax * by - ay * bx;
    }
    return corners[2] - (nz == 0 ? 0 : (nx * (x - corners[0]) + ny * (y - corners[1])) / nz);
  }

  private boolean isCut() {
    for (int at = 0; at < 4 * size; at += 4) {
      if (!(Math.abs(corners[at + 2]) <= DEPTH_LIMIT * corners[at + 3])) {
        return true;
      }
    }
    return false;
  }

  private void cut(int sign) {
    int kept = 0;
    for (int i = 0; i < size && kept + 2 <= MOST_CORNERS; i++) {
      int a = 4 * i;
      int b = i + 1 == size ? 0 : a + 4;
      double here = sign * corners[a + 2] + DEPTH_LIMIT * corners[a + 3];
      double there = sign * corners[b + 2] + DEPTH_LIMIT * corners[b + 3];
      if (here >= 0) {
        System.arraycopy(corners, a, spare, 4 * kept++, 4);
      }
      if ((here >= 0) != (there >= 0)) {
        for (int k = 0; k < 4; k++) {
          spare[4 * kept + k] =
              corners[a + k] + (corners[b + k] - corners[a + k]) * here / (here - there);
        }
        kept++;
      }
    }
    double[] old = corners;
    corners = spare;
    spare = old;
    size = kept;
  }
}
