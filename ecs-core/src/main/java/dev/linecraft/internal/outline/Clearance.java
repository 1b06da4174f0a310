package dev.linecraft.internal.outline;

import java.util.Arrays;

/**
 * Finds how near chains come to themselves. Two edges count only if the chain turns by a right
 * angle between them, since otherwise they merely follow each other.
 */
public final class Clearance {
  private static final double RIGHT_ANGLE = Math.PI / 2;

  /** The search stops refining within this factor, which spares it most near ties. */
  private static final double SLACK = 1.25;

  /** A scribble could take quadratic time, so the search gives up after this many steps an edge. */
  private static final int STEPS_AN_EDGE = 64;

  private final EdgeTree tree;
  private final Chains chains;

  /** No less than the angle turned up to each edge. Between chains it leaps. */
  private double[] turned = {};

  /** For each edge, what its chain turns in all; infinite if that is open. */
  private double[] rounds = {};

  /** The square of the distance that a pair must be under to matter. */
  private double bound;

  private long stepsLeft;

  /** Makes a search of a tree's chains. */
  public Clearance(EdgeTree tree) {
    this.tree = tree;
    chains = tree.chains;
  }

  /**
   * A distance within which no two parts lie, in a tree that is built. It is 0 if they touch or
   * cross, or are too tangled to tell.
   *
   * @param enough the result if the parts are farther apart
   */
  public double find(double enough) {
    sumTurns();
    bound = enough * enough;
    stepsLeft = (long) STEPS_AN_EDGE * (chains.count + 16);
    search(1, 1, tree.leaves * EdgeTree.LEAF_EDGES);
    return stepsLeft < 0 ? 0 : Math.sqrt(bound);
  }

  private void sumTurns() {
    if (turned.length < chains.count) {
      turned = new double[chains.next.length];
      rounds = new double[chains.next.length];
    }
    double sum = 0;
    double before = 0;
    for (int edge = 0, first = 0; edge < chains.count; edge++) {
      sum += EdgeTree.least(2 * Math.abs(chains.tangents[edge]), Math.PI);
      turned[edge] = sum;
      if (chains.next[edge] != edge + 1) {
        double round = chains.next[edge] < 0 ? Double.POSITIVE_INFINITY : sum - before;
        Arrays.fill(rounds, first, edge + 1, round);
        sum += sum - before + Math.PI;
        before = sum;
        first = edge + 1;
      }
    }
  }

  /** Searches two nodes of one level, each of so many edges. The first is not after the second. */
  private void search(int one, int other, int edges) {
    int level = Integer.highestOneBit(one);
    int first = (one - level) * edges;
    int second = (other - level) * edges;
    int end = Math.min(chains.count, second + edges);
    if (second >= end
        || turned[end - 1] - turned[first] < RIGHT_ANGLE
        || squaredGap(one, other) >= bound
        || stepsLeft-- < 0) {
      return;
    }
    if (one >= tree.leaves) {
      for (int a = first; a < tree.endOf(one); a++) {
        for (int b = Math.max(second, a + 2); b < end; b++) {
          compare(a, b);
        }
      }
      return;
    }
    search(2 * one, 2 * other, edges / 2);
    search(2 * one + 1, 2 * other + 1, edges / 2);
    search(2 * one, 2 * other + 1, edges / 2);
    if (one != other) {
      search(2 * one + 1, 2 * other, edges / 2);
    }
  }

  private void compare(int a, int b) {
    int endA = chains.next[a];
    int endB = chains.next[b];
    double between = turned[b] - turned[a];
    if (between < RIGHT_ANGLE
        || endA < 0
        || endB < 0
        || endB == a
        || Math.abs(rounds[a] - between) < RIGHT_ANGLE) {
      return;
    }
    boolean cross =
        chains.side(a, endA, b) * chains.side(a, endA, endB) < 0
            && chains.side(b, endB, a) * chains.side(b, endB, endA) < 0;
    double squared =
        cross
            ? 0
            : EdgeTree.least(
                EdgeTree.least(squaredTo(a, b), squaredTo(a, endB)),
                EdgeTree.least(squaredTo(b, a), squaredTo(b, endA)));
    if (squared < bound) {
      bound = squared / (SLACK * SLACK);
    }
  }

  private double squaredTo(int edge, int point) {
    double x = chains.xy[2 * point] - chains.xy[2 * edge];
    double y = chains.xy[2 * point + 1] - chains.xy[2 * edge + 1];
    double along = x * chains.directions[2 * edge] + y * chains.directions[2 * edge + 1];
    double across = y * chains.directions[2 * edge] - x * chains.directions[2 * edge + 1];
    double beyond = EdgeTree.most(EdgeTree.most(-along, along - chains.lengths[edge]), 0);
    return across * across + beyond * beyond;
  }

  private double squaredGap(int one, int other) {
    double x = gap(6 * one, 6 * other);
    double y = gap(6 * one + 1, 6 * other + 1);
    return x * x + y * y;
  }

  /** The gap along an axis between two boxes, given where their least values lie. */
  private double gap(int a, int b) {
    float[] boxes = tree.boxes;
    double ahead = (double) boxes[a] - boxes[b + 3];
    return EdgeTree.most(EdgeTree.most(ahead, (double) boxes[b] - boxes[a + 3]), 0);
  }
}
