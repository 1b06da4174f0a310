package dev.linecraft.region;

import com.badlogic.gdx.math.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A grid point of the plane, and the edges that meet there. */
final class Node {
  /** The order of the sweep: left to right, and upwards where x is equal. */
  static final Comparator<Node> SWEEP =
      (a, b) -> a.x == b.x ? Long.compare(a.y, b.y) : Long.compare(a.x, b.x);

  final long x;
  final long y;
  final Vector3 place;
  final List<Edge> ending = new ArrayList<>(2);
  final List<Edge> starting = new ArrayList<>(2);

  Node(long x, long y, Vector3 place) {
    this.x = x;
    this.y = y;
    this.place = place;
  }

  /** 1 if the three turn anticlockwise, -1 if clockwise, and 0 if they are in line. */
  static int turn(Node a, Node b, Node c) {
    return Long.signum((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  }

  /**
   * One number for a pair. {@code LongMap} folds a key's halves together, so packed halves would
   * collide.
   */
  static long key(long first, long second) {
    return first * 0x9E3779B1L + second;
  }
}
