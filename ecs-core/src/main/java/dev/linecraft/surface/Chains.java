package dev.linecraft.surface;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Bits;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntIntMap;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Strings links between nodes into lines. Every loop that a walk closes becomes a closed line of
 * its own.
 */
final class Chains {
  private final IntIntMap nodes = new IntIntMap();
  private final PointList places = new PointList();

  /**
   * The link ends at each node, as linked lists that end with -1. Link i has ends 2i and 2i + 1.
   */
  private final IntArray firstEnd = new IntArray();

  private final IntArray nextEnd = new IntArray();
  private final IntArray nodeOfEnd = new IntArray();
  private final Bits walked = new Bits();
  private final Bits odd = new Bits();

  /**
   * The nodes of the walk, the end by which each was reached, and where in it each node is, or -1.
   */
  private final IntArray trail = new IntArray();

  private final IntArray arrivals = new IntArray();
  private final IntArray stepOfNode = new IntArray();
  private final List<LinePath> pool = new ArrayList<>();
  private final List<LinePath> lines = new ArrayList<>();
  private final List<LinePath> view = Collections.unmodifiableList(lines);
  private final Vector3 point = new Vector3();
  private final Vector3 other = new Vector3();

  void clear() {
    nodes.clear();
    places.resize(0);
    firstEnd.clear();
    nextEnd.clear();
    nodeOfEnd.clear();
    walked.clear();
    odd.clear();
    stepOfNode.clear();
    lines.clear();
  }

  /** The node with a key, which is made at a place if it is new. */
  int node(int key, Vector3 place) {
    int node = nodes.get(key, firstEnd.size);
    if (node == firstEnd.size) {
      nodes.put(key, node);
      places.add(place);
      firstEnd.add(-1);
      stepOfNode.add(-1);
    }
    return node;
  }

  /** Links two nodes, unless they are linked. */
  void link(int from, int to) {
    for (int end = firstEnd.get(from); end >= 0; end = nextEnd.get(end)) {
      if (nodeOfEnd.get(end ^ 1) == to) {
        return;
      }
    }
    addEnd(from);
    addEnd(to);
  }

  List<LinePath> walk() {
    for (int node = odd.nextSetBit(0); node >= 0; node = odd.nextSetBit(node + 1)) {
      walkFrom(node);
    }
    for (int node = 0; node < firstEnd.size; node++) {
      walkFrom(node);
    }
    return view;
  }

  private void addEnd(int node) {
    nextEnd.add(firstEnd.get(node));
    firstEnd.set(node, nodeOfEnd.size);
    nodeOfEnd.add(node);
    odd.flip(node);
  }

  private void walkFrom(int start) {
    step(start, -1);
    for (int end = leave(start); end >= 0; end = leave(trail.peek())) {
      int node = nodeOfEnd.get(end ^ 1);
      int earlier = stepOfNode.get(node);
      if (earlier < 0) {
        step(node, end ^ 1);
      } else {
        emit(earlier, true);
        backTo(earlier + 1);
      }
    }
    odd.clear(trail.peek());
    emit(0, false);
    backTo(0);
  }

  private int leave(int node) {
    int end = firstEnd.get(node);
    while (end >= 0 && walked.getAndSet(end / 2)) {
      end = nextEnd.get(end);
    }
    firstEnd.set(node, end);
    return end;
  }

  private void step(int node, int arrival) {
    stepOfNode.set(node, trail.size);
    trail.add(node);
    arrivals.add(arrival);
  }

  private void backTo(int size) {
    while (trail.size > size) {
      stepOfNode.set(trail.pop(), -1);
      arrivals.pop();
    }
  }

  /** Makes a line of the walk from a step on, the way that most of its links point. */
  private void emit(int from, boolean isClosed) {
    int votes = 0;
    for (int i = from + 1; i < trail.size; i++) {
      votes += arrivals.get(i) % 2 == 1 ? 1 : -1;
    }
    if (pool.size() == lines.size()) {
      pool.add(new LinePath());
    }
    LinePath line = pool.get(lines.size()).resize(0).type(LineType.CONTINUOUS);
    for (int i = from; i < trail.size; i++) {
      places.point(trail.get(votes >= 0 ? i : trail.size - 1 - i + from), point);
      if (i == from || !line.point(line.pointCount() - 1, other).equals(point)) {
        line.add(point);
      }
    }
    if (line.pointCount() > 1) {
      lines.add(line.closed(isClosed));
    }
  }
}
