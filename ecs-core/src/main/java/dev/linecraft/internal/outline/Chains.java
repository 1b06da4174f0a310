package dev.linecraft.internal.outline;

import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Runs of points in a plane, open or closed. An edge has the index of the point that it leaves. One
 * object is filled again and again.
 */
public final class Chains {
  /** Stands for the tangent of half a full reversal. */
  private static final double REVERSAL = 1e12;

  /** The x and y of each point. */
  double[] xy = {};

  /** Each edge's unit direction. */
  double[] directions = {};

  double[] lengths = {};

  /** The tangent of half the turn at each point: positive to the left, and 0 at an open end. */
  double[] tangents = {};

  /** The neighbours of each point; -1 at an open end. */
  int[] next = {};

  int[] previous = {};
  int count;

  private int chainStart;

  /** Forgets every point. */
  public Chains clear() {
    count = 0;
    chainStart = 0;
    return this;
  }

  /** The number of points. */
  public int count() {
    return count;
  }

  /** The x and y of each point, in a live array that may be longer. */
  public double[] coordinates() {
    return xy;
  }

  /** Adds a point to the chain in hand, unless it repeats the last one. */
  public void add(double x, double y) {
    if (count > chainStart && xy[2 * count - 2] == x && xy[2 * count - 1] == y) {
      return;
    }
    if (count == next.length) {
      grow(Math.max(64, 2 * count));
    }
    xy[2 * count] = x;
    xy[2 * count + 1] = y;
    count++;
  }

  /** Ends the chain in hand, and measures its edges and corners. */
  public void endChain(boolean isClosed) {
    int first = chainStart;
    if (isClosed
        && count - first > 1
        && xy[2 * first] == xy[2 * count - 2]
        && xy[2 * first + 1] == xy[2 * count - 1]) {
      count--;
    }
    boolean loops = isClosed && count - first > 1;
    for (int i = first; i < count; i++) {
      next[i] = i + 1 < count ? i + 1 : loops ? first : -1;
      previous[i] = i > first ? i - 1 : loops ? count - 1 : -1;
      measureEdge(i);
    }
    for (int i = first; i < count; i++) {
      tangents[i] = previous[i] < 0 || next[i] < 0 ? 0 : tangentBetween(previous[i], i);
    }
    chainStart = count;
  }

  /** The area inside the closed chains: negative if they run clockwise. */
  public double area() {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += next[i] < 0 ? 0 : side(0, i, next[i]);
    }
    return sum / 2;
  }

  /** Whether the points are one ring that turns left at each of them, and goes round once. */
  public boolean isConvex() {
    int rises = 0;
    for (int i = 0; i < count; i++) {
      if (!(tangents[i] > 0 && tangents[i] < REVERSAL)) {
        return false;
      }
      rises += directions[2 * previous[i] + 1] <= 0 && directions[2 * i + 1] > 0 ? 1 : 0;
    }
    return rises == 1;
  }

  /** Whether every triangle over the points has some area, and runs anticlockwise. */
  public boolean areAnticlockwise(IntArray triangles) {
    int[] corners = triangles.items;
    for (int i = 0; i < triangles.size; i += 3) {
      if (side(corners[i], corners[i + 1], corners[i + 2]) <= 0) {
        return false;
      }
    }
    return true;
  }

  /** How far the edges can move to either side, on their miters, before one has no length left. */
  public double fit() {
    double steepest = 0;
    for (int i = 0; i < count; i++) {
      if (next[i] >= 0) {
        steepest = Math.max(steepest, taken(tangents[i], tangents[next[i]]) / lengths[i]);
      }
    }
    return 1 / steepest;
  }

  /** The length of the longest miter, in half widths. */
  public double longestMiter() {
    double sharpest = 0;
    for (int i = 0; i < count; i++) {
      sharpest = EdgeTree.most(sharpest, Math.abs(tangents[i]));
    }
    return Math.sqrt(1 + sharpest * sharpest);
  }

  /**
   * The length that the miters at its ends take from an edge, for each unit that it moves aside.
   * Both are given as the tangent of half the turn.
   */
  public static double taken(double first, double last) {
    return first * last > 0 ? Math.abs(first + last) : Math.max(Math.abs(first), Math.abs(last));
  }

  /** The tangent of half the turn from one unit direction to another: positive to the left. */
  public static double halfTurn(double fromX, double fromY, double toX, double toY) {
    double below = 1 + fromX * toX + fromY * toY;
    return below > 1 / REVERSAL ? (fromX * toY - fromY * toX) / below : REVERSAL;
  }

  /** Twice the area of a triangle of points: positive if it runs anticlockwise. */
  double side(int a, int b, int c) {
    return side(xy, a, b, c);
  }

  static double side(double[] xy, int a, int b, int c) {
    return (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1])
        - (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a]);
  }

  /** The x of the step from a point that moves both of its edges one unit to their left. */
  double miterX(int point) {
    return tangents[point] * directions[2 * point] - directions[2 * point + 1];
  }

  double miterY(int point) {
    return tangents[point] * directions[2 * point + 1] + directions[2 * point];
  }

  private double tangentBetween(int from, int to) {
    return halfTurn(
        directions[2 * from], directions[2 * from + 1], directions[2 * to], directions[2 * to + 1]);
  }

  private void measureEdge(int edge) {
    int end = next[edge] < 0 ? edge : next[edge];
    double x = xy[2 * end] - xy[2 * edge];
    double y = xy[2 * end + 1] - xy[2 * edge + 1];
    lengths[edge] = Math.sqrt(x * x + y * y);
    double inverse = end == edge ? 0 : 1 / lengths[edge];
    directions[2 * edge] = x * inverse;
    directions[2 * edge + 1] = y * inverse;
  }

  private void grow(int capacity) {
    xy = Arrays.copyOf(xy, 2 * capacity);
    directions = Arrays.copyOf(directions, 2 * capacity);
    lengths = Arrays.copyOf(lengths, capacity);
    tangents = Arrays.copyOf(tangents, capacity);
    next = Arrays.copyOf(next, capacity);
    previous = Arrays.copyOf(previous, capacity);
  }
}
