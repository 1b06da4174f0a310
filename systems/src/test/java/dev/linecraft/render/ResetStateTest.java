package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.utils.ScissorStack;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.Layers;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.GlSpy;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import dev.linecraft.support.Sampler;
import dev.linecraft.support.WorldCanvas;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@InContexts({GlProfile.DEFAULT, GlProfile.ES3})
class ResetStateTest {
  private final WorldCanvas canvas = new WorldCanvas(EachContext.profile());
  private final List<String> queries = new ArrayList<>();
  @TempDir private File folder;

  @AfterEach
  void close() {
    canvas.close();
  }

  private Picture restoredSampler() {
    Sampler.addUnlitTo(canvas.world, folder);
    Picture picture = Sampler.assertWhole(canvas.frame());
    canvas.renderer.glState(GlStatePolicy.RESET);
    return picture;
  }

  @Test
  void itAsksNothingAndDrawsTheSameWhateverTheGameLeft() {
    Picture expected = restoredSampler();
    canvas.frame();
    GlSpy.install(
        (name, arguments) -> {
          if (name.matches("gl(Get|Is|Check).*")) {
            queries.add(name);
          }
          return null;
        });
    canvas.before =
        () -> {
          Gdx.gl.glEnable(GL20.GL_CULL_FACE);
          Gdx.gl.glEnable(GL20.GL_DEPTH_TEST);
          Gdx.gl.glDepthFunc(GL20.GL_NEVER);
          Gdx.gl.glBlendEquation(GL20.GL_FUNC_SUBTRACT);
          Gdx.gl.glActiveTexture(GL20.GL_TEXTURE3);
          Gdx.gl.glViewport(3, 3, 10, 10);
          queries.clear();
        };
    canvas.after = () -> assertThat(queries).isEmpty();

    WorldCanvas.assertSame(canvas.frame(), expected, "with no questions");
  }

  @Test
  void aSpriteBatchWorksAfterIt() {
    restoredSampler();
    canvas.bar().depth(Depth.SCENE);
    canvas.cameras.add(corner(), Layers.ALL);
    SpriteBatch batch = canvas.own(new SpriteBatch());
    Texture white = canvas.own(white());
    canvas.after =
        () -> {
          batch.begin();
          batch.setColor(1, 0, 0, 128 / 255f);
          batch.draw(white, 150, 200, 50, -40);
          batch.end();
        };

    Picture picture = canvas.frame();

    assertThat(picture.ink(150, 160, 50, 40)).isCloseTo(2000 * 128 / 255.0, within(10.0));
    assertThat(picture.color(175, 180).g).isZero();
  }

  @Test
  void itDrawsIntoTheBufferThatItIsToldOf() {
    Picture expected = restoredSampler();
    FrameBuffer buffer = canvas.own(new FrameBuffer(Pixmap.Format.RGBA8888, 200, 150, true));
    canvas.renderer.target(buffer);
    canvas.screen.clear(Color.BLACK);

    buffer.begin();
    ScreenUtils.clear(Color.BLACK, true);
    canvas.world.process();
    Picture upsideDown = Picture.of(Pixmap.createFromFrameBuffer(0, 0, 200, 150));
    buffer.end();

    for (int row = 0; row < 150; row++) {
      assertThat(upsideDown.rowInk(149 - row)).isCloseTo(expected.rowInk(row), within(0.5));
    }
    Picture.of(canvas.screen).assertNoInk("the window");
  }

  @Test
  void scissorsFromTheStackClipItAndStayOn() {
    Picture whole = restoredSampler();
    canvas.before = () -> ScissorStack.pushScissors(new Rectangle(0, 0, 200, 75));
    canvas.after =
        () -> {
          boolean isOn = Gdx.gl.glIsEnabled(GL20.GL_SCISSOR_TEST);
          ScissorStack.popScissors();
          assertThat(isOn).isTrue();
        };

    assertThat(canvas.frame().ink()).isCloseTo(whole.ink(0, 0, 200, 75), within(1.0));
  }

  private static Texture white() {
    Pixmap pixmap = new Pixmap(1, 1, Pixmap.Format.RGBA8888);
    pixmap.drawPixel(0, 0, -1);
    Texture texture = new Texture(pixmap);
    pixmap.dispose();
    return texture;
  }

  private static Viewport corner() {
    Viewport viewport = new ScreenViewport();
    viewport.update(40, 40, true);
    return viewport;
  }
}
