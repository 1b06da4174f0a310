package dev.linecraft.support;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import java.awt.BasicStroke;
import java.awt.geom.Path2D;
import java.util.Map;

/** Linecraft's paths and styles in Java2D's terms, for it to be the oracle. */
public final class Java2d {
  private Java2d() {}

  public static Path2D shape(LinePath path) {
    Path2D shape = new Path2D.Double();
    for (int i = 0; i < path.pointCount(); i++) {
      if (i == 0 || (path.type() == LineType.DISCRETE && i % 2 == 0)) {
        shape.moveTo(path.x(i), path.y(i));
      } else if (path.x(i) != path.x(i - 1) || path.y(i) != path.y(i - 1)) {
        // Java2D would give a repeated point a direction, and corners, of its own.
        shape.lineTo(path.x(i), path.y(i));
      }
    }
    if (path.isClosed()) {
      shape.closePath();
    }
    return shape;
  }

  public static BasicStroke pen(StrokeStyle style) {
    int cap =
        Map.of(
                Cap.BUTT,
                BasicStroke.CAP_BUTT,
                Cap.ROUND,
                BasicStroke.CAP_ROUND,
                Cap.SQUARE,
                BasicStroke.CAP_SQUARE)
            .get(style.cap());
    int join =
        Map.of(
                Join.MITER,
                BasicStroke.JOIN_MITER,
                Join.ROUND,
                BasicStroke.JOIN_ROUND,
                Join.BEVEL,
                BasicStroke.JOIN_BEVEL)
            .get(style.join());
    Dashes dashes = style.dashes();
    if (dashes == null) {
      return new BasicStroke(style.width(), cap, join, style.miterLimit());
    }
    float phase = style.dashOffset() % dashes.period();
    return new BasicStroke(
        style.width(),
        cap,
        join,
        style.miterLimit(),
        dashes.lengths(),
        phase < 0 ? phase + dashes.period() : phase);
  }

  public static Picture fill(java.awt.Shape shape, float alpha) {
    return Picture.java2d(
        Canvas.SIZE,
        Canvas.SIZE,
        graphics -> {
          graphics.setColor(new java.awt.Color(1, 1, 1, alpha));
          graphics.fill(shape);
        });
  }

  public static Picture stroke(int size, LinePath path, StrokeStyle style) {
    return Picture.java2d(
        size,
        size,
        graphics -> {
          graphics.setColor(new java.awt.Color(1, 1, 1, style.getColor(new Color()).a));
          graphics.setStroke(pen(style));
          graphics.draw(shape(path));
        });
  }

  /**
   * An opaque stroke as a renderer with no coverage pass blends it: where the smooth edges of two
   * segments that share no corner meet in one pixel, they are laid over each other, not added.
   */
  public static Picture strokeCornerByCorner(LinePath path, StrokeStyle style) {
    Picture whole = stroke(Canvas.SIZE, path, style);
    LinePath distinct = new LinePath();
    for (int i = 0; i < path.segmentCount(); i++) {
      if (path.segmentLength(i) > 0) {
        distinct.add(path.x(i), path.y(i));
      }
    }
    if (!path.isClosed()) {
      distinct.add(path.x(path.pointCount() - 1), path.y(path.pointCount() - 1));
    }
    int count = distinct.pointCount();
    Picture laid =
        Picture.java2d(
            Canvas.SIZE,
            Canvas.SIZE,
            graphics -> {
              graphics.setStroke(pen(style));
              for (int first = 0;
                  first < (path.isClosed() ? count : Math.max(1, count - 2));
                  first++) {
                LinePath corner = new LinePath();
                for (int i = first; i < first + Math.min(3, count); i++) {
                  corner.add(distinct.x(i % count), distinct.y(i % count));
                }
                graphics.draw(shape(corner));
              }
            });
    for (int i = 0; i < Canvas.SIZE * Canvas.SIZE; i++) {
      int x = i % Canvas.SIZE;
      int y = i / Canvas.SIZE;
      whole.image.setRGB(x, y, Math.min(whole.image.getRGB(x, y), laid.image.getRGB(x, y)));
    }
    return whole;
  }
}
