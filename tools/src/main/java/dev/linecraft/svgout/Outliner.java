package dev.linecraft.svgout;

import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The polygon of one edge of a run, with its caps and its half of each join, so that neighbours
 * abut.
 */
final class Outliner {
  /** How far, in pixels, a chord may stray from its arc. */
  private static final double TOLERANCE = 0.02;

  /** The least that a swept disc adds to an outline: in pixels, or as a share of its radius. */
  private static final double LEAST_BULGE = 0.1;

  private static final double LEAST_SLANTED_BULGE = 0.005;
  private static final int SLANTED_STEPS = 32;
  private static final int MOST_STEPS = 256;
  private final StrokeStyle style;
  private final Sheet sheet;
  private final List<Lens.Place> corners = new ArrayList<>();
  private Vertex end = new Vertex(0, 0, 0, 0, 1, 0, 0);
  private double dx;
  private double dy;

  Outliner(StrokeStyle style, Sheet sheet) {
    this.style = style;
    this.sheet = sheet;
  }

  /**
   * The corners, in a list that is used again. {@code before} and {@code after} are the far ends of
   * the neighbours, with the widths that those have at the joints.
   */
  List<Lens.Place> outline(@Nullable Vertex before, Vertex a, Vertex b, @Nullable Vertex after) {
    corners.clear();
    double length = a.to(b);
    dx = a.touches(b) ? 1 : (b.x() - a.x()) / length;
    dy = a.touches(b) ? 0 : (b.y() - a.y()) / length;
    finish(b, a, after);
    dx = -dx;
    dy = -dy;
    finish(a, b, before);
    return corners;
  }

  /**
   * What a growing disc covers beyond an edge's outline, on one side, 1 or -1. It is empty where
   * that would not show.
   */
  List<Lens.Place> sweep(Vertex a, Vertex b, double side) {
    corners.clear();
    Vertex narrow = a.half() < b.half() ? a : b;
    Vertex wide = a.half() < b.half() ? b : a;
    double length = a.to(b);
    double sin = Math.min(1, (wide.half() - narrow.half()) / length);
    double cos = Math.sqrt(1 - sin * sin);
    if (1 - cos <= (sheet.isScreen() ? LEAST_BULGE / wide.half() : LEAST_SLANTED_BULGE)) {
      return corners;
    }
    dx = (narrow.x() - wide.x()) / length;
    dy = (narrow.y() - wide.y()) / length;
    double angle = Math.asin(sin);
    end = narrow;
    arc(0, narrow.half(), side);
    arc(angle, cos > 0 ? narrow.half() : 0, side);
    end = wide;
    int facets = steps(angle, wide.half());
    for (int i = facets; i >= 0; i--) {
      arc(angle * i / facets, wide.half(), side);
    }
    return corners;
  }

  /** A thin strip across a joint, to lie under the two colours that meet there. */
  List<Lens.Place> seam(Vertex a, Vertex b, Vertex after, float half) {
    corners.clear();
    end = b;
    double in = a.to(b);
    double out = b.to(after);
    dx = (b.x() - a.x()) / in + (after.x() - b.x()) / out;
    dy = (b.y() - a.y()) / in + (after.y() - b.y()) / out;
    double norm = Math.hypot(dx, dy);
    double reach = Math.min(1, out);
    double side = half - 0.5;
    if (norm > 0.1 && side > 0 && sheet.isScreen()) {
      dx /= norm;
      dy /= norm;
      corner(0, -side);
      corner(reach, -side);
      corner(reach, side);
      corner(0, side);
    }
    return corners;
  }

  /** Goes round one end, from right to left. */
  private void finish(Vertex at, Vertex other, @Nullable Vertex next) {
    end = at;
    double half = at.half();
    if (next == null) {
      cap(style.cap(), half);
      return;
    }
    boolean isWider = next.half() < 0.999 * half;
    boolean isStep = isWider || half < 0.999 * next.half();
    if (isWider && style.join() == Join.ROUND) {
      cap(Cap.ROUND, half);
      return;
    }
    double ex = next.x() - at.x();
    double ey = next.y() - at.y();
    double turn = Math.atan2(dx * ey - dy * ex, dx * ex + dy * ey);
    double angle = Math.abs(turn) / 2;
    int first = corners.size();
    double side = turn < 0 ? -1 : 1;
    if (isWider) {
      corner(0, -side * half);
    }
    outerHalf(angle, Math.min(half, next.half()), side);
    // Where the inner edge, which may taper, meets the bisector.
    double length = at.to(other);
    double inner = half / (1 - Math.tan(angle) * (other.half() - half) / length);
    double slide = inner * Math.tan(angle);
    if (!isStep && inner >= 0 && slide <= Math.min(length, at.to(next)) / 2) {
      corner(-slide, side * inner);
    } else {
      corner(0, 0);
      corner(0, side * half);
    }
    if (side < 0) {
      Collections.reverse(corners.subList(first, corners.size()));
    }
  }

  /** Goes round the outside of a corner as far as its bisector, which is at an angle. */
  private void outerHalf(double angle, double half, double side) {
    double miter = 1 / Math.cos(angle);
    if (angle < 1e-4
        || (style.join() == Join.MITER
            && miter <= style.miterLimit()
            && (!sheet.isScreen() || half * miter <= style.maxWeldDistance()))) {
      if (angle > 0.02) {
        corner(0, -side * half);
      }
      corner(half * Math.tan(angle), -side * half);
      return;
    }
    int facets =
        style.join() != Join.ROUND
            ? 1
            : style.cornerVertices() > 0 ? style.cornerVertices() + 1 : steps(2 * angle, half);
    for (int i = 0; 2 * i <= facets; i++) {
      arc(2 * angle * i / facets, half, side);
    }
    if (facets % 2 == 1) {
      arc(angle, half * Math.cos(angle / facets), side);
    }
  }

  private void cap(Cap cap, double half) {
    if (cap == Cap.ROUND) {
      int facets = style.capVertices() > 0 ? style.capVertices() + 1 : steps(Math.PI, half);
      for (int i = 0; i <= facets; i++) {
        arc(Math.PI * i / facets, half, 1);
      }
      return;
    }
    corner(0, -half);
    if (cap == Cap.SQUARE) {
      corner(half, -half);
      corner(half, half);
    }
    corner(0, half);
  }

  private int steps(double angle, double radius) {
    double inATurn =
        sheet.isScreen() ? Math.PI * Math.sqrt(radius / (2 * TOLERANCE)) : 2 * SLANTED_STEPS;
    return (int) MathUtils.clamp(Math.ceil(inATurn * angle / (2 * Math.PI)), 1, MOST_STEPS);
  }

  private void arc(double angle, double radius, double side) {
    corner(radius * Math.sin(angle), -side * radius * Math.cos(angle));
  }

  private void corner(double ahead, double left) {
    corners.add(
        sheet.place(end.x() + dx * ahead - dy * left, end.y() + dy * ahead + dx * left, end.z()));
  }
}
