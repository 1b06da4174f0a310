package dev.linecraft.region;

import java.util.Comparator;

/** A straight link between two nodes, from the one that the sweep meets first. */
final class Edge {
  /**
   * From bottom to top, for edges that the sweep line cuts and that do not cross. Zero if they
   * overlap or touch.
   */
  static final Comparator<Edge> UPWARDS =
      (a, b) -> {
        int order = Node.SWEEP.compare(a.low, b.low);
        return order < 0 ? -a.sideOf(b.low) : b.sideOf(order == 0 ? a.high : a.low);
      };

  final Node low;
  final Node high;

  /** How many more times the rings run along it from low to high than back. */
  int weight;

  /** The winding number just above it. */
  int winding;

  boolean insideAbove;

  /** The vertices that the outline leaves and reaches by this edge. */
  int tail;

  int head;

  Edge(Node low, Node high, int weight) {
    this.low = low;
    this.high = high;
    this.weight = weight;
  }

  /** Stands for a node in a search among edges. */
  static Edge probe(Node node) {
    return new Edge(node, node, 0);
  }

  /** 1 if a node is above the edge's line, -1 if below, and 0 if on it. */
  int sideOf(Node node) {
    return Node.turn(low, high, node);
  }

  boolean crosses(Edge other) {
    return sideOf(other.low) * sideOf(other.high) < 0 && other.sideOf(low) * other.sideOf(high) < 0;
  }
}
