package dev.linecraft.picking;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Welding;
import org.jspecify.annotations.Nullable;

/**
 * What makes a line an area: the edges that close its rings, and three points that span its plane.
 */
final class Closure {
  /** Pairs of points. */
  final IntArray edges = new IntArray(2);

  final int[] corners = new int[3];
  private @Nullable LinePath known;
  private int version;

  Closure of(LinePath path) {
    if (path != known || path.points().version() != version) {
      known = path;
      version = path.points().version();
      close(path);
      span(path.points());
    }
    return this;
  }

  private void close(LinePath path) {
    edges.clear();
    int count = path.segmentCount();
    float[] xyz = path.points().items();
    int first = 0;
    for (int segment = 0; path.type() == LineType.DISCRETE && segment + 1 < count; segment++) {
      int end = path.endOf(segment);
      boolean returns = Welding.same(xyz, end, first);
      if (!returns && Welding.same(xyz, end, end + 1)) {
        continue;
      }
      if (!returns) {
        edges.add(end, first);
      }
      first = end + 1;
    }
    if (count > 0) {
      edges.add(path.endOf(count - 1), first);
    }
  }

  private void span(PointList points) {
    float[] p = points.items();
    corners[1] = 0;
    corners[2] = 0;
    for (int corner = 1; corner < 3; corner++) {
      double most = 0;
      int b = 3 * corners[1];
      for (int i = 3; i < 3 * points.pointCount(); i += 3) {
        double x = (double) p[i] - p[0];
        double y = (double) p[i + 1] - p[1];
        double z = (double) p[i + 2] - p[2];
        double size =
            corner == 1
                ? Math.abs(x) + Math.abs(y) + Math.abs(z)
                : Math.abs(y * (p[b + 2] - p[2]) - z * (p[b + 1] - p[1]))
                    + Math.abs(z * (p[b] - p[0]) - x * (p[b + 2] - p[2]))
                    + Math.abs(x * (p[b + 1] - p[1]) - y * (p[b] - p[0]));
        if (size > most) {
          most = size;
          corners[corner] = i / 3;
        }
      }
    }
  }
}
