package dev.linecraft.shape;

import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Require;

/**
 * The shapes between two others, which may differ in their number of points, their type and whether
 * they are closed. Shapes that are alike in all three go point to point.
 */
public final class ShapeBlend {
  private final LinePath from;
  private final LinePath to;
  private final Pairing pairs;
  private final float[] mixed;

  private ShapeBlend(LinePath from, LinePath to, Pairing pairs) {
    this.from = from;
    this.to = to;
    this.pairs = pairs;
    mixed = new float[3 * pairs.from.pointCount()];
  }

  /** Matches copies of two lines: continuous ones by length, and others segment by segment. */
  public static ShapeBlend ofLines(EditableLine<?> from, EditableLine<?> to) {
    return new ShapeBlend(
        from.path().copy(), to.path().copy(), Pairing.ofLines(from.path(), to.path()));
  }

  /** Matches copies of two lists of dots, in order. Dots split or merge to make up the number. */
  public static ShapeBlend ofPoints(EditablePoints<?> from, EditablePoints<?> to) {
    return new ShapeBlend(
        new LinePath().setAll(from),
        new LinePath().setAll(to),
        Pairing.ofPoints(from.points(), to.points()));
  }

  /**
   * Writes the shape a share of the way to {@code out}, whose space and draw range stay. At 0 and 1
   * it is exactly the one that was given.
   */
  public void write(float share, EditablePoints<?> out) {
    LinePath model = Require.finite("the share", share) == 0 ? from : share == 1 ? to : pairs.from;
    if (model == pairs.from) {
      float[] start = pairs.from.points().items();
      float[] end = pairs.to.points().items();
      for (int i = 0; i < mixed.length; i++) {
        mixed[i] = start[i] + (end[i] - start[i]) * share;
      }
      out.setAll(mixed, 3);
    } else {
      out.setAll(model);
    }
    if (out instanceof EditableLine<?> line) {
      line.type(model.type()).closed(model.isClosed());
    }
  }
}
