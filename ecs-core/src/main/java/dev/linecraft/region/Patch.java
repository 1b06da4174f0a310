package dev.linecraft.region;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.outline.EdgeFlips;
import java.util.ArrayList;
import java.util.List;

/** A region while it is being built. */
final class Patch {
  final List<Node> vertices = new ArrayList<>();
  final IntArray next = new IntArray();
  final IntArray corners = new IntArray();

  /** Adds a vertex that is its own neighbour, and returns its index. */
  int addVertex(Node node) {
    next.add(vertices.size());
    vertices.add(node);
    return vertices.size() - 1;
  }

  void addWithoutOutline(Patch other) {
    for (int i = 0; i < other.corners.size; i++) {
      corners.add(vertices.size() + other.corners.get(i));
    }
    other.vertices.forEach(this::addVertex);
  }

  /** Flips slivers away. Doubles hold the grid's coordinates, and their products, exactly. */
  void improve() {
    double[] xy = new double[2 * vertices.size()];
    for (int i = 0; i < vertices.size(); i++) {
      xy[2 * i] = (double) vertices.get(i).x;
      xy[2 * i + 1] = (double) vertices.get(i).y;
    }
    new EdgeFlips().improve(xy, vertices.size(), corners);
  }

  private Node nodeAt(int corner) {
    return vertices.get(corners.get(corner));
  }

  double area() {
    double area = 0;
    for (int i = 0; i < corners.size; i += 3) {
      area += Plane.areaOf(nodeAt(i).place, nodeAt(i + 1).place, nodeAt(i + 2).place).length();
    }
    return area;
  }
}
