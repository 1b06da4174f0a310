package dev.linecraft.draw;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.change.ChangeListener;
import dev.linecraft.change.Changes;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Line;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.render.Retained;
import dev.linecraft.render.RetainedFill;
import dev.linecraft.render.RetainedLine;
import dev.linecraft.style.StrokeStyle;
import org.jspecify.annotations.Nullable;

/** What the renderer keeps for one entity: its fill, over that its line, and over that its dots. */
final class Drawing {
  private final ChangeListener onEdit;
  private @Nullable RetainedFill fill;
  private @Nullable RetainedLine line;
  private @Nullable RetainedLine dots;
  private Changes.@Nullable Subscription fillEdits;
  private Changes.@Nullable Subscription placementEdits;

  /**
   * Makes a drawing that calls for itself to be bound again when its fill or its placement is
   * edited.
   */
  Drawing(ChangeListener onEdit) {
    this.onEdit = onEdit;
  }

  void bind(
      LineRenderer renderer, @Nullable Line newLine, @Nullable Points newDots, StrokeStyle style) {
    line = keepIfSame(line, newLine);
    if (newLine != null) {
      line = line == null ? renderer.add(newLine.path(), style) : line.style(style);
    }
    dots = keepIfSame(dots, newDots);
    if (newDots != null) {
      dots = dots == null ? renderer.addDots(newDots.points(), style) : dots.style(style);
    }
  }

  void bindFill(
      LineRenderer renderer, @Nullable Line newLine, @Nullable Fill paint, Color scratch) {
    fill = keepIfSame(fill, paint == null ? null : newLine);
    if (newLine != null && paint != null) {
      fill =
          (fill == null ? renderer.addFill(newLine.path()) : fill)
              .color(paint.getColor(scratch))
              .rule(paint.rule());
    }
  }

  /** Listens to the entity's fill and placement from now on, and to no earlier ones. */
  void watch(@Nullable Fill paint, @Nullable Placement placement) {
    fillEdits = resubscribe(fillEdits, paint == null ? null : paint.changes());
    placementEdits = resubscribe(placementEdits, placement == null ? null : placement.changes());
  }

  boolean isEmpty() {
    return fill == null && line == null && dots == null;
  }

  void arrange(Placement placement, long rank) {
    arrange(fill, placement, 3 * rank);
    arrange(line, placement, 3 * rank + 1);
    arrange(dots, placement, 3 * rank + 2);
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

  private Changes.@Nullable Subscription resubscribe(
      Changes.@Nullable Subscription old, @Nullable Changes changes) {
    if (old != null) {
      old.cancel();
    }
    return changes == null ? null : changes.subscribe(onEdit);
  }

  private static void arrange(@Nullable Retained<?> item, Placement placement, long sequence) {
    if (item != null) {
      item.active(placement.isActive())
          .layer(placement.layer())
          .order(placement.order())
          .sequence(sequence)
          .depth(placement.depth())
          .depthBias(placement.depthBias())
          .mask(placement.mask());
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
