package dev.linecraft.shape;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Require;
import java.util.function.DoubleUnaryOperator;

/**
 * Makes shapes as new lines about the origin of the XY plane. Place one with {@link
 * LinePath#inPlane} and {@link LinePath#translate}, and put several in one line with {@link
 * LinePath#append} or {@link LinePath#write}.
 *
 * <p>Angles are degrees clockwise from 12 o'clock, and outlines run clockwise. Without a {@link
 * Detail}, a curve has {@link Detail#DEFAULT}. No shape has over 10,000,000 points.
 */
public final class Shapes {
  private static final int LEAST_ARC_SEGMENTS = 3;

  /**
   * Two corners for each edge. A corner's bits say whether it is on the high side of x, y and z.
   */
  private static final int[] CUBE_EDGES = {
    0, 1, 1, 3, 3, 2, 2, 0, 0, 4, 4, 5, 5, 1, 5, 7, 7, 3, 7, 6, 6, 2, 6, 4
  };

  private Shapes() {}

  /** A closed circle that starts at the top. */
  public static LinePath circle(float radius) {
    return circle(radius, Detail.DEFAULT);
  }

  /** A closed circle of 3 or more segments. */
  public static LinePath circle(float radius, Detail detail) {
    return circle(radius, detail, 0);
  }

  /** A closed circle whose first point is at an angle. */
  public static LinePath circle(float radius, Detail detail, float pointRotation) {
    return round("a circle", radius, radius, detail, pointRotation);
  }

  /** A closed ellipse that starts at the top. */
  public static LinePath ellipse(float radiusX, float radiusY) {
    return ellipse(radiusX, radiusY, Detail.DEFAULT);
  }

  /** A closed ellipse of 3 or more segments. */
  public static LinePath ellipse(float radiusX, float radiusY, Detail detail) {
    return ellipse(radiusX, radiusY, detail, 0);
  }

  /** A closed ellipse whose points are moved round it by an angle. Its axes stay where they are. */
  public static LinePath ellipse(float radiusX, float radiusY, Detail detail, float pointRotation) {
    return round("an ellipse", radiusX, radiusY, detail, pointRotation);
  }

  /**
   * A closed regular polygon of 3 or more sides, with a corner at the top. The radius is that of
   * the corners.
   */
  public static LinePath polygon(float radius, int sides) {
    return round(
        "a polygon",
        radius,
        radius,
        Detail.segments(Require.atLeast("the number of sides", sides, 3)),
        0);
  }

  /**
   * An arc, clockwise from one angle to another. Angles wrap: 350 to 10 is 20 degrees. Equal angles
   * make an arc of no length, and ones that are whole turns apart a closed circle.
   */
  public static LinePath arc(float radius, float start, float end) {
    return arc(radius, start, end, Detail.DEFAULT);
  }

  /** Like {@link #arc(float, float, float)}, of 3 or more segments. */
  public static LinePath arc(float radius, float start, float end, Detail detail) {
    return arc(radius, radius, start, end, detail);
  }

  /**
   * An arc of an ellipse. Its angles are those of the circle that the ellipse is stretched from.
   */
  public static LinePath arc(float radiusX, float radiusY, float start, float end, Detail detail) {
    Arc arc = new Arc(radiusX, radiusY, start, Arc.sweep(start, end));
    return arc.toLine(arc.segments("an arc", LEAST_ARC_SEGMENTS, detail));
  }

  /** A closed slice of a disc: the centre, and then an {@link #arc}. A whole turn is a circle. */
  public static LinePath sector(float radius, float start, float end) {
    return sector(radius, start, end, Detail.DEFAULT);
  }

  /** Like {@link #sector(float, float, float)}. The detail is that of the arc. */
  public static LinePath sector(float radius, float start, float end, Detail detail) {
    LinePath arc = arc(radius, start, end, detail);
    return arc.isClosed() ? arc : arc.insert(0, 0, 0).closed(true);
  }

  /**
   * The closed outline of a band between two radii, along a share of an {@link #arc}.
   *
   * @param value the share, clamped to 0 to 1
   */
  public static LinePath ringGauge(
      float innerRadius, float outerRadius, float start, float end, float value) {
    return ringGauge(innerRadius, outerRadius, start, end, value, Detail.DEFAULT);
  }

  /**
   * Like {@link #ringGauge(float, float, float, float, float)}. The detail is that of each of the
   * two arcs.
   */
  public static LinePath ringGauge(
      float innerRadius, float outerRadius, float start, float end, float value, Detail detail) {
    double sweep =
        Arc.sweep(start, end) * MathUtils.clamp(Require.finite("the value", value), 0f, 1f);
    Arc outer = new Arc(outerRadius, outerRadius, start, sweep);
    Arc inner = new Arc(innerRadius, innerRadius, start + sweep, -sweep);
    if (innerRadius > outerRadius) {
      throw new IllegalArgumentException(
          "the inner radius is "
              + innerRadius
              + "; it must be no more than the outer one, "
              + outerRadius);
    }
    int segments = outer.segments("a ring gauge's arc", LEAST_ARC_SEGMENTS, detail);
    Detail.limit("this ring gauge", 2.0 * segments + 2);
    return inner.addTo(outer.addTo(new LinePath(), segments), segments).closed(true);
  }

  /** A spiral from the top whose radius changes evenly. Negative turns run anticlockwise. */
  public static LinePath spiral(float startRadius, float endRadius, float turns) {
    return spiral(startRadius, endRadius, turns, Detail.DEFAULT);
  }

  /** Like {@link #spiral(float, float, float)}, of 3 or more segments in all. */
  public static LinePath spiral(float startRadius, float endRadius, float turns, Detail detail) {
    double widest =
        Math.max(
            Require.atLeast("the start radius", startRadius, 0),
            Require.atLeast("the end radius", endRadius, 0));
    double growth = (double) endRadius - startRadius;
    double radians = 2 * Math.PI * Require.finite("turns", turns);
    int segments =
        detail.count(
            "a spiral",
            LEAST_ARC_SEGMENTS,
            widest,
            Math.hypot(widest * radians * radians, 2 * growth * radians));
    LinePath line = new LinePath();
    for (int i = 0; i <= segments; i++) {
      double radius = startRadius + growth * i / segments;
      Arc.addPoint(line, radius, radius, (double) turns * Arc.TURN * i / segments);
    }
    return line;
  }

  /** A closed rectangle that starts at its top left. */
  public static LinePath rectangle(float width, float height) {
    float x = half("width", width);
    float y = half("height", height);
    return LinePath.of2D(-x, y, x, y, x, -y, -x, -y).closed(true);
  }

  /** A closed rectangle where a libGDX one is. */
  public static LinePath rectangle(Rectangle place) {
    return rectangle(place.width, place.height)
        .translate(place.x + place.width / 2, place.y + place.height / 2);
  }

  /** A closed rectangle with round corners, whose radius is at most half the shorter side. */
  public static LinePath roundedRectangle(float width, float height, float radius) {
    return roundedRectangle(width, height, radius, Detail.DEFAULT);
  }

  /**
   * Like {@link #roundedRectangle(float, float, float)}. The detail is each corner's: n segments
   * make 4n + 4.
   */
  public static LinePath roundedRectangle(float width, float height, float radius, Detail detail) {
    float x = half("width", width);
    float y = half("height", height);
    float fitted = Math.min(Require.atLeast("radius", radius, 0), Math.min(x, y));
    int segments = new Arc(fitted, fitted, 0, 90).segments("a corner", 1, detail);
    Detail.limit("this rounded rectangle", 4.0 * segments + 4);
    LinePath line = new LinePath().closed(true);
    for (int corner = 0; corner < 4; corner++) {
      line.append(
          new Arc(fitted, fitted, 90.0 * corner, 90)
              .toLine(segments)
              .translate(
                  corner < 2 ? x - fitted : fitted - x, corner % 3 == 0 ? y - fitted : fitted - y));
    }
    return line;
  }

  /** The 12 edges of a cube, as a discrete line. */
  public static LinePath cube(float size) {
    return cube(size, size, size);
  }

  /** The 12 edges of a box along the axes, as a discrete line. */
  public static LinePath cube(float width, float height, float depth) {
    float x = half("width", width);
    float y = half("height", height);
    float z = half("depth", depth);
    LinePath line = new LinePath().type(LineType.DISCRETE);
    for (int corner : CUBE_EDGES) {
      line.add((corner & 1) == 0 ? -x : x, (corner & 2) == 0 ? -y : y, (corner & 4) == 0 ? -z : z);
    }
    return line;
  }

  /**
   * A grid of cells, as a discrete line: the inner upright lines from the left, the four sides, and
   * the inner level lines from the bottom.
   */
  public static LinePath grid(float width, float height, int columns, int rows) {
    float x = half("width", width);
    float y = half("height", height);
    Detail.limit(
        "this grid",
        2.0 * Require.atLeast("columns", columns, 1) + 2.0 * Require.atLeast("rows", rows, 1) + 4);
    // The lines go to and fro, so that on a continuous line the links between them lie on the
    // sides.
    LinePath line = new LinePath().type(LineType.DISCRETE);
    for (int column = 1; column < columns; column++) {
      float at = (float) (x * (2.0 * column / columns - 1));
      line.add(at, -y).add(at, y);
      y = -y;
    }
    line.append(LinePath.of2D(-x, -y, x, -y, x, y, -x, y).closed(true));
    for (int row = 1; row < rows; row++) {
      float at = (float) (height * ((double) row / rows - 0.5));
      line.add(-x, at).add(x, at);
      x = -x;
    }
    return line;
  }

  /**
   * The graph of a function of x. It has a gap where the function is not finite, and at a pole. It
   * is a discrete line if it has any gaps, and continuous otherwise.
   */
  public static LinePath plot(DoubleUnaryOperator function, float fromX, float toX) {
    return plot(function, fromX, toX, Detail.DEFAULT);
  }

  /**
   * Like {@link #plot(DoubleUnaryOperator, float, float)}. A number of segments samples at even
   * steps, and finds no poles.
   */
  public static LinePath plot(DoubleUnaryOperator function, float fromX, float toX, Detail detail) {
    return new Plot(function, fromX, toX, -Float.MAX_VALUE, Float.MAX_VALUE).draw(detail);
  }

  /** The part of a function's graph that lies in a window, with gaps where it leaves. */
  public static LinePath plot(DoubleUnaryOperator function, Rectangle window, Detail detail) {
    float bottom = Require.finite("the window's y", window.y);
    return new Plot(
            function,
            window.x,
            window.x + window.width,
            bottom,
            bottom + Require.positive("the window's height", window.height))
        .draw(detail);
  }

  private static LinePath round(
      String shape, float radiusX, float radiusY, Detail detail, float pointRotation) {
    Arc arc =
        new Arc(radiusX, radiusY, Require.finite("the point rotation", pointRotation), Arc.TURN);
    return arc.toLine(arc.segments(shape, LEAST_ARC_SEGMENTS, detail));
  }

  private static float half(String what, float size) {
    return Require.atLeast(what, size, 0) / 2;
  }
}
