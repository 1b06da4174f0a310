package dev.linecraft.surface;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays lines on a surface: each place of a line goes to the nearest place on it. Where that place
 * jumps, as across a hole, the shortest path fills the gap, or a straight bridge between parts that
 * do not touch. Keep one for a line that changes: it then allocates nothing.
 */
public final class Draping implements Ground {
  /**
   * How far the result may stray sideways from the nearest places, as a share of a step within one
   * triangle.
   */
  private static final float STRAY = 0.02f;

  /** A float has no more digits to halve a segment by. */
  private static final int MOST_HALVINGS = 22;

  private final TriangleSurface surface;
  private final Lifting lifting;
  private final float tiny;
  private final SurfacePoint[] middles = new SurfacePoint[MOST_HALVINGS];
  private final SurfacePoint start = new SurfacePoint();
  private final SurfacePoint end = new SurfacePoint();
  private final LinePath source = new LinePath();
  private final LinePath laid = new LinePath();
  private final LinePath detour = new LinePath();
  private final Vector3 via = new Vector3();
  private final Vector3 one = new Vector3();
  private final Vector3 other = new Vector3();
  private final Vector3 foot = new Vector3();
  private @Nullable Geodesics geodesics;
  private int segment;

  /** Whether the last point is only a sample within a triangle, and can go if it adds nothing. */
  private boolean isSpare;

  /** Gets ready to drape on a surface. */
  public Draping(TriangleSurface surface) {
    this.surface = surface;
    lifting = new Lifting(surface);
    tiny = lifting.tiny;
    Arrays.setAll(middles, i -> new SurfacePoint());
  }

  @Override
  public void drape(LinePath line, float offset, LinePath out, PointList normals) {
    Require.finite("the offset", offset);
    source.set(line);
    begin(source.type(), out, normals);
    if (surface.triangleCount() == 0 || source.pointCount() == 0) {
      return;
    }
    if (source.type() == LineType.DISCRETE) {
      for (int i = 0; i < source.segmentCount(); i++) {
        lay(i, i + 1);
        lifting.append(laid, offset, out, normals);
      }
    } else {
      lay(0, source.segmentCount());
      lifting.append(laid, offset, out, normals);
    }
  }

  /**
   * Lifts lines that already lie on the surface, such as a shortest path or a section, along its
   * normal. One line keeps its type; several become one discrete line. {@code out} must not be
   * among them.
   */
  @Internal
  public void lift(List<LinePath> lines, float offset, LinePath out, PointList normals) {
    Require.finite("the offset", offset);
    begin(lines.size() == 1 ? lines.get(0).type() : LineType.DISCRETE, out, normals);
    for (int i = 0; i < lines.size() && surface.triangleCount() > 0; i++) {
      LinePath line = lines.get(i);
      if (line.type() != LineType.DISCRETE) {
        lifting.append(line, offset, out, normals);
        continue;
      }
      for (int k = 0; k < line.segmentCount(); k++) {
        laid.resize(0).closed(false).add(line.point(2 * k, one)).add(line.point(2 * k + 1, one));
        lifting.append(laid, offset, out, normals);
      }
    }
  }

  /**
   * The finder of shortest paths that it fills gaps with, which is made on first use and can be
   * shared.
   */
  @Internal
  public Geodesics geodesics() {
    if (geodesics == null) {
      geodesics = new Geodesics(surface);
    }
    return geodesics;
  }

  @Override
  public int version() {
    return surface.version();
  }

  private static void begin(LineType type, LinePath out, PointList normals) {
    out.resize(0).type(type).closed(false);
    normals.resize(0);
  }

  /** Makes {@link #laid} the run of some segments on the surface. */
  private void lay(int first, int last) {
    laid.resize(0).closed(false);
    surface.nearest(source.point(source.startOf(first), one), start);
    add(start.position, false);
    for (segment = first; segment < last; segment++) {
      surface.nearest(source.point(source.endOf(segment), one), end);
      trace(start, 0, end, 1, 0);
      add(end.position, false);
      start.set(end);
    }
    if (source.type() != LineType.DISCRETE && source.isClosed() && laid.pointCount() > 2) {
      laid.resize(laid.pointCount() - 1).closed(true);
    }
  }

  /** Adds the points between two places, which belong to two fractions of the segment. */
  private void trace(SurfacePoint from, double low, SurfacePoint to, double high, int depth) {
    int shared = meet(from, to);
    if (depth == MOST_HALVINGS || (high - low) * source.segmentLength(segment) <= tiny) {
      join(from, to, shared);
      return;
    }
    SurfacePoint middle = middles[depth];
    double half = (low + high) / 2;
    surface.nearest(source.pointOn(segment, half, one), middle);
    float chord = from.position.dst(to.position);
    float stray =
        Math.min(
            distance(middle.position, from.position, via),
            distance(middle.position, via, to.position));
    // Only a line that really passes a vertex may be led through it.
    boolean fits =
        shared > 1
            ? stray <= tiny + STRAY * chord
            : shared == 1 && stray <= tiny && distance(via, from.position, to.position) <= tiny;
    if (fits) {
      join(from, to, shared);
      return;
    }
    trace(from, low, middle, half, depth + 1);
    add(middle.position, true);
    trace(middle, half, to, high, depth + 1);
  }

  private void join(SurfacePoint from, SurfacePoint to, int shared) {
    if (shared == 3) {
      return;
    }
    if (shared == 2 || (shared == 1 && distance(via, from.position, to.position) <= 2 * tiny)) {
      add(via, false);
      return;
    }
    add(from.position, false);
    if (from.position.dst(to.position) > 2 * tiny && geodesics().find(from, to, detour)) {
      for (int i = 0; i < detour.pointCount(); i++) {
        add(detour.point(i, via), false);
      }
    }
    add(to.position, false);
  }

  /**
   * Counts the vertices that the triangles of two places share, and sets {@link #via} to where the
   * straight way leaves the first.
   */
  private int meet(SurfacePoint from, SurfacePoint to) {
    Triangles mesh = surface.triangles;
    int count = 0;
    int a = -1;
    int b = -1;
    for (int i = 0; i < 9; i++) {
      int vertex = mesh.corners[3 * from.triangle + i / 3];
      if (vertex == mesh.corners[3 * to.triangle + i % 3]) {
        count++;
        b = a;
        a = vertex;
      }
    }
    via.set(from.position);
    if (count == 1) {
      mesh.vertex(a, via);
    } else if (count == 2) {
      double size = mesh.distance(a, b);
      Vector3 p = from.position;
      Vector3 q = to.position;
      double fromX = mesh.dot(a, b, p.x, p.y, p.z) / size;
      double toX = mesh.dot(a, b, q.x, q.y, q.z) / size;
      double fromY = Math.sqrt(Math.max(0, mesh.squaredDistance(a, p.x, p.y, p.z) - fromX * fromX));
      double toY = Math.sqrt(Math.max(0, mesh.squaredDistance(a, q.x, q.y, q.z) - toX * toX));
      double x = fromY + toY == 0 ? fromX : fromX + (toX - fromX) * fromY / (fromY + toY);
      mesh.vertex(a, via).lerp(mesh.vertex(b, other), (float) MathUtils.clamp(x / size, 0, 1));
    }
    return count;
  }

  private void add(Vector3 point, boolean isSample) {
    int last = laid.pointCount() - 1;
    if (last >= 0 && laid.point(last, one).dst(point) <= tiny) {
      isSpare &= isSample;
      return;
    }
    if (last > 0
        && isSpare
        && distance(one, laid.point(last - 1, other), point) <= tiny + STRAY * other.dst(point)) {
      laid.resize(last);
    }
    laid.add(point);
    isSpare = isSample;
  }

  private float distance(Vector3 point, Vector3 from, Vector3 to) {
    float squared = foot.set(to).sub(from).len2();
    float along =
        squared == 0 ? 0 : foot.dot(point.x - from.x, point.y - from.y, point.z - from.z) / squared;
    return foot.scl(MathUtils.clamp(along, 0, 1)).add(from).dst(point);
  }
}
