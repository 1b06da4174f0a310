package dev.linecraft.svg;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.LineBuilder;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.region.FillRule;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ink of one colour, in the scene's coordinates: lines that are stroked, or filled if there is no
 * pen.
 *
 * @param source stands for the shape, and is the same for its fill and its stroke
 */
record Mark(
    List<LinePath> paths, @Nullable BasicStroke pen, FillRule rule, Color color, Object source) {
  static Mark filled(List<LinePath> paths, FillRule rule, Color color) {
    return new Mark(paths, null, rule, color, new Object());
  }

  Mark faded(float opacity) {
    return new Mark(paths, pen, rule, color.cpy().mul(1, 1, 1, opacity), source);
  }

  Mark undashed() {
    return pen == null
        ? this
        : new Mark(
            paths,
            new BasicStroke(
                pen.getLineWidth(), pen.getEndCap(), pen.getLineJoin(), pen.getMiterLimit()),
            rule,
            color,
            source);
  }

  /** The edge of the ink. */
  Shape outline() {
    Path2D shape =
        new Path2D.Double(rule == FillRule.EVEN_ODD ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    for (LinePath path : paths) {
      shape.moveTo(path.x(0), path.y(0));
      for (int i = 1; i < path.pointCount(); i++) {
        shape.lineTo(path.x(i), path.y(i));
      }
      if (path.isClosed()) {
        shape.closePath();
      }
    }
    return pen == null ? shape : pen.createStrokedShape(shape);
  }

  /** A box that holds the ink, quickly found and not tight. */
  Rectangle2D reach() {
    Bounds box = new Bounds();
    paths.forEach(path -> box.include(path.points(), 0, path.pointCount()));
    double margin = pen == null ? 0 : style(pen).reach();
    return new Rectangle2D.Double(
        box.minX - margin,
        box.minY - margin,
        box.maxX - box.minX + 2 * margin,
        box.maxY - box.minY + 2 * margin);
  }

  /** Makes an entity draw this. */
  void addTo(LineBuilder entity) {
    entity.line(paths.size() == 1 ? paths.get(0) : joined());
    if (pen == null) {
      entity.width(0).fill(color, rule);
    } else {
      entity.style(style(pen));
    }
  }

  private LinePath joined() {
    LinePath all = new LinePath().type(LineType.DISCRETE);
    paths.forEach(all::append);
    return all;
  }

  private StrokeStyle style(BasicStroke stroke) {
    StrokeStyle style =
        new StrokeStyle()
            .width(stroke.getLineWidth())
            .unit(WidthUnit.WORLD)
            .color(color)
            .miterLimit(Math.max(1, stroke.getMiterLimit()));
    style.join(
        switch (stroke.getLineJoin()) {
          case BasicStroke.JOIN_MITER -> Join.MITER;
          case BasicStroke.JOIN_ROUND -> Join.ROUND;
          default -> Join.BEVEL;
        });
    style.cap(
        switch (stroke.getEndCap()) {
          case BasicStroke.CAP_BUTT -> Cap.BUTT;
          case BasicStroke.CAP_ROUND -> Cap.ROUND;
          default -> Cap.SQUARE;
        });
    float[] dashes = stroke.getDashArray();
    return dashes == null ? style : style.dash(dashes).dashOffset(stroke.getDashPhase());
  }
}
