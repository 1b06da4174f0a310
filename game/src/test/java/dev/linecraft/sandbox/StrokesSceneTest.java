package dev.linecraft.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.gui.Palette;
import dev.linecraft.support.Picture;
import org.junit.jupiter.api.Test;

class StrokesSceneTest {
  @Test
  void theMaskRevealsTheWavesUnderThePointerAlone() {
    Picture picture = SandboxShots.shoot("strokes", 1500, 754, 1310, 557);
    // The third wave has its middle 11 above that of the card, at (1360, 185), and swings by 8.
    assertThat(picture.color(1322, 196)).isEqualTo(Palette.YELLOW);
    assertThat(picture.color(1397, 200)).isEqualTo(Palette.PANEL);
  }
}
