package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Lit;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.extrusion.CrossSection;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.model.LineMesh;
import dev.linecraft.model.LitLineSystem;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.placement.Layers;
import dev.linecraft.placement.LineMask;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.Picture;
import dev.linecraft.support.WorldCanvas;
import dev.linecraft.ui.LineActor;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DisposalTest {
  private final Canvas canvas = new Canvas(GlProfile.ES3);
  private final LineRenderer renderer = canvas.renderer;
  private final LinePath path = LinePath.of2D(20, 20, 180, 20, 100, 180);
  private final StrokeStyle style = new StrokeStyle().width(8).dash(9, 4).color(1, 1, 1, 0.5f);

  @AfterEach
  void close() {
    canvas.close();
  }

  private static void assertRefused(Runnable... uses) {
    for (int i = 0; i < uses.length; i++) {
      assertThatIllegalStateException()
          .as("use %d", i)
          .isThrownBy(uses[i]::run)
          .withMessageContaining("disposed");
    }
  }

  @Test
  void aDisposedRendererAndItsPartsSaySo() {
    RetainedLine line = renderer.add(path, style);
    RetainedFill fill = renderer.addFill(path);
    DebugLines debug = renderer.debug();
    debug.line(0, 0, 9, 9);
    LineActor actor = new LineActor(renderer);
    SpriteBatch batch = new SpriteBatch();
    canvas.draw();
    renderer.dispose();

    assertRefused(
        canvas::draw,
        () -> renderer.draw(new ScreenViewport()),
        () -> renderer.add(path, style),
        () -> renderer.addPoints(path.points(), style),
        () -> renderer.addFill(path),
        () -> renderer.fog(new FogSettings()),
        () -> renderer.wireframe(true),
        () -> renderer.pixelScale(2),
        () -> renderer.opacity(0.5f),
        renderer::debug,
        () -> debug.line(0, 0, 9, 9),
        () -> line.layer(1),
        () -> line.style(new StrokeStyle()),
        () -> line.transform(new Matrix4()),
        () -> fill.color(Color.RED),
        () -> actor.draw(batch, 1));
    line.remove();
    debug.endFrame();
    assertThat(style.changes().hasListeners()).isFalse();
    batch.dispose();
  }

  @Test
  void debugLinesThatAreWaitingDoNotTroubleADisposedRenderer() {
    DebugLines debug = renderer.debug();
    debug.line(0, 0, 9, 9);
    canvas.draw();
    debug.line(9, 0, 0, 9);
    renderer.dispose();
    debug.endFrame();
    assertThat(renderer.lineCount()).isZero();
  }

  @Test
  void disposingFreesEveryGlObjectOnce() {
    List<Long> before = objects();
    LineRenderer first = new LineRenderer();
    first.add(path, style).mask(LineMask.of(new Rectangle(0, 0, 99, 99)));
    first.draw((Camera) null);
    assertThat(objects()).isNotEqualTo(before);
    first.dispose();
    assertThat(objects()).isEqualTo(before);

    // A driver may give the next renderer the same handles.
    renderer.add(path, style);
    Picture drawn = canvas.draw();
    first.dispose();
    WorldCanvas.assertSame(canvas.draw(), drawn, "after disposing again");
  }

  @Test
  void aDisposedLineMeshSaysSo() {
    LineMesh mesh = new LineMesh(path, style, CrossSection.TUBE);
    assertThat(mesh.meshCount()).isOne();
    mesh.dispose();
    mesh.dispose();
    assertRefused(
        mesh::meshCount,
        mesh::toModel,
        () -> mesh.mesh(0),
        () -> mesh.meshTransform(new Matrix4()),
        () -> mesh.section(CrossSection.RIBBON),
        () -> mesh.material(null),
        () -> mesh.camera(null),
        () -> mesh.transform(new Matrix4()),
        () -> mesh.getRenderables(new Array<>(), null));
  }

  @Test
  void theSystemsOfADisposedWorldSaySo() {
    World world =
        new World(new WorldConfigurationBuilder().with(new LinecraftPlugin().rendering()).build());
    Lines lines = world.getSystem(Lines.class);
    lines.obtain(lines.create(path).id(), Lit.class);
    RenderSystem drawing = world.getSystem(RenderSystem.class);
    LitLineSystem lit = world.getSystem(LitLineSystem.class);
    world.process();
    world.dispose();
    world.dispose();
    assertRefused(() -> drawing.draw(Layers.ALL), () -> lit.getRenderables(new Array<>(), null));
    assertThat(Gdx.gl.glGetError()).isZero();
  }

  /** The number of live objects of each kind. */
  private static List<Long> objects() {
    GL30 gl = Gdx.gl30;
    return Stream.<java.util.function.IntPredicate>of(
            gl::glIsBuffer,
            gl::glIsTexture,
            gl::glIsFramebuffer,
            gl::glIsRenderbuffer,
            gl::glIsProgram,
            gl::glIsShader,
            gl::glIsVertexArray)
        .map(isLive -> IntStream.range(1, 200).filter(isLive).count())
        .toList();
  }
}
