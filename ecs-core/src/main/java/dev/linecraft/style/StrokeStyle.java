package dev.linecraft.style;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.change.Changes;

/** The look of a line, apart from any line. Keep one as a preset and give it to many. */
public final class StrokeStyle implements Styled<StrokeStyle> {
  final Color color = new Color(Color.WHITE);
  float width = 1;
  WidthUnit unit = WidthUnit.PIXELS;
  Join join = Join.MITER;
  float miterLimit = 4;
  Cap cap = Cap.BUTT;

  private final Changes changes = new Changes();

  @Override
  public StrokeStyle style() {
    return this;
  }

  /** An independent copy. */
  public StrokeStyle copy() {
    return new StrokeStyle().style(this);
  }

  /** Announces each edit. */
  public Changes changes() {
    return changes;
  }

  /** The farthest that ink can lie from the line's points and segments, in the width's unit. */
  public float reach() {
    float corner = join == Join.MITER ? miterLimit : 1;
    return width / 2 * Math.max(corner, (float) Math.sqrt(2));
  }

  void copyFrom(StrokeStyle other) {
    color.set(other.color);
    width = other.width;
    unit = other.unit;
    join = other.join;
    miterLimit = other.miterLimit;
    cap = other.cap;
  }
}
