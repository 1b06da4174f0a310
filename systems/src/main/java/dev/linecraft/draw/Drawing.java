package dev.linecraft.draw;

import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.render.RetainedLine;
import dev.linecraft.style.StrokeStyle;
import org.jspecify.annotations.Nullable;

/** What the renderer keeps for one entity: its line, and over that its dots. */
final class Drawing {
  private @Nullable RetainedLine line;
  private @Nullable RetainedLine dots;

  void bind(
      LineRenderer renderer, @Nullable Line newLine, @Nullable Points newDots, StrokeStyle style) {
    line = keepIfSame(line, newLine, style);
    if (line == null && newLine != null) {
      line = renderer.add(newLine.path(), style);
    }
    dots = keepIfSame(dots, newDots, style);
    if (dots == null && newDots != null) {
      dots = renderer.addDots(newDots.points(), style);
    }
  }

  boolean isEmpty() {
    return line == null && dots == null;
  }

  void sequence(long rank) {
    if (line != null) {
      line.sequence(2 * rank);
    }
    if (dots != null) {
      dots.sequence(2 * rank + 1);
    }
  }

  void place(Affine3 matrix) {
    if (line != null) {
      line.transform(matrix);
    }
    if (dots != null) {
      dots.transform(matrix);
    }
  }

  private static @Nullable RetainedLine keepIfSame(
      @Nullable RetainedLine kept, @Nullable EditablePoints<?> source, StrokeStyle style) {
    if (kept == null) {
      return null;
    }
    if (source != null && source.points() == kept.points()) {
      return kept.style(style);
    }
    kept.remove();
    return null;
  }
}
