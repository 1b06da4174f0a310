package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Files;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.viewport.StretchViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.component.Lit;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.render.RetainedLine;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.GlSnapshot;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import dev.linecraft.support.Sampler;
import dev.linecraft.support.WorldCanvas;
import java.io.File;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@InContexts({GlProfile.ES2, GlProfile.ES3})
class FailedDrawTest {
  private final WorldCanvas canvas = new WorldCanvas(EachContext.profile());
  @TempDir private File folder;

  @AfterEach
  void close() {
    canvas.close();
  }

  @Test
  void aFailureInPlanningOrInAnyPassLeavesAllAsItWas() {
    Sampler.addTo(canvas.lines, folder);
    Picture before = Sampler.assertWhole(canvas.frame());
    StrokeMaterial broken = StrokeMaterial.ALPHA.withShader(new StrokeShader("oops"));
    Map<StrokeStyle, String> faults =
        Map.of(
            new StrokeStyle().materials(broken), "does not compile",
            new StrokeStyle().materials(broken).color(1, 1, 1, 0.5f).width(8), "does not compile",
            new StrokeStyle().texture(StrokeTexture.file("no-such.png", Files.FileType.Internal)),
                "no-such.png");
    Viewport viewport = new StretchViewport(200, 200);
    viewport.update(150, 120, true);
    Gdx.gl.glViewport(0, 0, Canvas.SIZE, Canvas.SIZE);

    faults.forEach(
        (style, message) -> {
          RetainedLine line =
              canvas.renderer.add(LinePath.of2D(0, 0, 90, 90, 90, 0), style).sequence(10);
          List<Float> state = GlSnapshot.take();
          assertThatThrownBy(() -> canvas.renderer.draw(viewport)).hasMessageContaining(message);
          assertThatThrownBy(() -> canvas.renderer.draw((Camera) null))
              .hasMessageContaining(message);
          assertThat(GlSnapshot.take()).isEqualTo(state);
          line.remove();
          WorldCanvas.assertSame(canvas.frame(), before, message);
        });
  }

  @Test
  void linesPlannedBeforeAFailureAreDrawnAfterIt() {
    canvas.bar();
    int bad =
        canvas
            .bar()
            .at(0, 50)
            .texture(StrokeTexture.file("no-such.png", Files.FileType.Internal))
            .id();
    assertThatIllegalArgumentException().isThrownBy(canvas::frame);
    canvas.lines.stroke(bad).texture(null);
    assertThat(canvas.frame().ink()).isCloseTo(2000, within(1.0));
  }

  @Test
  void aLitLineWhoseTextureFailsLeavesTheOthersDrawable() {
    Lit lit = canvas.lines.obtain(canvas.bar().id(), Lit.class);
    Picture before = canvas.frame();
    assertThat(before.ink()).isGreaterThan(500);
    Texture failing =
        new Texture(2, 2, Pixmap.Format.RGBA8888) {
          @Override
          public void bind(int unit) {
            throw new UnsupportedOperationException("cannot bind");
          }
        };
    lit.material = new Material(TextureAttribute.createDiffuse(canvas.own(failing)));
    assertThatThrownBy(canvas::frame).hasMessage("cannot bind");
    assertThat(Gdx.gl.glIsEnabled(GL20.GL_DEPTH_TEST)).isFalse();
    assertThat(Gdx.gl.glIsEnabled(GL20.GL_CULL_FACE)).isFalse();
    lit.material = null;
    WorldCanvas.assertSame(canvas.frame(), before, "after the failure");
  }
}
