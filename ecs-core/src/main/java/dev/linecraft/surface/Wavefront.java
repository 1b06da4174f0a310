package dev.linecraft.surface;

import static dev.linecraft.surface.Windows.length;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The exact search. Windows of straight paths are unfolded from triangle to triangle, those nearest
 * to the goal first, and are dropped once a path through a vertex is shorter. The method is Chen
 * and Han's, with Xin and Wang's filter.
 */
final class Wavefront {
  /** One length is less than another only by more than this share, which is rounding. */
  private static final double SURELY = 1 - 1e-9;

  /** The start is moved this share of the way to its triangle's middle, off any edge. */
  private static final double NUDGE = 1e-6;

  final Windows windows = new Windows();

  /** What the shortest path so far to each vertex, and to the goal, came from. */
  final int[] parents;

  int goalParent;

  /** The length of the shortest path to the goal so far. */
  double best;

  private final Triangles triangles;
  private final Adjacency adjacency;
  private final Topology topology;
  private final MinQueue queue = new MinQueue();
  private final double[] distances;
  private final IntArray reached = new IntArray();
  private final Vector3 goal = new Vector3();
  private int goalTriangle;
  private @Nullable BitSet allowed;
  private boolean bendsEverywhere;

  /**
   * The window that is being unfolded, or whatever else new windows come from, and the length up to
   * their source.
   */
  private int parent;

  private double before;

  Wavefront(TriangleSurface surface, Topology topology) {
    triangles = surface.triangles;
    adjacency = surface.adjacency;
    this.topology = topology;
    parents = new int[triangles.vertexCount()];
    distances = new double[triangles.vertexCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
  }

  /**
   * Searches, and returns whether it ended within a number of windows.
   *
   * @param band the triangles to keep to, if not all
   * @param everywhere whether paths may bend at any vertex, which is slower and cannot miss the
   *     goal through rounding
   */
  boolean run(
      SurfacePoint from,
      SurfacePoint to,
      @Nullable BitSet band,
      boolean everywhere,
      int mostWindows) {
    while (reached.notEmpty()) {
      distances[reached.pop()] = Double.POSITIVE_INFINITY;
    }
    queue.clear();
    windows.size = 0;
    goal.set(to.position);
    goalTriangle = to.triangle;
    allowed = band;
    bendsEverywhere = everywhere;
    best = from.triangle == to.triangle ? from.position.dst(goal) : Double.POSITIVE_INFINITY;
    goalParent = Windows.START;
    start(from);
    while (queue.leastKey() < best * SURELY && windows.size < mostWindows) {
      double key = queue.leastKey();
      int item = queue.pop();
      if (item >= 0) {
        unfold(item);
      } else if (key <= distances[~item] + toGoal(~item)) {
        bendAt(~item);
      }
    }
    return windows.size < mostWindows;
  }

  private void start(SurfacePoint from) {
    int first = 3 * from.triangle;
    double x = nudged(from.position.x, first, 0);
    double y = nudged(from.position.y, first, 1);
    double z = nudged(from.position.z, first, 2);
    parent = Windows.START;
    before = 0;
    for (int edge = first; edge < first + 3; edge++) {
      reach(
          triangles.corners[edge],
          Math.sqrt(triangles.squaredDistance(triangles.corners[edge], x, y, z)));
      light(edge, x, y, z);
    }
  }

  private double nudged(float coordinate, int first, int axis) {
    double sum = 0;
    for (int edge = first; edge < first + 3; edge++) {
      sum += triangles.xyz[3 * triangles.corners[edge] + axis];
    }
    return coordinate + (sum / 3 - coordinate) * NUDGE;
  }

  private void bendAt(int vertex) {
    parent = ~vertex;
    before = distances[vertex];
    float[] xyz = triangles.xyz;
    for (int i = adjacency.starts[vertex]; i < adjacency.starts[vertex + 1]; i++) {
      int opposite = Triangles.next(adjacency.leaving[i]);
      if (allowed == null || allowed.get(opposite / 3)) {
        int a = triangles.corners[opposite];
        int b = triangles.corners[Triangles.next(opposite)];
        reach(a, before + triangles.distance(vertex, a));
        reach(b, before + triangles.distance(vertex, b));
        light(opposite, xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
      }
    }
  }

  /** Opens a window on the whole of an edge, from a point of its triangle. */
  private void light(int edge, double x, double y, double z) {
    int a = triangles.corners[edge];
    int b = triangles.corners[Triangles.next(edge)];
    double size = triangles.distance(a, b);
    double along = triangles.dot(a, b, x, y, z) / size;
    open(edge, size, 0, size, along, Windows.height(along, triangles.squaredDistance(a, x, y, z)));
  }

  private void unfold(int window) {
    int edge = windows.edge(window);
    int a = triangles.corners[edge];
    int b = triangles.corners[Triangles.next(edge)];
    int c = triangles.corners[Triangles.previous(edge)];
    double from = windows.get(window, Windows.FROM);
    double to = windows.get(window, Windows.TO);
    double sx = windows.get(window, Windows.SOURCE_X);
    double sy = windows.get(window, Windows.SOURCE_Y);
    double size = triangles.distance(a, b);
    parent = window;
    before = windows.get(window, Windows.BEFORE);
    if (isBeaten(a, b, size, from, to, sx, sy)) {
      return;
    }
    if (edge / 3 == goalTriangle) {
      offerGoal(before + boundThrough(a, b, size, from, to, sx, sy), window);
    }
    double left = triangles.distance(a, c);
    double right = triangles.distance(b, c);
    double cx = (left * left - right * right + size * size) / (2 * size);
    double cy = Math.max(Windows.height(cx, left * left), 1e-9 * size);
    double split = Windows.crossing(sx, sy, cx, cy);
    double direct = length(cx - sx, cy - sy);
    // Behind a vertex that counts as flat lies a thin gap between windows, and a vertex there must
    // still be reached.
    if (Math.max(from - split, split - to) * -sy <= 2 * Topology.FLAT * direct * direct) {
      double through = MathUtils.clamp(split, from, to);
      reach(c, before + length(through - sx, sy) + length(cx - through, cy));
    }
    if (from < split) {
      double near = share(sx, sy, from, cx, cy);
      double far = to >= split ? 1 : share(sx, sy, to, cx, cy);
      if (!(distances[b] + length(near * cx - size, near * cy)
          < SURELY * (before + length(near * cx - sx, near * cy - sy)))) {
        open(
            Triangles.previous(edge),
            left,
            (1 - far) * left,
            (1 - near) * left,
            left - (sx * cx + sy * cy) / left,
            Math.abs(sx * cy - sy * cx) / left);
      }
    }
    if (to > split) {
      double x = sx - size;
      double ex = cx - size;
      double near = share(x, sy, to - size, ex, cy);
      double far = from <= split ? 1 : share(x, sy, from - size, ex, cy);
      if (!(distances[a] + length(near * ex + size, near * cy)
          < SURELY * (before + length(near * ex - x, near * cy - sy)))) {
        open(
            Triangles.next(edge),
            right,
            near * right,
            far * right,
            (x * ex + sy * cy) / right,
            Math.abs(x * cy - sy * ex) / right);
      }
    }
  }

  /**
   * How far along the edge from the origin to a point it is met by the ray from a source through a
   * place on the x axis.
   */
  private static double share(double sx, double sy, double place, double x, double y) {
    double share = -place * sy / (y * (sx - place) - x * sy);
    return share > 0 ? Math.min(share, 1) : 0;
  }

  /**
   * Passes a stretch of an edge on to the triangles beyond it. The source is some way along the
   * edge and some way off it.
   */
  private void open(int edge, double size, double from, double to, double along, double away) {
    int a = triangles.corners[edge];
    int b = triangles.corners[Triangles.next(edge)];
    double sy = -Math.max(away, 1e-12 * size);
    if (to - from <= 1e-10 * size || isBeaten(a, b, size, from, to, along, sy)) {
      return;
    }
    double key = before + boundThrough(a, b, size, from, to, along, sy);
    for (int twin = adjacency.twins[edge];
        twin != edge && key < best;
        twin = adjacency.twins[twin]) {
      if (allowed == null || allowed.get(twin / 3)) {
        boolean same = triangles.corners[twin] == a;
        queue.add(
            key,
            windows.add(
                twin,
                parent,
                same ? from : size - to,
                same ? to : size - from,
                same ? along : size - along,
                sy,
                before));
      }
    }
  }

  /** Whether a path through either end of the edge is shorter to all of a stretch. */
  private boolean isBeaten(
      int a, int b, double size, double from, double to, double sx, double sy) {
    return distances[a] + to < SURELY * (before + length(to - sx, sy))
        || distances[b] + size - from < SURELY * (before + length(from - sx, sy));
  }

  /**
   * The shortest way from a source through a stretch of an edge, and on through space to the goal.
   */
  private double boundThrough(
      int a, int b, double size, double from, double to, double sx, double sy) {
    double x = triangles.dot(a, b, goal.x, goal.y, goal.z) / size;
    double y = Windows.height(x, triangles.squaredDistance(a, goal.x, goal.y, goal.z));
    double through = MathUtils.clamp(Windows.crossing(sx, sy, x, y), from, to);
    return length(through - sx, sy) + length(x - through, y);
  }

  private void reach(int vertex, double distance) {
    if (distance >= distances[vertex] * SURELY) {
      return;
    }
    if (distances[vertex] == Double.POSITIVE_INFINITY) {
      reached.add(vertex);
    }
    distances[vertex] = distance;
    parents[vertex] = parent;
    if (bendsEverywhere || topology.bends.get(vertex)) {
      queue.add(distance + toGoal(vertex), ~vertex);
    }
    int[] corners = triangles.corners;
    if (vertex == corners[3 * goalTriangle]
        || vertex == corners[3 * goalTriangle + 1]
        || vertex == corners[3 * goalTriangle + 2]) {
      offerGoal(distance + toGoal(vertex), ~vertex);
    }
  }

  private void offerGoal(double distance, int from) {
    if (distance < best) {
      best = distance;
      goalParent = from;
    }
  }

  private double toGoal(int vertex) {
    return Math.sqrt(triangles.squaredDistance(vertex, goal.x, goal.y, goal.z));
  }
}
