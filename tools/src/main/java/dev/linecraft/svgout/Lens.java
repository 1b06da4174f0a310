package dev.linecraft.svgout;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.stroke.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Takes points through a matrix and a camera to a viewport's pixels, and clips to what is before
 * the camera.
 */
final class Lens {
  /** Pixels from the centre beyond which floats, which SVG viewers use, are too coarse. */
  private static final double GUARD = 1e5;

  private static final int PLANES = 6;
  final Projection projection;
  final Affine3 matrix;
  final View view;

  /** A point before the division by w. */
  record Place(double x, double y, double z, double w) {
    Place toward(Place to, double t) {
      return new Place(
          x + (to.x - x) * t, y + (to.y - y) * t, z + (to.z - z) * t, w + (to.w - w) * t);
    }

    double inside(int plane) {
      double sign = plane % 2 == 0 ? 1 : -1;
      return plane < 2
          ? w * (1 + Projection.NEAR_TOLERANCE) + sign * z
          : GUARD * w + sign * (plane < 4 ? x : y);
    }

    boolean isSeen() {
      for (int plane = 0; plane < PLANES; plane++) {
        if (!(inside(plane) >= 0)) {
          return false;
        }
      }
      return w > 0;
    }
  }

  Lens(View view, Space space, Affine3 matrix) {
    this.view = view;
    this.matrix = matrix;
    projection = view.projection(space);
  }

  Place place(Vector3 point) {
    return place(point.x, point.y, point.z);
  }

  Place place(double u, double v, double n) {
    float[] a = matrix.val;
    float[] m = projection.matrix();
    Vector3 eye = projection.eye();
    double x = a[0] * u + a[1] * v + a[2] * n + a[3] - eye.x;
    double y = a[4] * u + a[5] * v + a[6] * n + a[7] - eye.y;
    double z = a[8] * u + a[9] * v + a[10] * n + a[11] - eye.z;
    return new Place(
        m[0] * x + m[4] * y + m[8] * z + m[12],
        m[1] * x + m[5] * y + m[9] * z + m[13],
        m[2] * x + m[6] * y + m[10] * z + m[14],
        m[3] * x + m[7] * y + m[11] * z + m[15]);
  }

  double x(Place place) {
    return place.x / place.w + view.width() / 2;
  }

  double y(Place place) {
    return place.y / place.w + view.height() / 2;
  }

  /** Narrows a part of a segment to what is seen, and returns whether any is left. */
  static boolean clip(Place a, Place b, Part part) {
    for (int plane = 0; plane < PLANES; plane++) {
      double from = a.inside(plane);
      double to = b.inside(plane);
      if (!(from >= 0 || to >= 0)) {
        return false;
      }
      if (from < 0) {
        part.from = Math.max(part.from, from / (from - to));
      } else if (to < 0) {
        part.to = Math.min(part.to, from / (from - to));
      }
    }
    return part.from < part.to;
  }

  private void write(List<Place> seen, Xml xml) {
    if (seen.size() > 2) {
      for (int i = 0; i < seen.size(); i++) {
        xml.point(i == 0, x(seen.get(i)), y(seen.get(i)));
      }
      xml.closePath();
    }
  }

  /**
   * Adds the rings of a line to a path's data. A discrete line has one for each chain of segments.
   */
  void rings(LinePath line, Xml xml) {
    List<Place> ring = new ArrayList<>();
    Vector3 point = new Vector3();
    Vector3 last = new Vector3();
    for (int i = 0; i < line.pointCount(); i++) {
      line.point(i, point);
      if (line.type() == LineType.DISCRETE && i % 2 == 0 && !point.equals(last)) {
        write(seen(ring), xml);
        ring.clear();
      }
      ring.add(place(last.set(point)));
    }
    write(seen(ring), xml);
  }

  private static List<Place> cut(List<Place> corners, int plane) {
    List<Place> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Place a = corners.get(i);
      Place b = corners.get((i + 1) % corners.size());
      double from = a.inside(plane);
      double to = b.inside(plane);
      if (from >= 0) {
        kept.add(a);
      }
      if ((from >= 0) != (to >= 0)) {
        kept.add(a.toward(b, from / (from - to)));
      }
    }
    return kept;
  }

  /** Adds a polygon anticlockwise, so that it never cancels another of its path. */
  void patch(List<Place> corners, Xml xml) {
    List<Place> seen = seen(corners);
    double area = 0;
    for (int i = 0; i < seen.size(); i++) {
      Place a = seen.get(i);
      Place b = seen.get((i + 1) % seen.size());
      area += (x(a) - x(b)) * (y(a) + y(b));
    }
    if (area < 0) {
      seen = new ArrayList<>(seen);
      Collections.reverse(seen);
    }
    write(seen, xml);
  }

  private static List<Place> seen(List<Place> corners) {
    List<Place> seen = corners;
    if (!corners.stream().allMatch(Place::isSeen)) {
      for (int plane = 0; plane < PLANES; plane++) {
        seen = cut(seen, plane);
      }
    }
    return seen;
  }
}
