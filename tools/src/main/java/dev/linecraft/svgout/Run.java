package dev.linecraft.svgout;

import java.util.ArrayList;
import java.util.List;

/** An unbroken piece of a line on screen, which SVG may be able to stroke. */
final class Run {
  final List<Vertex> vertices = new ArrayList<>(2);

  /** Whether the last vertex is at the first, and joined to it. */
  boolean isClosed;

  /**
   * A place on a line's middle.
   *
   * @param half half the line's width there
   * @param scale the pixels in one of the width's units
   * @param distance how far into the dash pattern it is
   * @param rgba the colour in RGBA8888
   */
  record Vertex(double x, double y, float half, float scale, double distance, int rgba) {
    private static final double SAME_PLACE = 1e-7;

    double to(Vertex other) {
      return Math.hypot(other.x - x, other.y - y);
    }
  }

  Vertex first() {
    return vertices.get(0);
  }

  void add(Vertex next) {
    Vertex last = vertices.isEmpty() ? null : vertices.get(vertices.size() - 1);
    if (last == null
        || last.to(next) > Vertex.SAME_PLACE * last.scale
        || last.half != next.half
        || last.rgba != next.rgba) {
      vertices.add(next);
    }
  }

  /** Whether it has one colour and one width. */
  boolean isEven() {
    Vertex first = first();
    return vertices.stream()
        .allMatch(v -> v.rgba == first.rgba && Math.abs(v.half - first.half) <= 1e-4 * first.half);
  }

  /** Whether distances along the line are in proportion to those on screen. */
  boolean isTrueToScale() {
    double length = 0;
    for (int i = 1; i < vertices.size(); i++) {
      length += vertices.get(i - 1).to(vertices.get(i));
      if (Math.abs((vertices.get(i).distance - first().distance) * first().scale - length) > 0.05) {
        return false;
      }
    }
    return true;
  }
}
