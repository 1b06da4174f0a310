package dev.linecraft.surface;

import java.util.Arrays;

/**
 * Stretches of edges that straight paths reach, each about to enter its edge's triangle. A window
 * lies in a plane where its edge runs along x from the origin, the triangle is above, and the paths
 * fan out from a source below.
 */
final class Windows {
  /** What a path came from, where it is not a window (0 or more) or a vertex (its complement). */
  static final int START = Integer.MIN_VALUE;

  static final int FROM = 0;
  static final int TO = 1;
  static final int SOURCE_X = 2;
  static final int SOURCE_Y = 3;

  /** The length of the path up to the source. */
  static final int BEFORE = 4;

  private static final int VALUES = 5;

  int size;
  private double[] values = new double[VALUES * 256];
  private int[] links = new int[2 * 256];

  int add(
      int edge, int parent, double from, double to, double sourceX, double sourceY, double before) {
    if (2 * size == links.length) {
      links = Arrays.copyOf(links, 2 * (size + size / 2));
      values = Arrays.copyOf(values, VALUES * (size + size / 2));
    }
    int at = VALUES * size;
    values[at + FROM] = from;
    values[at + TO] = to;
    values[at + SOURCE_X] = sourceX;
    values[at + SOURCE_Y] = sourceY;
    values[at + BEFORE] = before;
    links[2 * size] = edge;
    links[2 * size + 1] = parent;
    return size++;
  }

  int edge(int window) {
    return links[2 * window];
  }

  int parent(int window) {
    return links[2 * window + 1];
  }

  double get(int window, int value) {
    return values[VALUES * window + value];
  }

  /** Where the line from a source below the x axis to a point above crosses it. */
  static double crossing(double sourceX, double sourceY, double x, double y) {
    return sourceX + (x - sourceX) * sourceY / (sourceY - y);
  }

  static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  /**
   * The height of a point that is some way along an axis and at a squared distance from its origin.
   */
  static double height(double along, double squaredDistance) {
    return Math.sqrt(Math.max(0, squaredDistance - along * along));
  }
}
