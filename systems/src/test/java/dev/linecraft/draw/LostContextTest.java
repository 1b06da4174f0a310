package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import dev.linecraft.support.Sampler;
import dev.linecraft.support.WorldCanvas;
import java.io.File;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@InContexts({GlProfile.DEFAULT, GlProfile.ES2, GlProfile.ES3})
class LostContextTest {
  private final WorldCanvas canvas = new WorldCanvas(EachContext.profile());
  @TempDir private File folder;

  @AfterEach
  void close() {
    Texture.setAssetManager(null);
    canvas.close();
  }

  @Test
  void aWholeWorldComesBackEachTime() {
    Sampler.addTo(canvas.lines, folder);
    Picture before = Sampler.assertWhole(canvas.frame());

    canvas.screen.loseContext();
    assertIdentical(canvas.frame(), before);

    // With a manager, libGDX reloads textures by another route.
    Texture.setAssetManager(canvas.own(new AssetManager()));
    canvas.screen.loseContext();
    canvas.screen.loseContext();
    assertIdentical(canvas.frame(), before);
    canvas.frame();
    assertThat(canvas.renderer.stats().bytesUploaded()).isZero();
  }

  @Test
  void aWorldOutlivesItsApplication() {
    Sampler.addTo(canvas.lines, folder);
    Picture before = Sampler.assertWhole(canvas.frame());
    canvas.screen.close();

    try (Offscreen next = Needs.gl(EachContext.profile(), Canvas.SIZE, Canvas.SIZE)) {
      next.clear(Color.BLACK);
      canvas.world.process();
      assertThat(Gdx.gl.glGetError()).isZero();
      assertIdentical(Picture.of(next), before);
    }
  }

  @Test
  void editsAndHiddenLinesCatchUpAfterALoss() {
    int edited = canvas.bar().id();
    int deleted = canvas.bar().at(0, 30).id();
    int hidden = canvas.bar().at(0, 60).dash(10, 10).id();
    canvas.frame();
    canvas.lines.placement(hidden).active(false);
    canvas.frame();

    canvas.screen.loseContext();
    canvas.lines.line(edited).add(150, 100);
    canvas.world.delete(deleted);
    assertThat(canvas.frame().ink()).isCloseTo(1500, within(1.0));
    canvas.lines.placement(hidden).active(true);
    assertThat(canvas.frame().ink()).isCloseTo(2000, within(1.0));
  }

  @Test
  void disposingAfterALossDeletesNothingOfTheNewContext() {
    LineRenderer old = new LineRenderer();
    old.add(LinePath.of2D(0, 0, 50, 50), new StrokeStyle().color(1, 1, 1, 0.5f).width(9));
    old.addFill(Shapes.circle(20));
    old.draw((Camera) null);

    canvas.screen.loseContext();
    canvas.bar().color(1, 1, 1, 0.5f);
    canvas.lines.create(Shapes.circle(20)).fill(Color.RED);
    Picture before = canvas.frame();
    old.dispose();
    assertThat(before.ink()).isGreaterThan(500);
    assertIdentical(canvas.frame(), before);
  }

  private static void assertIdentical(Picture actual, Picture expected) {
    WorldCanvas.assertSame(actual, expected, "after the loss");
    assertThat(Arrays.equals(actual.pixels(), expected.pixels())).as("identical pixels").isTrue();
  }
}
