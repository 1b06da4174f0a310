package dev.linecraft.shape;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;

/** Distances between lines by brute force, with libGDX's own geometry. */
final class Distances {
  private Distances() {}

  /** How far the point of one line that is farthest from another line lies from it. */
  static double farthest(LinePath from, LinePath to) {
    Vector3 point = new Vector3();
    Vector3 along = new Vector3();
    Vector3 offset = new Vector3();
    double farthest = 0;
    for (int i = 0; i < from.pointCount(); i++) {
      double nearest = Double.MAX_VALUE;
      for (int segment = 0; segment < to.segmentCount(); segment++) {
        to.point(to.startOf(segment), point);
        to.point(to.endOf(segment), along).sub(point);
        from.point(i, offset).sub(point);
        float share = along.isZero() ? 0 : MathUtils.clamp(offset.dot(along) / along.len2(), 0, 1);
        nearest = Math.min(nearest, offset.dst(along.scl(share)));
      }
      farthest = Math.max(farthest, nearest);
    }
    return farthest;
  }
}
