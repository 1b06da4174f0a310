package dev.linecraft.region;

import com.badlogic.gdx.math.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The short way for a ring that turns the same way at every point, and goes round once. */
final class ConvexRing {
  private ConvexRing() {}

  /** The ring's triangles, or null if it is not strictly convex. */
  static @Nullable Patch triangulate(List<Vector3> ring, Plane plane) {
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      if (!ring.get(i).equals(ring.get((i + 1) % ring.size()))) {
        nodes.add(plane.snap(ring.get(i)));
      }
    }
    int count = nodes.size();
    int turns = 0;
    int reversals = 0;
    for (int i = 0; i < count; i++) {
      Node a = nodes.get(i);
      Node b = nodes.get((i + 1) % count);
      Node c = nodes.get((i + 2) % count);
      turns += Node.turn(a, b, c);
      reversals += (Node.SWEEP.compare(a, b) < 0) == (Node.SWEEP.compare(b, c) < 0) ? 0 : 1;
    }
    if (Math.abs(turns) != count || reversals != 2) {
      return null;
    }
    if (turns < 0) {
      Collections.reverse(nodes);
    }
    Patch patch = new Patch();
    for (int i = 0; i < count; i++) {
      patch.next.set(patch.addVertex(nodes.get(i)), (i + 1) % count);
    }
    // Cutting off every other corner, round after round, makes far fewer long triangles than a fan.
    for (int step = 1; step < count; step *= 2) {
      for (int i = 0; i + step < count; i += 2 * step) {
        int third = i + 2 * step < count ? i + 2 * step : 0;
        if (third != i) {
          patch.corners.add(i, i + step, third);
        }
      }
    }
    return patch;
  }
}
