package dev.linecraft.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.gui.Palette;
import dev.linecraft.support.Picture;
import org.junit.jupiter.api.Test;

class PlotSceneTest {
  private static Picture shoot(int width, int height, int pointerX, int pointerY) {
    return SandboxShots.shoot("plot", width, height, pointerX, pointerY);
  }

  @Test
  void theBarUnderThePointerIsMarked() {
    assertThat(shoot(1500, 754, 0, 0).color(1130, 334)).isEqualTo(Palette.CYAN);
    Picture pointed = shoot(1500, 754, 1130, 400);
    assertThat(pointed.color(1130, 334)).isEqualTo(Palette.ORANGE);
    // A square wave has no second harmonic.
    assertThat(pointed.color(1170, 628)).isEqualTo(Palette.BACKGROUND);
  }

  @Test
  void theCursorFollowsThePointerOverTheGraph() {
    assertThat(shoot(1500, 754, 520, 400).color(520, 614)).isEqualTo(Palette.MUTED);
  }

  @Test
  void theCaptionWrapsInsideANarrowWindow() {
    Picture narrow = shoot(360, 640, 0, 0);

    int lit = 0;
    for (int y = 0; y < 60; y++) {
      assertThat(narrow.color(4, y)).isEqualTo(Palette.PANEL);
      assertThat(narrow.color(350, y)).isEqualTo(Palette.PANEL);
      lit += narrow.rowInk(y) > 60 ? 1 : 0;
    }
    assertThat(lit).as("rows of pixels with text").isGreaterThan(14);
  }
}
