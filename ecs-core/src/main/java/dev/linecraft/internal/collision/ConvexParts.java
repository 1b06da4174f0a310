package dev.linecraft.internal.collision;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.tessellation.FillMesh;
import dev.linecraft.internal.tessellation.FillMesher;
import dev.linecraft.region.FillRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts an area into few convex pieces. It is triangulated, and then each diagonal goes, the longest
 * first, unless that leaves a dent (the method of Hertel and Mehlhorn).
 */
final class ConvexParts {
  private final FillMesher mesher = new FillMesher();
  private final FillMesh mesh = new FillMesh();
  private final LinePath outline = new LinePath();
  private final Vector3 point = new Vector3();
  private double[] xy = {};

  /** For each side of each triangle: the point that it starts at, and the sides round it. */
  private int[] starts = {};

  private int[] nexts = {};
  private int[] previous = {};

  /** Adds the pieces of what some rings enclose. */
  void cut(Rings rings, FillRule rule, Pieces out) {
    rings.writeTo(outline);
    mesher.build(outline, rule, mesh);
    xy = new double[2 * mesh.pointCount()];
    for (int i = 0; i < mesh.pointCount(); i++) {
      xy[2 * i] = mesh.point(i, point).x;
      xy[2 * i + 1] = point.y;
    }
    link(mesh.triangles());
    merge();
    for (int side = 0; side < starts.length; side++) {
      if (nexts[side] >= 0) {
        split(takeCorners(side), out);
      }
    }
  }

  private void link(IntArray triangles) {
    starts = triangles.toArray();
    nexts = new int[starts.length];
    previous = new int[starts.length];
    for (int side = 0; side < starts.length; side++) {
      if (side % 3 == 0 && turn(starts[side], starts[side + 1], starts[side + 2]) < 0) {
        starts[side + 1] = triangles.get(side + 2);
        starts[side + 2] = triangles.get(side + 1);
      }
      join(side, side % 3 == 2 ? side - 2 : side + 1);
    }
  }

  private void merge() {
    Map<Long, Integer> sides = new HashMap<>();
    List<int[]> diagonals = new ArrayList<>();
    for (int side = 0; side < starts.length; side++) {
      int end = starts[nexts[side]];
      Integer twin = sides.remove((long) end * xy.length + starts[side]);
      if (twin == null) {
        sides.put((long) starts[side] * xy.length + end, side);
      } else {
        diagonals.add(new int[] {side, twin});
      }
    }
    diagonals.sort(Comparator.comparingDouble(pair -> -apart(starts[pair[0]], starts[pair[1]])));
    for (int[] pair : diagonals) {
      if (staysConvex(pair[0], pair[1]) && staysConvex(pair[1], pair[0])) {
        join(previous[pair[0]], nexts[pair[1]]);
        join(previous[pair[1]], nexts[pair[0]]);
        nexts[pair[0]] = -1;
        nexts[pair[1]] = -1;
      }
    }
  }

  /** Whether the corner at a side's start is convex once it and its twin are gone. */
  private boolean staysConvex(int side, int twin) {
    return nexts[twin] != side
        && turn(starts[previous[side]], starts[side], starts[nexts[nexts[twin]]]) >= 0;
  }

  private void join(int side, int next) {
    nexts[side] = next;
    previous[next] = side;
  }

  /** The points at which the polygon of a side turns. Its sides are used up. */
  private IntArray takeCorners(int first) {
    IntArray corners = new IntArray();
    for (int side = first; nexts[side] >= 0; ) {
      int next = nexts[side];
      if (turn(starts[previous[side]], starts[side], starts[next]) > 0) {
        corners.add(starts[side]);
      }
      nexts[side] = -1;
      side = next;
    }
    return corners;
  }

  /** Adds a convex polygon, in slices across it if it has too many corners. */
  private void split(IntArray corners, Pieces out) {
    int count = corners.size;
    int slices = (count - 3) / (ConvexPiece.MOST_CORNERS - 2) + 1;
    int origin = slices > 1 ? tipOf(corners) : 0;
    for (int slice = 0; slice < slices && count > 2; slice++) {
      // The corners are taken from both sides of the tip in turn.
      int from = slice * (count - 2) / slices;
      int size = (slice + 1) * (count - 2) / slices + 2 - from;
      int ahead = (from + size) / 2 - from / 2;
      double[] piece = new double[2 * size];
      for (int i = 0; i < size; i++) {
        int step = i < ahead ? from / 2 + 1 + i : i - size + 1 - (from + 1) / 2;
        System.arraycopy(xy, 2 * corners.get(Math.floorMod(origin + step, count)), piece, 2 * i, 2);
      }
      out.polygon(piece);
    }
  }

  /** A corner at one end of a polygon's length, so that slices from there are stout. */
  private int tipOf(IntArray corners) {
    int tip = 0;
    for (int i = 1; i < corners.size; i++) {
      int first = corners.first();
      tip = apart(first, corners.get(i)) > apart(first, corners.get(tip)) ? i : tip;
    }
    return tip;
  }

  private double turn(int a, int b, int c) {
    return (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * b + 1])
        - (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * b]);
  }

  /** The square of the distance between two points. */
  private double apart(int a, int b) {
    double x = xy[2 * a] - xy[2 * b];
    double y = xy[2 * a + 1] - xy[2 * b + 1];
    return x * x + y * y;
  }
}
