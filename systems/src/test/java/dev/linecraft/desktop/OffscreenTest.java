package dev.linecraft.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OffscreenTest {
  private static List<Object> statics() {
    return Arrays.asList(
        Gdx.app,
        Gdx.graphics,
        Gdx.audio,
        Gdx.input,
        Gdx.files,
        Gdx.net,
        Gdx.gl,
        Gdx.gl20,
        Gdx.gl30,
        Gdx.gl31,
        Gdx.gl32);
  }

  @ParameterizedTest
  @CsvSource({"DEFAULT, false, false", "CORE, false, true", "ES2, true, false", "ES3, true, true"})
  void eachProfileIsWhatItSaysAndPutsTheStaticsBack(
      GlProfile profile, boolean isEs, boolean hasGl30) {
    List<Object> before = statics();
    try (Offscreen screen = Needs.gl(profile, 4, 4)) {
      assertThat(Gdx.gl.glGetString(GL20.GL_VERSION).startsWith("OpenGL ES")).isEqualTo(isEs);
      assertThat(Gdx.gl30 != null).isEqualTo(hasGl30);
      screen.clear(Color.RED);
      assertThat(Picture.of(screen).color(1, 1)).isEqualTo(Color.RED);
    }
    assertThat(statics()).isEqualTo(before);
  }

  @Test
  void closingOneGoesBackToTheOneBefore() {
    try (Offscreen outer = Needs.gl(GlProfile.CORE, 4, 4)) {
      outer.clear(Color.RED);
      List<Object> before = statics();
      Offscreen middle = Needs.gl(GlProfile.ES2, 8, 8);
      Offscreen inner = Needs.gl(GlProfile.DEFAULT, 8, 8);
      assertThatIllegalStateException().isThrownBy(outer::read).withMessageContaining("later");
      middle.close();
      inner.clear(Color.BLUE);
      assertThat(Picture.of(inner).color(1, 1)).isEqualTo(Color.BLUE);
      inner.close();
      assertThat(statics()).isEqualTo(before);
      assertThat(Picture.of(outer).color(1, 1)).isEqualTo(Color.RED);
    }
  }

  @Test
  void closingTwiceIsHarmlessAndUseAfterItSaysSo() {
    Offscreen closed = Needs.gl(GlProfile.DEFAULT, 4, 4);
    closed.close();
    try (Offscreen open = Needs.gl(GlProfile.DEFAULT, 4, 4)) {
      open.clear(Color.RED);
      closed.close();
      for (Runnable use :
          List.<Runnable>of(closed::read, closed::loseContext, () -> closed.clear(Color.BLUE))) {
        assertThatIllegalStateException().isThrownBy(use::run).withMessageContaining("closed");
      }
      assertThat(Picture.of(open).color(1, 1)).isEqualTo(Color.RED);
    }
  }

  @Test
  void aLostContextTakesItsObjectsAlong() {
    try (Offscreen screen = Needs.gl(GlProfile.ES2, 4, 4)) {
      int program = Gdx.gl.glCreateProgram();
      assertThat(Gdx.gl.glIsProgram(program)).isTrue();
      screen.loseContext();
      assertThat(Gdx.gl.glIsProgram(program)).isFalse();
    }
  }
}
