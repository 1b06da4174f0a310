package dev.linecraft.surface;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds shortest paths over a surface. Keep one while an end is dragged: it then allocates nothing.
 *
 * <p>A path is exact, unless finding it would take over a million steps, as it can on a mesh of
 * some tens of thousands of triangles. It is then the exact path within a band round an estimate.
 */
public final class Geodesics {
  private static final int MOST_WINDOWS = 1_200_000;
  private static final int MOST_BANDS = 6;

  /** A band is moved onto its path again while that shortens the path by more than this share. */
  private static final double WORTHWHILE = 1e-4;

  private final TriangleSurface surface;
  private final Topology topology;
  private final Wavefront wavefront;
  private final int mostWindows;

  /** The path's points from its end back, and a triangle that each is on. */
  private final FloatArray points = new FloatArray();

  private final IntArray triangles = new IntArray();
  private final Vector3 point = new Vector3();
  private final Vector3 other = new Vector3();

  /** Gets ready to search a surface, in time and memory that grow with its size. */
  public Geodesics(TriangleSurface surface) {
    this(surface, MOST_WINDOWS);
  }

  Geodesics(TriangleSurface surface, int mostWindows) {
    this.surface = surface;
    this.mostWindows = mostWindows;
    topology = new Topology(surface.triangles, surface.adjacency);
    wavefront = new Wavefront(surface, topology);
  }

  /**
   * Writes the shortest path between two points to a line, with a point wherever it crosses an
   * edge.
   *
   * @return false, with the line emptied, if they are on parts that do not touch
   */
  public boolean find(SurfacePoint from, SurfacePoint to, LinePath out) {
    boolean isLinked =
        topology.partOf(surface.corner(from.triangle, 0))
            == topology.partOf(surface.corner(to.triangle, 0));
    points.clear();
    triangles.clear();
    if (isLinked && !search(from, to, null, mostWindows)) {
      searchBands(from, to);
    }
    out.removeRange(0, out.pointCount()).type(LineType.CONTINUOUS).closed(false);
    for (int i = triangles.size - 1; i >= 0; i--) {
      out.add(points.get(3 * i), points.get(3 * i + 1), points.get(3 * i + 2));
    }
    return isLinked;
  }

  /**
   * Like the shorter {@code find}, and also writes the surface's normal at each point of the line.
   */
  public boolean find(SurfacePoint from, SurfacePoint to, LinePath out, PointList normals) {
    boolean isLinked = find(from, to, out);
    normals.removeRange(0, normals.pointCount());
    for (int i = 0; i < out.pointCount(); i++) {
      normals.add(
          surface.normalAt(triangles.get(triangles.size - 1 - i), out.point(i, point), other));
    }
    return isLinked;
  }

  private void searchBands(SurfacePoint from, SurfacePoint to) {
    Corridor corridor = new Corridor(surface);
    double length = Double.POSITIVE_INFINITY;
    IntArray guide = corridor.valley(from, to);
    for (int i = 0; i < MOST_BANDS; i++) {
      search(from, to, corridor.band(guide), Integer.MAX_VALUE);
      if (wavefront.best > length * (1 - WORTHWHILE)) {
        return;
      }
      length = wavefront.best;
      guide = triangles;
    }
  }

  /** Returns whether the search ended within its limit, and has then traced the path. */
  private boolean search(SurfacePoint from, SurfacePoint to, @Nullable BitSet band, int limit) {
    boolean hasEnded = wavefront.run(from, to, band, false, limit);
    if (hasEnded && wavefront.best == Double.POSITIVE_INFINITY) {
      hasEnded = wavefront.run(from, to, band, true, limit);
    }
    if (hasEnded) {
      trace(from, to);
    }
    return hasEnded;
  }

  private void trace(SurfacePoint from, SurfacePoint to) {
    points.clear();
    triangles.clear();
    add(point.set(to.position), to.triangle);
    for (int at = wavefront.goalParent;
        at != Windows.START;
        at = at < 0 ? wavefront.parents[~at] : wavefront.windows.parent(at)) {
      if (at < 0) {
        add(surface.vertex(~at, point), surface.triangleAt(~at, 0));
      } else {
        stepBack(at);
      }
    }
    add(from.position, from.triangle);
  }

  /** Goes from {@link #point} towards a window's source, as far as its edge. */
  private void stepBack(int window) {
    Windows windows = wavefront.windows;
    Triangles mesh = surface.triangles;
    int edge = windows.edge(window);
    int a = mesh.corners[edge];
    int b = mesh.corners[Triangles.next(edge)];
    double size = mesh.distance(a, b);
    double x = mesh.dot(a, b, point.x, point.y, point.z) / size;
    double y = Windows.height(x, mesh.squaredDistance(a, point.x, point.y, point.z));
    double crossing =
        Windows.crossing(
            windows.get(window, Windows.SOURCE_X), windows.get(window, Windows.SOURCE_Y), x, y);
    double along =
        MathUtils.clamp(
            crossing, windows.get(window, Windows.FROM), windows.get(window, Windows.TO));
    add(mesh.vertex(a, point).lerp(mesh.vertex(b, other), (float) (along / size)), edge / 3);
  }

  private void add(Vector3 place, int triangle) {
    int last = points.size - 3;
    if (last < 0
        || points.get(last) != place.x
        || points.get(last + 1) != place.y
        || points.get(last + 2) != place.z) {
      points.add(place.x, place.y, place.z);
      triangles.add(triangle);
    }
  }
}
