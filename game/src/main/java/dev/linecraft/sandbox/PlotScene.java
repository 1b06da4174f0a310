package dev.linecraft.sandbox;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.gui.Palette;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.text.VerticalAlign;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A graph of a sum of sines beside a bar chart of their amplitudes: points and text rewritten in
 * each frame.
 */
final class PlotScene extends SandboxScene {
  private static final List<String> WAVES =
      List.of("Square wave", "Sawtooth wave", "Triangle wave");
  private static final float SECONDS_A_WAVE = 4;
  private static final int HARMONICS = 9;
  private static final int DEGREES = 720;
  private static final Rectangle GRAPH = new Rectangle(-560, -240, DEGREES, 480);
  private static final Rectangle CHART = new Rectangle(250, -240, 40 * HARMONICS, 480);

  /** World units to a value of 1. The graph runs from -1.5 to 1.5, and the chart from 0 to 1.2. */
  private static final float GRAPH_UNIT = GRAPH.height / 3;

  private static final float CHART_UNIT = CHART.height / 1.2f;

  private final StrokeFont heading = font(18);
  private final StrokeFont figures = font(12).align(HorizontalAlign.RIGHT);
  private final StringBuilder text = new StringBuilder();
  private final Vector2 pointer = new Vector2();
  private final float[] amplitudes = new float[HARMONICS];
  private int title;
  private int hatching;
  private int sum;
  private int sine;
  private int cursor;
  private int dot;
  private int cursorText;
  private int bars;
  private int chosenBar;
  private int barText;

  @Override
  String caption() {
    return "A graph and a bar chart, rewritten in each frame. Point at the curve or at a bar.";
  }

  @Override
  void build() {
    axes(GRAPH, 6, i -> twoPlaces(i / 2f - 1.5f));
    axes(CHART, 6, i -> twoPlaces(i / 5f));
    for (int degrees = 0; degrees <= DEGREES; degrees += 90) {
      tick(GRAPH.x + degrees, degrees + "°");
    }
    for (int i = 0; i < HARMONICS; i++) {
      tick(barX(i), i + 1 + "×");
    }
    label("phase", GRAPH.x + GRAPH.width / 2, -298, 11, HorizontalAlign.CENTER);
    label("frequency", CHART.x + CHART.width / 2, -298, 11, HorizontalAlign.CENTER);
    label("the sum of nine sines", GRAPH.x, 270, 12);
    label("their amplitudes", CHART.x, 270, 12);
    label(heading, "Harmonics", CHART.x, 298).color(Palette.INK);
    title = label(heading, "", GRAPH.x, 298).color(Palette.INK).id();

    Color shade = Palette.BACKGROUND.cpy().lerp(Palette.CYAN, 0.25f);
    hatching = lines.create(pairs(DEGREES / 6)).width(2).color(shade).id();
    sine =
        lines
            .create(new LinePath().resize(DEGREES + 1))
            .width(1.5f)
            .dash(7, 4)
            .color(Palette.ORANGE)
            .id();
    sum =
        lines
            .create(new LinePath().resize(DEGREES + 1))
            .width(3)
            .join(Join.ROUND)
            .cap(Cap.ROUND)
            .color(Palette.CYAN)
            .id();
    cursor = lines.create(pairs(1)).color(Palette.MUTED).at(0.5f, 0).id();

    cursorText = label(figures, "", GRAPH.x + GRAPH.width, 270).color(Palette.INK).id();

    StrokeStyle bar = new StrokeStyle().width(26).unit(WidthUnit.WORLD);
    bars = lines.create(pairs(HARMONICS)).style(bar).color(Palette.CYAN).id();
    chosenBar = lines.create(pairs(1)).style(bar).color(Palette.ORANGE).id();
    barText = label(figures, "", 0, 0).color(Palette.ORANGE).id();
    dot = lines.createPoints(PointList.of2D(0, 0)).width(11).cap(Cap.ROUND).color(Palette.INK).id();
  }

  @Override
  void update(float time) {
    // Each wave holds for a while, and then turns into the next in its last second.
    int wave = (int) (time / SECONDS_A_WAVE);
    float blend =
        Interpolation.smooth.apply(Math.max(0, time % SECONDS_A_WAVE - SECONDS_A_WAVE + 1));
    for (int i = 0; i < HARMONICS; i++) {
      amplitudes[i] = MathUtils.lerp(amplitude(wave, i + 1), amplitude(wave + 1, i + 1), blend);
    }
    heading.rewrite(
        lines.line(title), WAVES.get((wave + Math.round(blend)) % WAVES.size()), GRAPH.x, 298);

    pointerInWorld(pointer);
    int chosen =
        CHART.contains(pointer) ? Math.min(HARMONICS - 1, (int) ((pointer.x - CHART.x) / 40)) : 2;
    updateGraph(time * 30 % 360, chosen);
    updateCursor(GRAPH.contains(pointer) ? Math.round(pointer.x - GRAPH.x) : 450);
    updateChart(chosen);
  }

  private void updateGraph(float shift, int chosen) {
    for (int degrees = 0; degrees <= DEGREES; degrees++) {
      float x = GRAPH.x + degrees;
      float y = 0;
      for (int i = 0; i < HARMONICS; i++) {
        y += height(i, degrees - shift);
      }
      lines.line(sum).set(degrees, x, y);
      lines.line(sine).set(degrees, x, height(chosen, degrees - shift));
      if (degrees % 6 == 3) {
        lines.line(hatching).set(degrees / 3 - 1, x, 0).set(degrees / 3, x, y);
      }
    }
  }

  private void updateCursor(int degrees) {
    float x = lines.line(sum).x(degrees);
    float y = lines.line(sum).y(degrees);
    lines.line(cursor).set(0, x, GRAPH.y).set(1, x, GRAPH.y + GRAPH.height);
    lines.points(dot).set(0, x, y);
    text.setLength(0);
    appendTwoPlaces(
        text.append("f(").append(degrees).append(y < 0 ? "°) = " : "°) =  "), y / GRAPH_UNIT);
    figures.rewrite(lines.line(cursorText), text, GRAPH.x + GRAPH.width, 270);
  }

  private void updateChart(int chosen) {
    for (int i = 0; i < HARMONICS; i++) {
      lines.line(bars).set(2 * i, barX(i), CHART.y).set(2 * i + 1, barX(i), barTop(i));
    }
    lines.line(chosenBar).set(0, barX(chosen), CHART.y).set(1, barX(chosen), barTop(chosen));
    text.setLength(0);
    appendTwoPlaces(text, Math.abs(amplitudes[chosen]));
    figures.rewrite(
        lines.line(barText), text, barX(chosen) + figures.width(text) / 2, barTop(chosen) + 10);
  }

  /**
   * The Fourier coefficient of the nth sine in one of the {@link #WAVES}, scaled to fill the graph.
   */
  private static float amplitude(int wave, int n) {
    float share = 1 / (MathUtils.PI * n);
    return switch (wave % WAVES.size()) {
      case 0 -> n % 2 * 3.5f * share;
      case 1 -> 2.6f * share;
      default -> n % 2 * (n % 4 == 1 ? 10 : -10) * share * share;
    };
  }

  private float height(int harmonic, float degrees) {
    return GRAPH_UNIT
        * amplitudes[harmonic]
        * (float) Math.sin(Math.toRadians((harmonic + 1) * degrees));
  }

  private static float barX(int harmonic) {
    return CHART.x + 40 * harmonic + 20;
  }

  private float barTop(int harmonic) {
    return CHART.y + CHART_UNIT * Math.abs(amplitudes[harmonic]);
  }

  /** Draws a box's left and bottom axes, and rules it with labelled levels. */
  private void axes(Rectangle box, int steps, IntFunction<String> names) {
    StrokeFont font = font(11).align(HorizontalAlign.RIGHT).align(VerticalAlign.MIDDLE);
    for (int i = 0; i <= steps; i++) {
      float y = box.y + box.height * i / steps;
      rule(Palette.SLATE, box.x, y, box.x + box.width, y);
      rule(Palette.MUTED, box.x - 6, y, box.x, y);
      label(font, names.apply(i), box.x - 13, y);
    }
    rule(Palette.MUTED, box.x, box.y + box.height, box.x, box.y, box.x + box.width, box.y);
  }

  private void tick(float x, String name) {
    rule(Palette.MUTED, x, GRAPH.y, x, GRAPH.y - 6);
    label(name, x, GRAPH.y - 26, 11, HorizontalAlign.CENTER);
  }

  /** A hairline, moved to the middle of its pixels. */
  private void rule(Color color, float... xy) {
    lines.create(LinePath.of2D(xy)).color(color).at(0.5f, -0.5f);
  }

  private static LinePath pairs(int count) {
    return new LinePath().type(LineType.DISCRETE).resize(2 * count);
  }

  private static String twoPlaces(float value) {
    return appendTwoPlaces(new StringBuilder(), value).toString();
  }

  /** Unlike {@code String.format}, this makes no garbage. */
  private static StringBuilder appendTwoPlaces(StringBuilder out, float value) {
    int hundredths = Math.round(100 * Math.abs(value));
    return out.append(value < 0 ? "-" : "")
        .append(hundredths / 100)
        .append('.')
        .append(hundredths / 10 % 10)
        .append(hundredths % 10);
  }
}
