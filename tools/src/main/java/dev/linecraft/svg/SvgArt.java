package dev.linecraft.svg;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.format.Limits;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.scene.Scene;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Turns the shapes of an SVG into a scene's entities, in pixels with y up. */
final class SvgArt {
  /** How far, in pixels, a segment may stray from its curve. */
  private static final double TOLERANCE = 0.04;

  /** A picture with a shorter side than this is flattened as finely as if it were this large. */
  private static final double LEAST_SIDE = 200;

  /** The kinds of thing in the file that are not drawn. */
  final Set<String> leftOut = new TreeSet<>();

  private final FileHandle file;
  private final Scene scene;
  private final double tolerance;
  private long points;

  SvgArt(FileHandle file, Scene scene) {
    this.file = file;
    this.scene = scene;
    tolerance = TOLERANCE * Math.min(1, Math.max(scene.width, scene.height) / LEAST_SIDE);
  }

  void stroke(Shape shape, AffineTransform transform, BasicStroke pen, Color color) {
    float width = (float) (pen.getLineWidth() * Math.sqrt(Math.abs(transform.getDeterminant())));
    if (width == 0) {
      return;
    }
    if (pen.getDashArray() != null) {
      leftOut.add("dashes");
    }
    StrokeStyle style =
        new StrokeStyle()
            .width(width)
            .unit(WidthUnit.WORLD)
            .color(color)
            .miterLimit(pen.getMiterLimit());
    style.join(
        pen.getLineJoin() == BasicStroke.JOIN_MITER
            ? Join.MITER
            : pen.getLineJoin() == BasicStroke.JOIN_ROUND ? Join.ROUND : Join.BEVEL);
    style.cap(
        pen.getEndCap() == BasicStroke.CAP_BUTT
            ? Cap.BUTT
            : pen.getEndCap() == BasicStroke.CAP_ROUND ? Cap.ROUND : Cap.SQUARE);
    for (LinePath path : flatten(shape, transform, width / 2)) {
      scene.add(null, (entity, all) -> entity.line(path).style(style));
    }
  }

  private List<LinePath> flatten(Shape shape, AffineTransform transform, double halfWidth) {
    List<LinePath> paths = Flattener.flatten(shape, transform, tolerance, halfWidth);
    for (LinePath path : paths) {
      points += path.pointCount();
    }
    Limits.checkPoints(file, points);
    return paths;
  }
}
