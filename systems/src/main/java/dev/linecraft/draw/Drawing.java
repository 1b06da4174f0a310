package dev.linecraft.draw;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Fog;
import dev.linecraft.component.Placement;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.render.Retained;
import dev.linecraft.render.RetainedFill;
import dev.linecraft.render.RetainedLine;
import dev.linecraft.style.StrokeStyle;
import org.jspecify.annotations.Nullable;

/** What the renderer keeps for one entity: its fill, over that its line, and over that its dots. */
final class Drawing {
  private @Nullable RetainedFill fill;
  private @Nullable RetainedLine line;
  private @Nullable RetainedLine dots;

  void bindLine(LineRenderer renderer, @Nullable LinePath path, StrokeStyle style) {
    line = keepIfSame(line, path);
    if (path != null) {
      line = line == null ? renderer.add(path, style) : line.style(style);
    }
  }

  void bindDots(LineRenderer renderer, @Nullable PointList points, StrokeStyle style) {
    dots = keepIfSame(dots, points);
    if (points != null) {
      dots = dots == null ? renderer.addPoints(points, style) : dots.style(style);
    }
  }

  void bindFill(
      LineRenderer renderer, @Nullable LinePath path, @Nullable Fill paint, Color scratch) {
    fill = keepIfSame(fill, paint == null ? null : path);
    if (path != null && paint != null) {
      fill =
          (fill == null ? renderer.addFill(path) : fill)
              .color(paint.getColor(scratch))
              .rule(paint.rule())
              .smooth(paint.isSmooth());
    }
  }

  boolean isEmpty() {
    return fill == null && line == null && dots == null;
  }

  void arrange(Placement placement, Fog fog, boolean culling, long rank) {
    for (int i = 0; i < 3; i++) {
      Retained<?> item = i == 0 ? fill : i == 1 ? line : dots;
      if (item != null) {
        item.active(placement.isActive())
            .layer(placement.layer())
            .order(placement.order())
            .sequence(3 * rank + i)
            .depth(placement.depth())
            .depthBias(placement.depthBias())
            .mask(placement.mask())
            .opacity(placement.opacity())
            .brightness(fog.brightness())
            .smoothFog(fog.isSmooth())
            .culling(culling);
      }
    }
  }

  void place(Affine3 matrix) {
    if (fill != null) {
      fill.transform(matrix);
    }
    if (line != null) {
      line.transform(matrix);
    }
    if (dots != null) {
      dots.transform(matrix);
    }
  }

  private static <R extends Retained<R>> @Nullable R keepIfSame(
      @Nullable R kept, @Nullable EditablePoints<?> source) {
    if (kept == null || (source != null && source.points() == kept.points())) {
      return kept;
    }
    kept.remove();
    return null;
  }
}
