package dev.linecraft.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.gui.Palette;
import dev.linecraft.support.Picture;
import org.junit.jupiter.api.Test;

class StrokesSceneTest {
  @Test
  void theMaskRevealsTheWavesUnderThePointerAlone() {
    Picture picture = SandboxShots.shoot("strokes", 1280, 720, 1090, 540);
    // The third wave has its middle 11 above that of the card, at (1140, 168), and swings by 8.
    assertThat(picture.color(1102, 179)).isEqualTo(Palette.YELLOW);
    assertThat(picture.color(1177, 183)).isEqualTo(Palette.PANEL);
  }
}
