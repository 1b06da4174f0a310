package dev.linecraft.internal.collision;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;

/**
 * A smooth line along chains of straight links. It touches each link at its middle and rounds each
 * hinge with a parabola, so it never swings out beyond the links as a spline through them would.
 */
public final class RopeCurve {
  private static final int SEGMENTS_A_HINGE = 4;

  private final FloatArray points = new FloatArray();
  private final FloatArray pairs = new FloatArray();
  private final Vector3 middle = new Vector3();
  private final Vector3 tip = new Vector3();
  private final Vector3 next = new Vector3();
  private final Vector3 point = new Vector3();
  private int chains;

  /** Starts afresh. */
  public void clear() {
    points.clear();
    pairs.clear();
    chains = 0;
  }

  /** Adds a link, which goes on from the one before it or else starts a chain. */
  public void add(Vector3 from, Vector3 to, boolean goesOn) {
    next.set(from).lerp(to, 0.5f);
    if (goesOn && chains > 0) {
      tip.lerp(from, 0.5f);
      for (int i = 1; i <= SEGMENTS_A_HINGE; i++) {
        float t = (float) i / SEGMENTS_A_HINGE;
        lineTo(
            point
                .set(middle)
                .scl((1 - t) * (1 - t))
                .mulAdd(tip, 2 * t * (1 - t))
                .mulAdd(next, t * t));
      }
    } else {
      endChain();
      chains++;
      points.add(from.x, from.y, from.z);
      lineTo(next);
    }
    middle.set(next);
    tip.set(to);
  }

  /** Ends the curve and makes a line equal to it: a discrete one if it has gaps. */
  public void writeTo(LinePath line) {
    endChain();
    for (int i = 0; i < points.size; i++) {
      // Undoing the transform of a rope that is scaled to almost nothing overflows.
      if (!Float.isFinite(points.get(i))) {
        return;
      }
    }
    LineType type = chains > 1 ? LineType.DISCRETE : LineType.CONTINUOUS;
    FloatArray all = chains > 1 ? pairs : points;
    if (line.type() != type) {
      line.type(type);
    }
    if (line.pointCount() != all.size / 3) {
      line.resize(all.size / 3);
    }
    float[] xyz = all.items;
    for (int i = 0; i < all.size / 3; i++) {
      // A rope at rest must not be tessellated again.
      if (line.x(i) != xyz[3 * i] || line.y(i) != xyz[3 * i + 1] || line.z(i) != xyz[3 * i + 2]) {
        line.set(i, xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]);
      }
    }
  }

  private void endChain() {
    if (chains > 0) {
      lineTo(tip);
    }
  }

  private void lineTo(Vector3 end) {
    pairs.addAll(points.items, points.size - 3, 3);
    pairs.add(end.x, end.y, end.z);
    points.add(end.x, end.y, end.z);
  }
}
