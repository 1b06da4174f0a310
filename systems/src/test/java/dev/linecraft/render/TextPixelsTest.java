package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.StrokeFont;
import java.util.List;
import org.junit.jupiter.api.Test;

@InContexts
class TextPixelsTest {
  @Test
  void dotsAreSolidUnderEveryCapAndJoin() {
    try (Canvas canvas = new Canvas(EachContext.profile())) {
      LinePath stop = new StrokeFont().size(60).align(HorizontalAlign.CENTER).path(".", 100, 100);
      for (Cap cap : Cap.values()) {
        for (Join join : List.of(Join.MITER, Join.ROUND, Join.BEVEL)) {
          Picture picture = canvas.draw(stop, new StrokeStyle().width(7).cap(cap).join(join));
          assertThat(picture.ink(97, 100, 6, 5)).as(cap + " " + join).isGreaterThan(29.9);
        }
      }
    }
  }

  @Test
  void smallDotsShowWithButtCaps() {
    try (Canvas canvas = new Canvas(EachContext.profile())) {
      Picture picture =
          canvas.draw(new StrokeFont().size(9).path("i", 100, 100), new StrokeStyle());
      assertThat(picture.ink(100, 108, 8, 4)).isGreaterThan(1);
    }
  }

  @Test
  void hintedStemsAndBarsFillWholePixelsAtEverySize() {
    try (Canvas canvas = new Canvas(EachContext.profile())) {
      for (int size = 8; size <= 20; size++) {
        int width = size < 15 ? 1 : 2;
        LinePath text =
            new StrokeFont()
                .size(size)
                .hinting(width)
                .align(HorizontalAlign.CENTER)
                .path("HLEFH", 100.3f, 50.6f);
        Picture picture = canvas.draw(text, new StrokeStyle().width(width).cap(Cap.SQUARE));
        // This row crosses the seven stems and no bar.
        int row = 51 + size / 4;
        int solid = 0;
        for (int x = 0; x < Canvas.SIZE; x++) {
          solid += picture.ink(x, row) > 0.99 ? 1 : 0;
        }
        assertThat(solid).as("size " + size).isEqualTo(7 * width);
        assertThat(picture.rowInk(row)).as("size " + size).isCloseTo(7 * width, within(0.05));
        assertThat(picture.rowInk(52 + size)).as("above size " + size).isZero();
      }
    }
  }

  @Test
  void largeLettersMatchJava2d() {
    try (Canvas canvas = new Canvas(EachContext.profile())) {
      LinePath text = new StrokeFont().size(48).path("Bag8\nO&s?", 15, 125);
      Picture expected =
          Picture.java2d(
              Canvas.SIZE,
              Canvas.SIZE,
              graphics -> {
                java.awt.geom.Path2D outline = new java.awt.geom.Path2D.Float();
                for (int i = 0; i < text.pointCount(); i += 2) {
                  outline.moveTo(text.x(i), text.y(i));
                  outline.lineTo(text.x(i + 1), text.y(i + 1));
                }
                graphics.setStroke(
                    new java.awt.BasicStroke(
                        5, java.awt.BasicStroke.CAP_ROUND, java.awt.BasicStroke.JOIN_ROUND));
                graphics.draw(outline);
              });
      canvas
          .draw(text, new StrokeStyle().width(5).cap(Cap.ROUND).join(Join.ROUND))
          .assertMatches(expected, "text");
    }
  }
}
