package dev.linecraft.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenshotsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "nothing, 00000000, 00000000",
    "opaque paint, 336699ff, 336699ff",
    "translucent paint, 33110099, 551c0099",
    "light alone, 00339900, 0055ff99",
    "full light, ff330000, ff3300ff",
    "light over translucent paint, 99331133, ff551c99"
  })
  void aPixelIsReadWithStraightAlphaAndLooksTheSameOverBlack(
      String what, String held, String read) {
    try (Offscreen screen = Needs.gl(GlProfile.DEFAULT, 3, 3)) {
      ScreenUtils.clear(Color.valueOf(held));
      Picture picture = Picture.of(screen);
      for (int y = 0; y < 3; y++) {
        assertThat(picture.color(1, y)).as(what).isEqualTo(Color.valueOf(read));
      }
    }
  }
}
