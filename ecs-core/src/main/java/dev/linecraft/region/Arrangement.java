package dev.linecraft.region;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.LongMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;

/**
 * Rings as a graph on the grid, from which the outline of their inside is found. One sweep gives
 * the winding number beside each edge, and notices any crossing as Shamos and Hoey do. Only then
 * are the edges cut, by snap rounding.
 */
final class Arrangement {
  /**
   * One cut is enough in exact arithmetic. The others allow for a crossing computed on the border
   * of two cells.
   */
  private static final int MOST_CUTS = 8;

  private final LongMap<Node> grid = new LongMap<>();
  private final List<Node> nodes = new ArrayList<>();

  private Arrangement() {}

  /** The nodes of the outline in sweep order, each with its outline edges from bottom to top. */
  static List<Node> outline(List<List<Vector3>> rings, Plane plane, FillRule rule) {
    Arrangement graph = new Arrangement();
    for (List<Vector3> ring : rings) {
      Node from = graph.intern(plane.snap(ring.get(ring.size() - 1)));
      for (Vector3 point : ring) {
        Node to = graph.intern(plane.snap(point));
        link(from, to, 1);
        from = to;
      }
    }
    for (int cuts = 0; cuts < MOST_CUTS; cuts++) {
      graph.mergeRepeats(rule);
      if (graph.wind()) {
        return graph.keepOutline(rule);
      }
      graph.cut(plane);
    }
    return Collections.emptyList();
  }

  private Node intern(Node node) {
    long key = Node.key(node.x, node.y);
    Node known = grid.get(key);
    if (known != null) {
      return known;
    }
    grid.put(key, node);
    nodes.add(node);
    return node;
  }

  private static void link(Node from, Node to, int weight) {
    int order = Node.SWEEP.compare(from, to);
    if (order < 0) {
      from.starting.add(new Edge(from, to, weight));
    } else if (order > 0) {
      to.starting.add(new Edge(to, from, -weight));
    }
  }

  /** Makes one edge of those between the same nodes, and drops it if they cancel. */
  private void mergeRepeats(FillRule rule) {
    nodes.sort(Node.SWEEP);
    for (Node node : nodes) {
      List<Edge> edges = node.starting;
      edges.sort(Edge.UPWARDS.thenComparing(edge -> edge.high, Node.SWEEP));
      for (int i = 1; i < edges.size(); i++) {
        Edge before = edges.get(i - 1);
        if (before.high.equals(edges.get(i).high)) {
          edges.get(i).weight += before.weight;
          before.weight = 0;
        }
      }
      edges.removeIf(edge -> !rule.fills(edge.weight));
      for (Edge edge : edges) {
        edge.high.ending.add(edge);
      }
    }
  }

  /** Gives each edge its winding number; false if edges meet anywhere but at their ends. */
  private boolean wind() {
    NavigableSet<Edge> open = new TreeSet<>(Edge.UPWARDS);
    for (Node node : nodes) {
      if (node.ending.isEmpty() && node.starting.isEmpty()) {
        continue;
      }
      node.ending.forEach(open::remove);
      Edge probe = Edge.probe(node);
      Edge below = open.floor(probe);
      Edge above = open.higher(probe);
      if (below != null && below.sideOf(node) == 0) {
        return false;
      }
      for (Edge edge : node.starting) {
        if (!open.add(edge) || cross(below, edge)) {
          return false;
        }
        edge.winding = edge.weight + (below == null ? 0 : below.winding);
        below = edge;
      }
      if (cross(below, above)) {
        return false;
      }
    }
    return true;
  }

  private static boolean cross(@Nullable Edge a, @Nullable Edge b) {
    return a != null && b != null && a.crosses(b);
  }

  private void cut(Plane plane) {
    List<SegmentString> segments = new ArrayList<>();
    for (Node node : nodes) {
      for (Edge edge : node.starting) {
        Coordinate[] ends = {
          new Coordinate(node.x, node.y), new Coordinate(edge.high.x, edge.high.y)
        };
        segments.add(new NodedSegmentString(ends, edge));
      }
      node.starting.clear();
      node.ending.clear();
    }
    // In sweep order the points would turn the noder's k-d tree into a list.
    Collections.shuffle(segments, new Random(0));
    SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(1));
    noder.computeNodes(segments);
    for (Object noded : noder.getNodedSubstrings()) {
      SegmentString part = (SegmentString) noded;
      Edge edge = (Edge) part.getData();
      Node from = null;
      for (Coordinate point : part.getCoordinates()) {
        Node to = intern(plane.lift(Math.round(point.x), Math.round(point.y), edge));
        if (from != null) {
          link(from, to, edge.weight);
        }
        from = to;
      }
    }
  }

  private List<Node> keepOutline(FillRule rule) {
    for (Node node : nodes) {
      node.starting.removeIf(
          edge -> rule.fills(edge.winding) == rule.fills(edge.winding - edge.weight));
      node.ending.removeIf(
          edge -> rule.fills(edge.winding) == rule.fills(edge.winding - edge.weight));
      node.ending.sort(Edge.UPWARDS);
      for (Edge edge : node.starting) {
        edge.insideAbove = rule.fills(edge.winding);
      }
    }
    nodes.removeIf(node -> node.starting.isEmpty() && node.ending.isEmpty());
    return nodes;
  }
}
