package dev.linecraft.survey.system;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.Lines;
import dev.linecraft.survey.component.DistanceMeasure;
import dev.linecraft.survey.component.Measure;
import dev.linecraft.survey.component.PlaneMeasure;

/**
 * Styles all parts of a new measurement. Each part is a plain entity, which {@link Lines#edit} can
 * style further.
 */
public final class MeasureBuilder {
  private static final float FILL_ALPHA = 0.16f;
  private final Lines lines;
  private final int entity;
  private final Measure measure;

  MeasureBuilder(Lines lines, int entity, Measure measure) {
    this.lines = lines;
    this.entity = entity;
    this.measure = measure;
  }

  /** The entity with the measurement and its line. */
  public int id() {
    return entity;
  }

  /**
   * Colours the line, the label and the normal, and faintly the inside of a plane or an angle. The
   * default is white.
   */
  public MeasureBuilder color(Color color) {
    lines.stroke(entity).color(color);
    if (lines.isAlive(measure.label)) {
      lines.stroke(measure.label).color(color);
    }
    if (measure instanceof PlaneMeasure plane && lines.isAlive(plane.normal)) {
      lines.stroke(plane.normal).color(color);
    }
    if (!(measure instanceof DistanceMeasure)) {
      lines.fill(entity).color(color.cpy().mul(1, 1, 1, FILL_ALPHA));
    }
    return this;
  }

  /** Sets the width of the line and the normal, in pixels. The default is 2. */
  public MeasureBuilder width(float pixels) {
    lines.stroke(entity).width(pixels);
    if (measure instanceof PlaneMeasure plane && lines.isAlive(plane.normal)) {
      lines.stroke(plane.normal).width(pixels);
    }
    return this;
  }

  /** Sets the label's digits after the point, from 0 to 9, and what follows them. */
  public MeasureBuilder format(int decimals, String suffix) {
    measure.format(decimals, suffix);
    return this;
  }
}
