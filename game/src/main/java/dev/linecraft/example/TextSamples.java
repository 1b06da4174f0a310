package dev.linecraft.example;

import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Space;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.StrokeFont;

/** The snippets of the manual's page on text. */
final class TextSamples {
  private TextSamples() {}

  static void title(Lines lines) {
    StrokeFont font = new StrokeFont().size(36).align(HorizontalAlign.CENTER);
    lines.create(font.path("Game over")).width(4).cap(Cap.ROUND).join(Join.ROUND).at(400, 300);
  }

  static void axis(StrokeFont font) {
    LinePath axis = LinePath.of2D(0, 0, 200, 0).type(LineType.DISCRETE);
    axis.append(font.path("0°", 0, -20)).append(font.path("90°", 200, -20));
  }

  static void counter(Lines lines, StrokeFont font, StringBuilder text, int label, int score) {
    text.setLength(0);
    font.rewrite(lines.line(label), text.append("Score ").append(score));
  }

  static void small(Lines lines) {
    StrokeFont small = new StrokeFont().size(10).hinting(1.2f);
    lines.create(small.path("Paused", 16, 16).space(Space.SCREEN)).width(1.2f).cap(Cap.ROUND);
  }
}
