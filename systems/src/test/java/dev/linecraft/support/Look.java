package dev.linecraft.support;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.component.Morph;
import dev.linecraft.component.Timed;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.WidthCurve;
import java.util.Random;

/** The looks that the manual shows, on seeded entities that each have colours of their own. */
public enum Look {
  HALO,
  OUTLINE,
  FILL_UNDER_A_HALO,
  TRANSLUCENT_FILL,
  DASH,
  GRADIENT,
  WIDTH_CURVE,
  ARROWHEADS,
  LABEL,
  LABEL_WITH_A_HALO,
  FILLED_MORPH,
  CHART_LINE;

  /** The most chart lines in a picture. */
  public static final int CHART_LINES = 150;

  /** The look of one of some entities, among which all looks take turns. */
  public static Look inMixture(int index, int count) {
    int apart = Math.max(7, count / CHART_LINES + 1);
    return index % apart == 0
        ? CHART_LINE
        : values()[(index - index / apart) % CHART_LINE.ordinal()];
  }

  /** Adds an entity somewhere in a picture, and returns its id. */
  public int addTo(Lines lines, Random random, int width, int height) {
    StrokeMaterial[] halo = {StrokeMaterial.halo(14), StrokeMaterial.ALPHA};
    LineBuilder entity = lines.create().color(color(random, 1)).width(2);
    entity.at(this == CHART_LINE ? 0 : random.nextFloat(width), random.nextFloat(height));
    LineBuilder styled =
        switch (this) {
          case HALO -> entity.line(jagged(random)).materials(halo);
          case OUTLINE ->
              entity
                  .line(jagged(random))
                  .width(8)
                  .materials(StrokeMaterial.outline(3, Color.BLACK), StrokeMaterial.ALPHA);
          case FILL_UNDER_A_HALO ->
              entity.line(jagged(random)).fill(color(random, 1)).materials(halo);
          case TRANSLUCENT_FILL -> entity.line(jagged(random)).fill(color(random, 0.5f));
          case DASH ->
              entity
                  .line(wandering(random))
                  .width(3)
                  .dash(random.nextFloat(4, 14), random.nextFloat(3, 9));
          case GRADIENT ->
              entity
                  .line(wandering(random))
                  .width(6)
                  .color(Color.WHITE)
                  .gradient(
                      ColorGradient.of(
                          color(random, random.nextInt(2)), color(random, 1), color(random, 1)));
          case WIDTH_CURVE ->
              entity
                  .line(wandering(random))
                  .width(10)
                  .widthCurve(WidthCurve.of(random.nextFloat(), 1, random.nextFloat()));
          case ARROWHEADS ->
              entity
                  .line(wandering(random))
                  .width(3)
                  .endCap(random.nextBoolean() ? EndCap.ARROW : EndCap.DOUBLE_ARROW);
          case LABEL -> entity.label("Score " + random.nextInt(1000));
          case LABEL_WITH_A_HALO -> entity.label("Wave " + random.nextInt(100)).materials(halo);
          case FILLED_MORPH ->
              entity
                  .line(Shapes.polygon(25, 3))
                  .fill(color(random, 1))
                  .morph(
                      new Morph()
                          .to(jagged(random))
                          .seconds(random.nextFloat(1, 3))
                          .repeat(Timed.FOREVER)
                          .yoyo(true));
          case CHART_LINE ->
              entity.line(noisy(random, width)).width(1.5f).color(color(random, 0.3f));
        };
    return styled.id();
  }

  /** A closed outline of 11 corners about the origin, 20 to 56 across. */
  public static LinePath jagged(Random random) {
    LinePath path = new LinePath().closed(true);
    float size = random.nextFloat(14, 28);
    for (int i = 0; i < 11; i++) {
      double radius = size * random.nextFloat(0.6f, 1);
      double angle = 2 * Math.PI * i / 11;
      path.add((float) (radius * Math.cos(angle)), (float) (radius * Math.sin(angle)));
    }
    return path;
  }

  private static LinePath wandering(Random random) {
    LinePath path = new LinePath().add(0, 0);
    double heading = random.nextDouble(2 * Math.PI);
    for (int i = 0; i < 8; i++) {
      heading += random.nextDouble(-0.8, 0.8);
      path.add(
          path.x(i) + (float) (11 * Math.cos(heading)),
          path.y(i) + (float) (11 * Math.sin(heading)));
    }
    return path;
  }

  private static LinePath noisy(Random random, int width) {
    LinePath path = new LinePath();
    float level = 0;
    for (int x = 0; x <= width; x += 5) {
      level += random.nextFloat(-10, 10);
      path.add(x, level + random.nextFloat(-12, 12));
    }
    return path;
  }

  private static Color color(Random random, float alpha) {
    return new Color(0, 0, 0, alpha).fromHsv(random.nextFloat(360), 0.8f, 0.9f);
  }
}
