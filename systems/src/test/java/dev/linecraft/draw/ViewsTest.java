package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.FitViewport;
import com.badlogic.gdx.utils.viewport.StretchViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.Lines;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Screenshots;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.Layers;
import dev.linecraft.placement.LineMask;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.GlSnapshot;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.MockWindow;
import dev.linecraft.support.Picture;
import dev.linecraft.support.WorldCanvas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@InContexts({GlProfile.DEFAULT, GlProfile.CORE, GlProfile.ES2, GlProfile.ES3})
class ViewsTest {
  private WorldCanvas canvas;

  @AfterEach
  void close() {
    if (canvas != null) {
      canvas.close();
    }
  }

  /**
   * Lines about the origin that need all that a view can hold: tips, dashes in pixels, a mask and a
   * coverage pass.
   */
  private void open() {
    canvas = new WorldCanvas(EachContext.profile());
    Lines lines = canvas.lines;
    lines.create(Shapes.spiral(2, 45, 5, Detail.segments(900))).color(Color.BLUE);
    lines
        .create(LinePath.of3D(-40, -30, 0, 0, -20, -15, 40, -35, -5))
        .width(3)
        .dash(7, 4)
        .endCap("double-arrow");
    lines
        .create(LinePath.of2D(-30, 0, 30, 35, 30, 0, -30, 35))
        .width(7)
        .color(1, 0, 0, 0.5f)
        .mask(LineMask.of(new Rectangle(-20, -5, 70, 50)))
        .layer(1);
  }

  private static Viewport view(Camera camera, int x, int y, float units) {
    Viewport view = new StretchViewport(units, units, camera);
    view.setScreenBounds(x, y, 100, 100);
    return view;
  }

  private static Viewport flat(int x, int y, float units) {
    return view(new OrthographicCamera(), x, y, units);
  }

  private static Picture crop(Picture picture, int x, int y) {
    return new Picture(picture.image.getSubimage(x, picture.height() - 100 - y, 100, 100));
  }

  @Test
  void eachViewportOfAFrameShowsWhatItShowsAlone() {
    open();
    Camera deep = Canvas.perspective();
    deep.position.set(10, -20, 50);
    deep.lookAt(0, 0, 0);
    List<Viewport> views =
        List.of(flat(0, 0, 100), view(deep, 100, 0, 100), flat(0, 100, 170), flat(100, 100, 100));
    List<Picture> alone = new ArrayList<>();
    for (Viewport view : views) {
      canvas.cameras.viewport(view);
      alone.add(crop(canvas.frame(), view.getScreenX(), view.getScreenY()));
    }
    WorldCanvas.assertSame(alone.get(3), alone.get(0), "the same view elsewhere");
    views.subList(0, 3).forEach(view -> canvas.cameras.add(view, Layers.ALL));
    for (int frame = 0; frame < 3; frame++) {
      Picture all = canvas.frame();
      for (int i = 0; i < views.size(); i++) {
        assertThat(alone.get(i).ink()).isGreaterThan(300);
        WorldCanvas.assertSame(
            crop(all, views.get(i).getScreenX(), views.get(i).getScreenY()),
            alone.get(i),
            "view " + i + " in frame " + frame);
      }
    }
  }

  @Test
  void anAddedViewportHasItsOwnLayersAndCanBeRemoved() {
    open();
    Viewport map = flat(100, 100, 100);
    canvas.cameras.layers(0);
    canvas.cameras.add(map, Layers.of(1));
    assertThat(Arrays.stream(canvas.frame().pixels()).distinct())
        .hasSizeGreaterThan(2)
        .allMatch(pixel -> (pixel & 0xffff) == 0);
    canvas.cameras.add(map, Layers.of(0));
    assertThat(canvas.frame().color(150, 167).r).isZero();
    assertThat(canvas.cameras.extraCount()).isOne();
    canvas.cameras.remove(map);
    assertThat(canvas.frame().ink()).isZero();
  }

  @Test
  void moreCamerasThanTheRendererKeepsPlansForAllDraw() {
    canvas = new WorldCanvas(EachContext.profile());
    canvas.lines.createPoints(PointList.of2D(0, 0)).width(2);
    canvas.cameras.layers(0);
    for (int i = 0; i < 20; i++) {
      canvas.cameras.add(flat(4 * i, 0, 50 + i), i == 7 ? 0 : Layers.ALL);
    }
    for (int frame = 0; frame < 2; frame++) {
      assertThat(canvas.frame().ink()).isCloseTo(19 * 4, within(0.5));
    }
  }

  @Test
  void aFrameBufferGetsThePictureThatTheWindowWould() {
    open();
    canvas.cameras.viewport(flat(0, 0, 100));
    Picture window = crop(canvas.frame(), 0, 0);
    FrameBuffer buffer = canvas.own(new FrameBuffer(Pixmap.Format.RGBA8888, 100, 100, false));
    new MockWindow().resize(100, 100, 2);
    canvas.screen.clear(Color.BLACK);
    buffer.begin();
    ScreenUtils.clear(Color.BLACK);
    canvas.world.process();
    Picture buffered = Picture.of(Screenshots.read(100, 100));
    ScreenUtils.clear(Color.CLEAR);
    canvas.world.process();
    Picture clear = Picture.of(Screenshots.read(100, 100));
    buffer.end();
    WorldCanvas.assertSame(buffered, window, "in a frame buffer");
    assertThat(Picture.of(canvas.screen).ink()).isZero();
    assertThat(clear.color(50, 67).a).isCloseTo(0.5f, within(0.01f));
    assertThat(clear.color(1, 1).a).isZero();
  }

  @Test
  void widthsStayAndPlacesFollowWhenTheWindowIsResized() {
    canvas = new WorldCanvas(EachContext.profile());
    MockWindow window = new MockWindow();
    canvas
        .lines
        .create(LinePath.of2D(0, 0.5f, 0.5f, 0.5f, 1, 0.5f).space(Space.VIEWPORT))
        .width(10)
        .color(1, 1, 1, 0.4f)
        .mask(LineMask.of(new Rectangle(0.5f, 0, 0.5f, 1)).space(Space.VIEWPORT));
    for (int size : new int[] {80, 200, 0, 120}) {
      window.resize(size, size / 2, 1);
      Picture picture = canvas.frame();
      assertThat(picture.ink(size / 2, Math.max(0, size / 4 - 5), size / 2, 10))
          .isCloseTo(0.4 * 10 * size / 2, within(1.0))
          .isEqualTo(picture.ink());
    }
  }

  @Test
  void onAHiDpiWindowPixelsAreLogicalOnes() {
    open();
    Viewport view = new FitViewport(100, 100);
    canvas.cameras.viewport(view);
    new MockWindow().resize(100, 100, 2);
    view.update(100, 100);
    Picture dense = canvas.frame();
    new MockWindow().resize(200, 200, 1);
    view.update(200, 200);
    canvas.lines.stroke(0).width(2);
    canvas.lines.stroke(1).width(6).dash(14, 8);
    canvas.lines.stroke(2).width(14);
    dense.assertMatches(canvas.frame(), "twice the pixels");
  }

  @Test
  void onAHiDpiWindowScreenPointsAndCapLengthsAreLogicalToo() {
    canvas = new WorldCanvas(EachContext.profile());
    new MockWindow().resize(100, 100, 2);
    canvas.cameras.viewport(flat(10, 20, 7));
    canvas.lines.create(LinePath.of2D(10, 10, 40, 10).space(Space.SCREEN)).width(4).capLength(5);
    Picture picture = canvas.frame();
    assertThat(picture.ink(30, 56, 80, 8)).isEqualTo(640).isEqualTo(picture.ink());
  }

  @Test
  void theGamesScissorCutsEveryKindOfLine() {
    open();
    canvas.cameras.viewport(flat(0, 0, 100));
    Picture whole = canvas.frame();
    canvas.lines.transform(2).position(9, 0);
    canvas.frame();
    canvas.lines.transform(2).position(0, 0);
    canvas.before =
        () -> {
          Gdx.gl.glEnable(GL20.GL_SCISSOR_TEST);
          Gdx.gl.glScissor(40, 10, 30, 70);
        };
    Picture cut = canvas.frame();
    assertThat(cut.ink(40, 10, 30, 70))
        .isGreaterThan(100)
        .isEqualTo(whole.ink(40, 10, 30, 70))
        .isCloseTo(cut.ink(), within(1e-6));
  }

  @Test
  void anyGlStateDrawsTheSameAndIsLeftAsItWasFound() {
    open();
    canvas.cameras.viewport(flat(0, 0, 100));
    canvas.lines.placement(2).depth(Depth.SCENE);
    Texture texture = canvas.own(new Texture(2, 2, Pixmap.Format.RGBA8888));
    ShaderProgram shader = canvas.own(SpriteBatch.createDefaultShader());
    List<List<Float>> states = new ArrayList<>();
    canvas.before =
        () -> {
          upset(texture, shader);
          states.add(GlSnapshot.take());
        };
    canvas.after = () -> states.add(GlSnapshot.take());
    Picture upset = canvas.frame();
    assertThat(states.get(1)).isEqualTo(states.get(0));
    canvas.close();
    open();
    canvas.cameras.viewport(flat(0, 0, 100));
    canvas.lines.placement(2).depth(Depth.SCENE);
    WorldCanvas.assertSame(upset, canvas.frame(), "in a strange state");
  }

  private static void upset(Texture texture, ShaderProgram shader) {
    GL20 gl = Gdx.gl20;
    shader.bind();
    for (int unit = 0; unit < 8; unit++) {
      texture.bind(unit);
    }
    for (int capability :
        new int[] {GL20.GL_DEPTH_TEST, GL20.GL_CULL_FACE, GL20.GL_POLYGON_OFFSET_FILL}) {
      gl.glEnable(capability);
    }
    gl.glCullFace(GL20.GL_FRONT_AND_BACK);
    gl.glDepthFunc(GL20.GL_NEVER);
    gl.glDepthMask(false);
    gl.glClearDepthf(0);
    gl.glPolygonOffset(3, 4);
    gl.glBlendEquation(GL20.GL_FUNC_SUBTRACT);
    gl.glBlendFunc(GL20.GL_DST_COLOR, GL20.GL_ZERO);
    gl.glClearColor(1, 0.5f, 0.25f, 1);
    gl.glScissor(1, 2, 3, 4);
    gl.glViewport(5, 6, 70, 80);
    gl.glBindBuffer(GL20.GL_ARRAY_BUFFER, gl.glGenBuffer());
    gl.glBindRenderbuffer(GL20.GL_RENDERBUFFER, gl.glGenRenderbuffer());
  }
}
