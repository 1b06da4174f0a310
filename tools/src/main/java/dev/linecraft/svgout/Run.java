package dev.linecraft.svgout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An unbroken piece of a line. Two vertices at one place are a step in its colour or width. */
final class Run {
  final List<Vertex> vertices = new ArrayList<>(2);

  /** Whether the last vertex is at the first, and joined to it. */
  boolean isClosed;

  Run(Vertex start) {
    vertices.add(start);
  }

  Vertex first() {
    return vertices.get(0);
  }

  Vertex last() {
    return vertices.get(vertices.size() - 1);
  }

  void add(Vertex next) {
    Vertex last = last();
    if (!last.touches(next) || last.half() != next.half() || last.rgba() != next.rgba()) {
      vertices.add(next);
    }
  }

  void reverse() {
    Collections.reverse(vertices);
  }

  /** The last vertex that is not at the end, if there is any length. */
  @Nullable Vertex beforeLast() {
    for (int i = vertices.size() - 2; i >= 0; i--) {
      if (!vertices.get(i).touches(last())) {
        return vertices.get(i);
      }
    }
    return null;
  }

  /** Lengthens both ends by a number of the width's units and a number of the sheet's. */
  void extend(double units, double length) {
    if (isClosed || units + length == 0) {
      return;
    }
    if (beforeLast() == null) {
      Vertex only = first();
      double reach = units * only.scale() + length;
      vertices.clear();
      vertices.add(only.moved(-reach));
      vertices.add(only.moved(reach));
      return;
    }
    for (int end = 0; end < 2; end++) {
      Vertex before = beforeLast();
      if (before != null) {
        vertices.add(last().beyond(before, units * last().scale() + length));
      }
      reverse();
    }
  }

  /** Whether it has one colour and one width. */
  boolean isEven() {
    Vertex first = first();
    return vertices.stream()
        .allMatch(
            v ->
                v.rgba() == first.rgba()
                    && Math.abs(v.half() - first.half()) <= 1e-4 * first.half());
  }

  /** Whether distances along the line are in proportion to those on the sheet. */
  boolean isTrueToScale() {
    double length = 0;
    for (int i = 1; i < vertices.size(); i++) {
      length += vertices.get(i - 1).to(vertices.get(i));
      if (Math.abs((vertices.get(i).distance() - first().distance()) * first().scale() - length)
          > 0.05) {
        return false;
      }
    }
    return true;
  }
}
