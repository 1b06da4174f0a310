package dev.linecraft.surface;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntIntMap;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Require;
import java.util.Arrays;

/**
 * The triangles round one, ring by ring. Ring 0 is that triangle, and each next ring is the
 * neighbours of the last that are in none yet.
 */
public final class TriangleRings {
  /** What two triangles must share to be neighbours. */
  public enum Sharing {
    /** An edge, however many triangles are on it. */
    EDGE,
    /** A vertex. Rings are then closed bands. */
    VERTEX
  }

  private final TriangleSurface surface;
  private final Sharing sharing;
  private final IntArray triangles = new IntArray();
  private final IntArray starts = IntArray.with(0);
  private final IntIntMap rings = new IntIntMap();
  private final Vector3 point = new Vector3();

  /**
   * Finds a triangle's rings, up to some number beyond itself. The time taken grows with the
   * triangles found.
   */
  public TriangleRings(TriangleSurface surface, int triangle, int most, Sharing sharing) {
    this.surface = surface;
    Require.atLeast("the number of rings", most, 0);
    this.sharing = requireNonNull(sharing, "sharing");
    add(Require.index("triangle", triangle, surface.triangleCount()));
    while (starts.peek() < triangles.size) {
      int from = starts.peek();
      starts.add(triangles.size);
      for (int i = 3 * from; i < 3 * starts.peek() && count() <= most; i++) {
        spread(triangles.get(i / 3), i % 3);
      }
    }
  }

  /** The number of rings, ring 0 included. It is less than was asked for if the part runs out. */
  public int count() {
    return starts.size - 1;
  }

  /** A new array of the triangles of a ring. */
  public int[] triangles(int ring) {
    return Arrays.copyOfRange(
        triangles.items, starts.get(Require.index("ring", ring, count())), starts.get(ring + 1));
  }

  /** What the triangles are on. */
  public TriangleSurface surface() {
    return surface;
  }

  /** What neighbours share. */
  public Sharing sharing() {
    return sharing;
  }

  /** The ring that a triangle is in, or -1. */
  public int ringOf(int triangle) {
    return rings.get(triangle, -1);
  }

  /**
   * Makes {@code out} a discrete line of the edges of the rings from one up to but not including
   * another, each edge once, and returns it.
   */
  public LinePath edges(int from, int to, LinePath out) {
    Require.range("ring", from, to - from, count());
    out.resize(0).type(LineType.DISCRETE);
    for (int i = 3 * starts.get(from); i < 3 * starts.get(to); i++) {
      int triangle = triangles.get(i / 3);
      int edge = i % 3;
      boolean isFirst = true;
      for (int k = surface.neighbourCount(triangle, edge) - 1; k >= 0; k--) {
        int other = surface.neighbour(triangle, edge, k);
        isFirst &= other > triangle || ringOf(other) < from || ringOf(other) >= to;
      }
      if (isFirst) {
        out.add(surface.vertex(surface.corner(triangle, edge), point))
            .add(surface.vertex(surface.corner(triangle, (edge + 1) % 3), point));
      }
    }
    return out;
  }

  private void spread(int triangle, int corner) {
    int vertex = surface.corner(triangle, corner);
    boolean byEdge = sharing == Sharing.EDGE;
    int count = byEdge ? surface.neighbourCount(triangle, corner) : surface.triangleCountAt(vertex);
    for (int i = 0; i < count; i++) {
      add(byEdge ? surface.neighbour(triangle, corner, i) : surface.triangleAt(vertex, i));
    }
  }

  private void add(int triangle) {
    if (!rings.containsKey(triangle)) {
      rings.put(triangle, count());
      triangles.add(triangle);
    }
  }
}
