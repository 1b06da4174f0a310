package dev.linecraft.region;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Triangulates an outline from left to right in O(n log n), with any number of holes and touching
 * corners. JTS's ear clipper takes quadratic time on long outlines and on many holes.
 */
final class SweepTriangulator {
  private final Patch patch = new Patch();

  /**
   * The stretches of the sweep line that are inside, by the edge below each. Outside ones have no
   * front.
   */
  private final NavigableMap<Edge, @Nullable Front> open = new TreeMap<>(Edge.UPWARDS);

  private SweepTriangulator() {}

  static Patch triangulate(List<Node> outline) {
    SweepTriangulator sweep = new SweepTriangulator();
    outline.forEach(sweep::visit);
    for (Node node : outline) {
      for (Edge edge : node.starting) {
        sweep.patch.next.set(edge.tail, edge.head);
      }
    }
    return sweep.patch;
  }

  private void visit(Node node) {
    List<Edge> left = node.ending;
    List<Edge> right = node.starting;
    Front above = null;
    for (int i = 0; i < left.size(); i++) {
      above = open.remove(left.get(i));
      if (above != null && i + 1 < left.size()) {
        above.addTop(wedge(node, left.get(i), left.get(i + 1)));
      }
    }
    Map.Entry<Edge, @Nullable Front> under = open.lowerEntry(Edge.probe(node));
    Front below = under == null ? null : under.getValue();
    if (below != null && left.isEmpty()) {
      above = below.split(wedge(node, right.get(0), top(right)));
    } else if (below != null && above != null && right.isEmpty()) {
      below.merge(above, wedge(node, top(left), left.get(0)));
    } else {
      if (below != null) {
        below.addTop(wedge(node, right.get(0), left.get(0)));
      }
      if (above != null) {
        above.addBottom(wedge(node, top(left), top(right)));
      }
    }
    for (int i = 0; i + 1 < right.size(); i++) {
      Edge edge = right.get(i);
      open.put(
          edge, edge.insideAbove ? new Front(new Link(wedge(node, right.get(i + 1), edge))) : null);
    }
    if (!right.isEmpty()) {
      open.put(top(right), above);
    }
  }

  private static Edge top(List<Edge> edges) {
    return edges.get(edges.size() - 1);
  }

  /** Makes the vertex where the outline arrives by one edge and leaves by another. */
  private int wedge(Node node, Edge arriving, Edge leaving) {
    int vertex = patch.addVertex(node);
    arriving.head = vertex;
    leaving.tail = vertex;
    return vertex;
  }

  /**
   * Adds the triangle between two vertices of a front and a new one, if the new one can see them.
   */
  private boolean fill(Link lower, int vertex, Link upper) {
    List<Node> nodes = patch.vertices;
    if (Node.turn(nodes.get(lower.vertex), nodes.get(vertex), nodes.get(upper.vertex)) <= 0) {
      return false;
    }
    patch.corners.add(lower.vertex, vertex, upper.vertex);
    return true;
  }

  private static final class Link {
    final int vertex;
    @Nullable Link down;
    @Nullable Link up;

    Link(int vertex) {
      this.vertex = vertex;
    }

    void joinBelow(Link upper) {
      up = upper;
      upper.down = this;
    }
  }

  /** The chain of vertices between two edges, to the left of which all is triangulated. */
  private final class Front {
    private Link bottom;
    private Link top;
    private Link newest;

    Front(Link only) {
      bottom = only;
      top = only;
      newest = only;
    }

    void addTop(int vertex) {
      while (top.down != null && fill(top.down, vertex, top)) {
        top = top.down;
      }
      newest = new Link(vertex);
      top.joinBelow(newest);
      top = newest;
    }

    void addBottom(int vertex) {
      while (bottom.up != null && fill(bottom, vertex, bottom.up)) {
        bottom = bottom.up;
      }
      newest = new Link(vertex);
      newest.joinBelow(bottom);
      bottom = newest;
    }

    /** Keeps what is below a vertex that lies between the edges, and returns what is above. */
    Front split(int vertex) {
      Front upper = new Front(new Link(newest.vertex));
      if (newest.up != null) {
        upper.bottom.joinBelow(newest.up);
        upper.top = top;
      }
      top = newest;
      addTop(vertex);
      upper.addBottom(vertex);
      return upper;
    }

    void merge(Front upper, int vertex) {
      addTop(vertex);
      upper.addBottom(vertex);
      top.joinBelow(Objects.requireNonNull(upper.bottom.up));
      top = upper.top;
    }
  }
}
