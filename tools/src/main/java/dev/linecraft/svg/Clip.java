package dev.linecraft.svg;

import dev.linecraft.geometry.LinePath;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/**
 * A shape that ink should stay within. Nothing is cut to it: it only tells whether the drawing
 * suffers for that.
 */
final class Clip {
  /** How far, in pixels, ink may pass a clip before that counts as leaving the clip out. */
  private static final float SLACK = 0.5f;

  /** Ink with more points than this is judged by its box alone. */
  private static final int SIMPLE_INK = 200;

  private final Shape shape;
  private final @Nullable Clip outer;
  private @Nullable Area room;

  Clip(Shape shape, @Nullable Clip outer) {
    this.shape = shape;
    this.outer = outer;
  }

  /** Whether this clip or one around it would take away ink that is in the picture. */
  boolean cuts(Mark mark, Rectangle2D picture) {
    return passes(mark, picture) || (outer != null && outer.cuts(mark, picture));
  }

  private boolean passes(Mark mark, Rectangle2D picture) {
    if (holds(mark.reach().createIntersection(picture))) {
      return false;
    }
    Shape ink = mark.undashed().outline();
    if (holds(ink.getBounds2D().createIntersection(picture))) {
      return false;
    }
    if (mark.paths().stream().mapToInt(LinePath::pointCount).sum() > SIMPLE_INK) {
      return true;
    }
    Area outside = flat(ink);
    outside.intersect(new Area(picture));
    outside.subtract(room());
    return !outside.isEmpty();
  }

  private boolean holds(Rectangle2D box) {
    return box.isEmpty() || shape.contains(box) || room().contains(box);
  }

  private Area room() {
    if (room == null) {
      room = flat(shape);
      room.add(flat(new BasicStroke(2 * SLACK).createStrokedShape(room)));
    }
    return room;
  }

  private static Area flat(Shape curved) {
    return Overlaps.areaOf(curved, SLACK / 4);
  }
}
