package dev.linecraft.survey.system;

import com.artemis.BaseSystem;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.survey.component.AngleMeasure;
import dev.linecraft.survey.component.DistanceMeasure;
import dev.linecraft.survey.component.Measure;
import dev.linecraft.survey.component.PlaneMeasure;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.text.VerticalAlign;

/**
 * Makes measurements that follow entities. Each is an entity, and its label and normal are deleted
 * with it. Readings are there after the next frame.
 *
 * <pre>{@code
 * Survey survey = world.getSystem(Survey.class);
 * int roof = survey.plane(a, b, c).color(Color.CYAN).id();
 * survey.angle(beam, roof).color(Color.YELLOW);
 * }</pre>
 */
public final class Survey extends BaseSystem {
  private final StrokeFont font = newFont();
  @Wire private Lines lines;
  @Wire private EntityRegistry registry;

  Survey() {}

  /**
   * Makes a {@link PlaneMeasure} through three entities, with {@code a} at the corner between the
   * others.
   */
  public MeasureBuilder plane(int a, int b, int c) {
    requireAlive(a, b, c);
    int entity = createFigure().fill(Color.WHITE).id();
    PlaneMeasure measure = lines.obtain(entity, PlaneMeasure.class);
    measure.a = a;
    measure.b = b;
    measure.c = c;
    measure.normal = createNormal(lines, entity).id();
    return labelled(entity, measure);
  }

  /**
   * Makes an {@link AngleMeasure} between an entity's line, from its first point to its last, and a
   * {@link #plane}.
   */
  public MeasureBuilder angle(int line, int plane) {
    lines.line(line);
    return angle(line, -1, -1, plane);
  }

  /** Makes an {@link AngleMeasure} between the line through two entities and a {@link #plane}. */
  public MeasureBuilder angle(int from, int to, int plane) {
    requireAlive(from, to);
    return angle(-1, from, to, plane);
  }

  private MeasureBuilder angle(int line, int from, int to, int plane) {
    lines.get(plane, PlaneMeasure.class);
    int entity = createFigure().fill(Color.WHITE).id();
    AngleMeasure measure = lines.obtain(entity, AngleMeasure.class);
    measure.line = line;
    measure.from = from;
    measure.to = to;
    measure.plane = plane;
    return labelled(entity, measure);
  }

  /** Makes a {@link DistanceMeasure} between two entities. */
  public MeasureBuilder distance(int from, int to) {
    requireAlive(from, to);
    int entity = createFigure().id();
    DistanceMeasure measure = lines.obtain(entity, DistanceMeasure.class);
    measure.from = from;
    measure.to = to;
    return labelled(entity, measure);
  }

  /** The font of all labels, whose size is in pixels: 12 by default. */
  public StrokeFont font() {
    return font;
  }

  @Override
  protected void processSystem() {}

  static StrokeFont newFont() {
    return new StrokeFont().align(HorizontalAlign.CENTER).align(VerticalAlign.MIDDLE);
  }

  static LineBuilder createNormal(Lines lines, int plane) {
    return lines.create(new LinePath()).join(Join.ROUND).endCap(EndCap.ARROW).parent(plane);
  }

  private LineBuilder createFigure() {
    return lines.create(new LinePath()).join(Join.ROUND);
  }

  private MeasureBuilder labelled(int entity, Measure measure) {
    measure.label = lines.create().label(font, "").parent(entity).id();
    return new MeasureBuilder(lines, entity, measure).width(2).color(Color.WHITE);
  }

  private void requireAlive(int... entities) {
    for (int entity : entities) {
      registry.requireAlive(entity);
    }
  }
}
