package dev.linecraft.surface;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;

/**
 * Raises a line that lies on a surface along the normal: the blended one where the surface is
 * smooth, and each face's own beside a crease.
 */
final class Lifting {
  /**
   * The cosine of the widest angle between a face and its vertices' normals at which it counts as
   * smooth: 25°.
   */
  private static final float SMOOTH = 0.906f;

  /** Normals whose cosine is above this count as one. */
  private static final float ALIKE = 0.999f;

  /**
   * The least of 1 + cosine that a mitre is divided by, which keeps it under three offsets long.
   */
  private static final float SHARPEST = 0.25f;

  /** A distance that is only rounding. */
  final float tiny;

  private final TriangleSurface surface;
  private final SurfacePoint place = new SurfacePoint();
  private final LinePath raised = new LinePath();
  private final PointList ups = new PointList();
  private final IntArray faces = new IntArray();
  private final Vector3 point = new Vector3();
  private final Vector3 before = new Vector3();
  private final Vector3 after = new Vector3();
  private final Vector3 face = new Vector3();
  private final Vector3 scratch = new Vector3();

  Lifting(TriangleSurface surface) {
    this.surface = surface;
    Bounds box = surface.bounds();
    tiny = box.isEmpty() ? 0 : 2e-6f * box.diagonal() + 2e-7f * box.center(point).len();
  }

  /**
   * Adds a continuous line to {@code out}, in pairs if that is discrete. A crease gets two points
   * in one place, each with its side's normal.
   */
  void append(LinePath line, float offset, LinePath out, PointList normals) {
    raise(line, offset);
    if (out.type() != LineType.DISCRETE) {
      out.setAll(raised).closed(line.isClosed());
      normals.setAll(ups);
      return;
    }
    for (int i = 0; i < raised.segmentCount(); i++) {
      if (raised.segmentLength(i) > 0) {
        out.add(raised.point(i, point)).add(raised.point(raised.endOf(i), point));
        normals.add(ups.point(i, point)).add(ups.point(raised.endOf(i), point));
      }
    }
  }

  private void raise(LinePath line, float offset) {
    raised.resize(0).closed(line.isClosed());
    ups.resize(0);
    faces.clear();
    int count = line.segmentCount();
    for (int i = 0; i < Math.max(count, Math.min(1, line.pointCount())); i++) {
      surface.nearest(count == 0 ? line.point(0, point) : line.pointOn(i, 0.5, point), place);
      faces.add(place.triangle);
    }
    for (int i = 0; i < line.pointCount(); i++) {
      line.point(i, point);
      normal(faces.get(i > 0 ? i - 1 : line.isClosed() ? faces.size - 1 : 0), before);
      normal(faces.get(Math.min(i, faces.size - 1)), after);
      float cosine = before.dot(after);
      raised.add(
          point.mulAdd(scratch.set(before).add(after), offset / Math.max(SHARPEST, 1 + cosine)));
      if (cosine > ALIKE) {
        ups.add(scratch.nor());
      } else {
        raised.add(point);
        ups.add(before).add(after);
      }
    }
  }

  private void normal(int triangle, Vector3 out) {
    boolean isSmooth = true;
    surface.normal(triangle, face);
    for (int corner = 0; corner < 3 && isSmooth && !face.isZero(); corner++) {
      surface.vertex(surface.corner(triangle, corner), scratch);
      // A triangle that is wound against its neighbours goes with them.
      isSmooth = Math.abs(surface.normalAt(triangle, scratch, out).dot(face)) >= SMOOTH;
    }
    if (isSmooth) {
      surface.normalAt(triangle, point, out);
    } else {
      out.set(face);
    }
    if (out.isZero()) {
      out.set(Vector3.Z);
    }
  }
}
